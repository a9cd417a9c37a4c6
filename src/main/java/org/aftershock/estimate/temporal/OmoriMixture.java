package org.aftershock.estimate.temporal;

import java.util.Arrays;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.special.Gamma;

/**
 * The Omori-Utsu law of a lag s as a sum of exponentials, to six digits for p up to 2. It is the trapezoid rule for
 * (s + c)^−p = ∫ r^p·exp(−r·c)·exp(−r·s) d ln r / Γ(p). The decay rates r are the same for every c and p.
 *
 * @param ratesPerDay ascending from 0
 */
record OmoriMixture(double[] ratesPerDay) {
    static final double LEAST_C_DAYS = 1e-7;
    static final double MOST_C_DAYS = 100;

    /** After so many decay times, nothing is left of an exponential. */
    private static final double SPENT = 30;

    /** An exponential that loses less than this share by the longest lag is a straight line, to six digits. */
    private static final double STRAIGHT = 1e-3;

    /** The step in ln r. */
    private static final double STEP = 0.5;

    private static final double DIFFERENCE = 1e-5;

    /** The weight of each exponential, and its derivatives. Those of the fastest, which are nil, are left out. */
    record Weights(double[] values, double[] byLogC, double[] byP) {}

    static OmoriMixture upTo(double longestDays) {
        double slowest = STRAIGHT / (longestDays + MOST_C_DAYS);
        return new OmoriMixture(Vectors.of(
                2 + (int) (Math.log(SPENT / LEAST_C_DAYS / slowest) / STEP),
                q -> q == 0 ? 0 : slowest * Math.exp(STEP * (q - 1))));
    }

    /** The share of each exponential that is left after a time, without those of which nothing is. */
    double[] leftAfter(double days) {
        return Vectors.of(lasting(days), q -> Math.exp(-ratesPerDay[q] * days));
    }

    Weights weights(double c, double p) {
        int count = lasting(c);
        return new Weights(
                weights(count, c, p),
                slopes(weights(count, c * Math.exp(-DIFFERENCE), p), weights(count, c * Math.exp(DIFFERENCE), p)),
                slopes(weights(count, c, p - DIFFERENCE), weights(count, c, p + DIFFERENCE)));
    }

    private int lasting(double days) {
        int found = Arrays.binarySearch(ratesPerDay, SPENT / days);
        return found < 0 ? -found - 1 : found;
    }

    /** The constant and the slowest exponential also stand for all slower ones, whose sum and slope they match. */
    private double[] weights(int count, double c, double p) {
        double scale = STEP / Gamma.gamma(p);
        double[] weights = Arrays.stream(ratesPerDay, 0, count)
                .map(rate -> scale * Math.pow(rate, p) * Math.exp(-rate * c))
                .toArray();
        double slowest = scale * Math.pow(ratesPerDay[1], p);
        double sloping = slowest / Math.expm1((p + 1) * STEP);
        weights[0] = slowest / Math.expm1(p * STEP) - sloping;
        weights[1] += sloping * Math.exp(-ratesPerDay[1] * c);
        return weights;
    }

    private static double[] slopes(double[] below, double[] above) {
        return Vectors.of(below.length, q -> (above[q] - below[q]) / (2 * DIFFERENCE));
    }
}
