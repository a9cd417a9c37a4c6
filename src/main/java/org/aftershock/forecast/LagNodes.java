package org.aftershock.forecast;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Lags at which a decay law is evaluated, evenly spaced in the logarithm of the lag plus the least c. Between them the law is
 * taken as linear in that logarithm, which errs by under 0.4% where p is 1. Any sum of the law over events is then a short sum
 * over these nodes, with weights that do not depend on c and p.
 */
record LagNodes(double[] days) {
    private static final double SHIFT = EtasPrior.SHORTEST_C_DAYS;
    private static final double STEP = Math.log(10) / 14;

    static LagNodes upTo(double longestDays) {
        return new LagNodes(IntStream.rangeClosed(0, (int) place(longestDays) + 1)
                .mapToDouble(node -> SHIFT * Math.expm1(node * STEP))
                .toArray());
    }

    int size() {
        return days.length;
    }

    int below(double lagDays) {
        return (int) place(lagDays);
    }

    /** Shares a weight at a lag between the two nodes about it. */
    void add(double lagDays, double weight, double[] into) {
        double place = place(lagDays);
        int node = (int) place;
        into[node] += weight * (node + 1 - place);
        into[node + 1] += weight * (place - node);
    }

    /** Adds the weights of an integral over lags, given the integral from lag 0 of the factor by which the law is multiplied. */
    void addIntegral(DoubleUnaryOperator factorIntegral, double weight, double[] into) {
        // The mean over a step of the upper node's share, which grows with the logarithm of the lag.
        double upper = 1 / -Math.expm1(-STEP) - 1 / STEP;
        double before = factorIntegral.applyAsDouble(0);
        for (int node = 1; node < days.length; node++) {
            double after = factorIntegral.applyAsDouble(days[node]);
            into[node - 1] += weight * (after - before) * (1 - upper);
            into[node] += weight * (after - before) * upper;
            before = after;
        }
    }

    private static double place(double lagDays) {
        return Math.log1p(lagDays / SHIFT) / STEP;
    }
}
