package org.aftershock.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A test for short-term incompleteness, the loss of small events just after a mainshock. It looks for magnitudes that
 * fall with time, which they do not in a complete sequence.
 */
public final class MissedAftershocks {
    private static final int FEWEST_EVENTS = 40;
    private static final double STANDARD_ERRORS = 3;

    private MissedAftershocks() {}

    /** Compares the first quarter of the magnitudes, in time order, with the rest. NaN and a spike at 0.00 are left out. */
    public static List<String> warnings(double[] magnitudes) {
        double[] given = Arrays.stream(magnitudes).filter(Double::isFinite).toArray();
        boolean spike = MagnitudeHistogram.of(given).hasSpikeAtZero();
        double[] measured = Arrays.stream(given).filter(m -> !spike || m != 0).toArray();
        if (measured.length < FEWEST_EVENTS) {
            return List.of();
        }
        double[] early = Arrays.copyOf(measured, measured.length / 4);
        double[] late = Arrays.copyOfRange(measured, early.length, measured.length);
        double excess = StatUtils.mean(early) - StatUtils.mean(late);
        double error = Math.sqrt(StatUtils.variance(measured) * (1.0 / early.length + 1.0 / late.length));
        if (excess <= STANDARD_ERRORS * error + Magnitudes.TOLERANCE) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "the first quarter of the aftershocks is %.2f larger in mean magnitude than the rest, so small early"
                        + " ones are probably missing, which distorts p and c; try --min-magnitude %.1f or a later"
                        + " --start-days",
                excess,
                MagnitudeHistogram.of(early).maximumCurvature().orElseThrow()));
    }
}
