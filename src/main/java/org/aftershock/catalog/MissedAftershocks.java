package org.aftershock.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A test for short-term incompleteness, the loss of small events just after a mainshock. It looks for magnitudes that
 * fall with time, which they do not in a complete sequence. Its advice is a cut and a start that pass the same test.
 */
public final class MissedAftershocks {
    private static final int FEWEST_EVENTS = 40;
    private static final double STANDARD_ERRORS = 3.2;

    /** Advice must pass more clearly than a fit must, since the best of many choices flatters itself. */
    private static final double ADVISED_ERRORS = 1.5;

    private static final double[] EARLY_STARTS_DAYS = {0.001, 0.003, 0.01, 0.03, 0.1};
    private static final double[] LATE_STARTS_DAYS = {0.3, 1, 3, 10};

    /** The least magnitude and first lag of a fit. */
    public record Cut(double minMagnitude, double startDays, int events) {}

    private MissedAftershocks() {}

    /** The lags ascend. NaN and a spike at 0.00 among the magnitudes are left out. */
    public static List<Warning> warnings(double[] lagsDays, double[] magnitudes) {
        if (fall(Rows.pick(magnitudes, measured(magnitudes))) <= STANDARD_ERRORS) {
            return List.of();
        }
        return List.of(advice(lagsDays, magnitudes, null)
                .map(cut -> Problem.EARLY_AFTERSHOCKS_MISSED.warning(cut.minMagnitude, cut.startDays, cut.events))
                .orElse(Problem.AFTERSHOCKS_MISSED_THROUGHOUT.warning(FEWEST_EVENTS)));
    }

    /** Unless the start is given, a late one is the last resort, since it leaves c free to trade against p. */
    public static Optional<Cut> advice(double[] lagsDays, double[] magnitudes, @Nullable Double startDays) {
        if (magnitudes.length < FEWEST_EVENTS) {
            return Optional.empty();
        }
        if (startDays != null) {
            return best(lagsDays, magnitudes, new double[] {startDays});
        }
        return best(lagsDays, magnitudes, EARLY_STARTS_DAYS).or(() -> best(lagsDays, magnitudes, LATE_STARTS_DAYS));
    }

    /** Of the cuts that pass, the one that says most about p: that with the greatest sum of squares of ln lag. */
    private static Optional<Cut> best(double[] lagsDays, double[] magnitudes, double[] startsDays) {
        int[] rows = measured(magnitudes);
        double[] later = Arrays.stream(rows, rows.length / 2, rows.length)
                .mapToDouble(i -> magnitudes[i])
                .toArray();
        Optional<Cut> best = Optional.empty();
        double most = 0;
        long lowest = Math.round(10 * TenthCounts.of(later).completeness());
        for (long tenth = lowest; tenth < lowest + 40; tenth++) {
            for (double start : startsDays) {
                double least = tenth / 10.0;
                int[] kept = Rows.where(rows, i -> lagsDays[i] >= start && Magnitudes.reaches(magnitudes[i], least));
                if (kept.length >= FEWEST_EVENTS && fall(Rows.pick(magnitudes, kept)) <= ADVISED_ERRORS) {
                    double squares = kept.length * StatUtils.variance(Vectors.of(kept, i -> Math.log(lagsDays[i])));
                    if (squares > most) {
                        most = squares;
                        best = Optional.of(new Cut(least, start, kept.length));
                    }
                }
            }
        }
        return best;
    }

    private static int[] measured(double[] magnitudes) {
        boolean spike = MagnitudeHistogram.of(
                        Arrays.stream(magnitudes).filter(Double::isFinite).toArray())
                .hasSpikeAtZero();
        return Rows.where(magnitudes.length, i -> Double.isFinite(magnitudes[i]) && !(spike && magnitudes[i] == 0));
    }

    /** By how many errors the first quarter, or the first sixteenth, exceeds the rest in mean magnitude. */
    private static double fall(double[] magnitudes) {
        int n = magnitudes.length;
        double spread = n < FEWEST_EVENTS ? 0 : Math.sqrt(StatUtils.variance(magnitudes));
        return IntStream.of(n / 4, n / 16)
                .filter(early -> spread > Magnitudes.TOLERANCE && early >= FEWEST_EVENTS / 4)
                .mapToDouble(
                        early -> (StatUtils.mean(magnitudes, 0, early) - StatUtils.mean(magnitudes, early, n - early))
                                / spread
                                / Math.sqrt(1.0 / early + 1.0 / (n - early)))
                .max()
                .orElse(0);
    }
}
