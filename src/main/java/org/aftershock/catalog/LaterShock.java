package org.aftershock.catalog;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;

/**
 * An event within a sequence that starts a sequence of its own, so that no single decay law describes both. It is either
 * larger than the mainshock, or it raises the rate: compare the counts before and after it, over equal spans of up to half
 * its lag. One decaying law gives fewer after it.
 *
 * @param row its place among the lags
 */
public record LaterShock(int row, double lagDays, double magnitude) {
    /** So many of the largest aftershocks are examined. */
    private static final int CANDIDATES = 20;

    /** The excess over a decay as 1/t must be this share of all aftershocks. Every aftershock has some of its own, which a single law absorbs. */
    private static final double LEAST_SHARE = 0.1;

    /** The count must also rise by so many Poisson errors, which a constant rate gives at any candidate about once in 500. */
    private static final double STANDARD_ERRORS = 4;

    /** The upper end of the USGS's range of c. */
    private static final double LONGEST_C_DAYS = 1;

    /**
     * The first such event between two lags. The lags ascend.
     *
     * @param magnitudes NaN where one is unknown, as the mainshock's may be
     */
    public static Optional<LaterShock> first(
            double[] lagsDays, double[] magnitudes, double mainshockMagnitude, double startDays, double endDays) {
        int[] rows = Rows.where(lagsDays.length, i -> lagsDays[i] > startDays && lagsDays[i] <= endDays);
        double[] lags = Rows.pick(lagsDays, rows);
        double[] sizes = Rows.pick(magnitudes, rows);
        int[] measured = Rows.where(rows.length, i -> !Double.isNaN(sizes[i]));
        int[] bySize = Rows.sorted(measured.length, (i, j) -> Double.compare(sizes[measured[j]], sizes[measured[i]]));
        return Arrays.stream(Rows.pick(measured, bySize))
                .limit(CANDIDATES)
                .filter(i -> Magnitudes.exceeds(sizes[i], mainshockMagnitude)
                        || DoubleStream.of(2, 4, 8)
                                .map(parts ->
                                        Math.min(lags[i] / parts, Math.min(lags[i] - startDays, endDays - lags[i])))
                                .anyMatch(span -> raisesRate(lags, sizes, i, span)))
                .mapToObj(i -> new LaterShock(rows[i], lags[i], sizes[i]))
                .findFirst()
                // A rise that was small beside this shock's sequence may be large in what remains.
                .map(shock -> first(lagsDays, magnitudes, mainshockMagnitude, startDays, shock.justBeforeDays())
                        .orElse(shock));
    }

    /** Many shocks, each too small to be found, hold the rate up together. The Omori-Utsu law then gets a long c. */
    public static Optional<Warning> warningOfMany(double cDays) {
        return cDays > LONGEST_C_DAYS ? Optional.of(Problem.LONG_C.warning(cDays)) : Optional.empty();
    }

    /** The last lag that it leaves undisturbed. */
    public double justBeforeDays() {
        return Math.nextDown(lagDays);
    }

    /** A rise is put down to the largest event in it. */
    private static boolean raisesRate(double[] lags, double[] sizes, int shock, double spanDays) {
        int[] after = IntStream.range(shock + 1, lags.length)
                .takeWhile(i -> lags[i] <= lags[shock] + spanDays)
                .toArray();
        long before = Arrays.stream(lags, 0, shock)
                .filter(lag -> lag >= lags[shock] - spanDays)
                .count();
        double expected = before * Math.log1p(spanDays / lags[shock]) / -Math.log1p(-spanDays / lags[shock]);
        return Arrays.stream(after).noneMatch(i -> sizes[i] > sizes[shock])
                && after.length - before > STANDARD_ERRORS * Math.sqrt(after.length + (double) before)
                && after.length - expected > LEAST_SHARE * lags.length;
    }
}
