package org.aftershock.selection.nearestneighbor;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Two Gaussians fitted to a histogram of log10 proximity by expectation-maximisation (Zaliapin and Ben-Zion 2013): the
 * lower one is the clustered events, the upper one the background.
 */
public record ProximityMixture(Gaussian clustered, Gaussian background) {
    public static final int LEAST_LINKS = 20;

    private static final int MAX_ITERATIONS = 5000;
    private static final int STEPS = 10_000;
    private static final double LEAST_DEVIATION = 0.05;

    /** One component, with its share of the links. */
    public record Gaussian(double share, double mean, double deviation) {
        public double density(double x) {
            double z = (x - mean) / deviation;
            return share * Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
        }

        private static Gaussian of(double[] values, double[] weights, double total) {
            double sum = 0;
            double mean = 0;
            double variance = 0;
            for (int i = 0; i < values.length; i++) {
                sum += weights[i];
                mean += weights[i] * values[i];
            }
            mean /= sum;
            for (int i = 0; i < values.length; i++) {
                variance += weights[i] * (values[i] - mean) * (values[i] - mean);
            }
            return new Gaussian(sum / total, mean, Math.max(LEAST_DEVIATION, Math.sqrt(variance / sum)));
        }
    }

    /** Starts from the two halves of the histogram, whose values ascend. Empty if there are too few links. */
    public static Optional<ProximityMixture> fit(double[] values, long[] counts) {
        double total = (double) Arrays.stream(counts).sum();
        if (total < LEAST_LINKS) {
            return Optional.empty();
        }
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        double left = total / 2;
        for (int i = 0; i < values.length; i++) {
            lower[i] = Math.min(left, (double) counts[i]);
            upper[i] = counts[i] - lower[i];
            left -= lower[i];
        }
        Gaussian a = Gaussian.of(values, lower, total);
        Gaussian b = Gaussian.of(values, upper, total);
        double last = Double.NEGATIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double likelihood = 0;
            for (int i = 0; i < values.length; i++) {
                double inA = a.density(values[i]) + Double.MIN_NORMAL;
                double inB = b.density(values[i]) + Double.MIN_NORMAL;
                lower[i] = counts[i] * inA / (inA + inB);
                upper[i] = counts[i] * inB / (inA + inB);
                likelihood += counts[i] * Math.log(inA + inB) / total;
            }
            a = Gaussian.of(values, lower, total);
            b = Gaussian.of(values, upper, total);
            if (likelihood - last < 1e-11) {
                break;
            }
            last = likelihood;
        }
        return Optional.of(a.mean <= b.mean ? new ProximityMixture(a, b) : new ProximityMixture(b, a));
    }

    /** Where the background's weighted density overtakes the other's; empty if it never does. */
    public OptionalDouble crossing() {
        double low = clustered.mean - 4 * clustered.deviation;
        double step = (background.mean + 4 * background.deviation - low) / STEPS;
        for (int i = 0; i < STEPS; i++) {
            double before = excess(low + i * step);
            double after = excess(low + (i + 1) * step);
            if (before > 0 && after <= 0) {
                return OptionalDouble.of(low + step * (i + before / (before - after)));
            }
        }
        return OptionalDouble.empty();
    }

    /** Whether the summed density has a dip between the two means. */
    public boolean hasTwoModes() {
        boolean fell = false;
        double last = 0;
        for (int i = 0; i <= STEPS; i++) {
            double x = clustered.mean + i * (background.mean - clustered.mean) / STEPS;
            double density = clustered.density(x) + background.density(x);
            if (fell && density > last) {
                return true;
            }
            fell |= density < last;
            last = density;
        }
        return false;
    }

    private double excess(double x) {
        return clustered.density(x) - background.density(x);
    }
}
