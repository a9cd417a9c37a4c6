package org.aftershock.estimate.selfsimilar;

/**
 * The self-similar rate (1 + t/c)^−p / τ at lag t, in days (Davidsen and Baiesi 2016, eqs. 3 and 4). Its two time
 * scales depend only on Δm, the trigger's magnitude minus the aftershock's: c = c0·10^(g·Δm) and τ = τ0·10^(−z·Δm).
 */
record ScalingLaw(double c0, double tau0, double g, double z, double p) {
    private static final double STEP = 0.01;
    private static final int STEPS = 3000;

    double c(double gap) {
        return c0 * Math.pow(10, g * gap);
    }

    double tau(double gap) {
        return tau0 * Math.pow(10, -z * gap);
    }

    /**
     * Eq. S14, the rate of all aftershocks with Δm up to this, by Simpson's rule over the 30 units below it. The
     * paper's hypergeometric form is the same integral. NaN unless the rate falls off toward large aftershocks.
     */
    double integratedRate(double widestGap, double days) {
        if (!(z + p * Math.max(0, g) > 0.2)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int k = 0; k <= STEPS; k++) {
            double gap = widestGap - k * STEP;
            sum += (k == 0 || k == STEPS ? 1 : 2 + 2 * (k % 2)) * Math.pow(1 + days / c(gap), -p) / tau(gap);
        }
        return sum * STEP / 3;
    }
}
