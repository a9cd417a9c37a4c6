package org.aftershock.estimate.scales;

import java.util.Arrays;
import org.aftershock.numeric.Vectors;

/**
 * A run of scales, both ends included, and the line of ln C on ln s through it. Its slope is 1 − p.
 *
 * @param shares the weight of each scale in the mean of ln C
 * @param levers its weight in the slope
 */
record ScalingRange(
        int first, int last, double meanLogScale, double meanLog, double[] shares, double[] levers, double slope) {
    /** Scales weigh by their Poisson errors, but none as if it were known better than this, in ln C. */
    static final double FLOOR = 0.03;

    static ScalingRange through(Transform transform, int first, int last) {
        int count = last - first + 1;
        double[] weights = Vectors.of(count, k -> Math.pow(uncertainty(transform, first + k), -2));
        double total = Arrays.stream(weights).sum();
        double meanLogScale = Vectors.sum(count, k -> weights[k] * Math.log(transform.scalesDays[first + k])) / total;
        double[] offsets = Vectors.of(count, k -> Math.log(transform.scalesDays[first + k]) - meanLogScale);
        double squares = Vectors.sum(count, k -> weights[k] * offsets[k] * offsets[k]);
        double[] levers = new double[count];
        double meanLog = 0;
        double slope = 0;
        for (int k = 0; k < count; k++) {
            double log = Math.log(Math.abs(transform.coefficient(first + k)));
            levers[k] = weights[k] * offsets[k] / squares;
            meanLog += weights[k] * log / total;
            slope += levers[k] * log;
        }
        return new ScalingRange(
                first, last, meanLogScale, meanLog, Vectors.map(weights, weight -> weight / total), levers, slope);
    }

    static double uncertainty(Transform transform, int scale) {
        return Math.hypot(FLOOR, transform.error(scale) / transform.coefficient(scale));
    }

    double p() {
        return 1 - slope;
    }

    double fitted(double scaleDays) {
        return Math.exp(meanLog + slope * (Math.log(scaleDays) - meanLogScale));
    }

    boolean holds(int scale) {
        return scale >= first && scale <= last;
    }
}
