package org.aftershock.merge;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Records;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * A straight line from one scale of magnitude to another, with the range in which it holds.
 *
 * @param scatter the standard deviation of the converted magnitude about the line
 * @param pairs those that it was fitted to; 0 if it is published
 */
record Relation(double slope, double intercept, double low, double high, double scatter, int pairs)
        implements Serializable {
    static final int FEWEST_PAIRS = 30;

    /** The published relations, which are all that the scales allow, scatter by up to about this and are less steep than this. */
    private static final double MOST_SCATTER = 0.33;

    private static final double STEEPEST = 1.5;

    /** To Mw, by the scale, each in rising pieces. */
    static Map<String, List<Relation>> published(MergeRules.Scale name) {
        return switch (name) {
            case SCORDILIS_2006 ->
                Map.of(
                        "ms",
                                List.of(
                                        new Relation(0.67, 2.07, 3.0, 6.1, 0.17, 0),
                                        new Relation(0.99, 0.08, 6.1, 8.2, 0.20, 0)),
                        "mb", List.of(new Relation(0.85, 1.03, 3.5, 6.2, 0.29, 0)));
            case WEATHERILL_2016 ->
                Map.of(
                        "ms",
                                List.of(
                                        new Relation(0.616, 2.369, 3.5, 6.0, 0.147, 0),
                                        new Relation(0.994, 0.1, 6.0, 8.0, 0.174, 0)),
                        "mb", List.of(new Relation(1.084, -0.142, 3.5, 7.0, 0.317, 0)));
            case AS_GIVEN, REGRESSION -> Map.of();
        };
    }

    /**
     * Orthogonal regression, which takes both scales for equally uncertain. Each source stops at some magnitude, which would bend the
     * line, so the pairs that lie near either stop are left out, by a cut square to the line.
     */
    static Optional<Relation> fitted(double[] from, double[] to) {
        if (from.length < FEWEST_PAIRS) {
            return Optional.empty();
        }
        double[] gaps = Vectors.of(from.length, k -> to[k] - from[k]);
        double gap = StatUtils.percentile(gaps, 50);
        double cut = Math.max(StatUtils.percentile(from, 2) + gap / 2, StatUtils.percentile(to, 2) - gap / 2)
                + Math.sqrt(StatUtils.variance(gaps));
        int[] clear = Rows.where(from.length, k -> (from[k] + to[k]) / 2 >= cut);
        double[] x = clear.length < FEWEST_PAIRS ? from : Rows.pick(from, clear);
        double[] y = clear.length < FEWEST_PAIRS ? to : Rows.pick(to, clear);
        double across = new Covariance().covariance(x, y);
        double excess = StatUtils.variance(y) - StatUtils.variance(x);
        if (!(across > 0.5 * Math.sqrt(StatUtils.variance(x) * StatUtils.variance(y)))) {
            return Optional.empty();
        }
        double slope = (excess + Math.hypot(excess, 2 * across)) / (2 * across);
        double scatter = Math.sqrt(StatUtils.variance(Vectors.of(x.length, k -> y[k] - slope * x[k])));
        Relation line = new Relation(
                slope,
                StatUtils.mean(y) - slope * StatUtils.mean(x),
                StatUtils.min(from),
                StatUtils.max(from),
                scatter,
                x.length);
        return Optional.of(
                line.isWeak()
                        ? Records.with(
                                line,
                                "low",
                                Math.max(line.low, Math.ceil(10 * (2 * cut - line.intercept) / (1 + slope)) / 10))
                        : line);
    }

    /** Such a line comes of a scale that saturates, or of a narrow range, and says nothing of the magnitudes under its cut. */
    boolean isWeak() {
        return scatter > MOST_SCATTER || slope > STEEPEST || slope < 1 / STEEPEST;
    }

    /** Outside the range, a weak line gives only the offset that it has at the nearer end. */
    double carriedOn(double magnitude) {
        double end = isWeak() ? Math.max(low, Math.min(high, magnitude)) : magnitude;
        return Magnitudes.rounded(at(end) + magnitude - end);
    }

    boolean holds(double magnitude) {
        return Magnitudes.reaches(magnitude, low) && !Magnitudes.exceeds(magnitude, high);
    }

    double at(double magnitude) {
        return Math.rint(1000 * (slope * magnitude + intercept)) / 1000;
    }
}
