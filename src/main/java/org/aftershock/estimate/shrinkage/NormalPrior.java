package org.aftershock.estimate.shrinkage;

/**
 * Independent normal laws for the logarithm of the productivity, ln c, p and ln B of the rate K·(t + c)^−p + B. The productivity
 * is the decay's rate after one day, K·(1 + c)^−p. That is K where c is short, and unlike K it keeps its size where c is long.
 */
record NormalPrior(double[] means, double[] spreads) {
    static final int LOG_RATE = 0;
    static final int LOG_C = 1;
    static final int P = 2;
    static final int LOG_B = 3;
    static final int SIZE = 4;

    NormalPrior with(int parameter, double mean, double spread) {
        NormalPrior changed = new NormalPrior(means.clone(), spreads.clone());
        changed.means[parameter] = mean;
        changed.spreads[parameter] = spread;
        return changed;
    }
}
