package org.aftershock.forecast.recurrence;

import java.util.Arrays;
import java.util.Optional;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The Gutenberg-Richter law by maximum likelihood over unequal periods (Weichert 1980). Bin i has the centre m, n events and T
 * complete years. With weights in proportion to T·e^(−βm), β makes the weighted mean of m equal that of the events. Empty bins count.
 */
final class Weichert {
    /** From fewer events, b is uncertain by a seventh or more. */
    static final int FEWEST_EVENTS = 50;

    private static final double LEAST_B = 0.05;
    private static final double MOST_B = 5;

    final Coverage coverage;
    final long[] counts;
    final double[] years;
    final long events;

    /** The bins run up to the largest counted event, or to the given magnitude if that is larger. */
    Weichert(Events all, Coverage coverage, double leastLargest) {
        this.coverage = coverage;
        int[] bins = Arrays.stream(coverage.counted(all).magnitudes())
                .mapToInt(coverage::binOf)
                .toArray();
        int first = coverage.firstBin();
        counts = new long
                [Math.max(
                                Math.max(first, coverage.binOf(leastLargest)),
                                Arrays.stream(bins).max().orElse(first))
                        - first
                        + 1];
        Arrays.stream(bins).forEach(bin -> counts[bin - first]++);
        years = Vectors.of(counts.length, k -> coverage.years(first + k));
        events = bins.length;
    }

    /** b with its error; none with too few events, or if their magnitudes hardly differ. */
    Optional<Measured> b() {
        double mean = Vectors.sum(counts.length, k -> (double) counts[k] * excess(k)) / (double) events;
        UnivariateFunction misfit = b -> moment(b, years, 1) - mean;
        if (events < FEWEST_EVENTS || !(misfit.value(LEAST_B) > 0 && misfit.value(MOST_B) < 0)) {
            return Optional.empty();
        }
        double b = new BrentSolver(1e-12).solve(200, misfit, LEAST_B, MOST_B);
        return Optional.of(Measured.normal(
                b, 1 / (GutenbergRichter.LN_10 * Math.sqrt((double) events * (moment(b, years, 2) - mean * mean)))));
    }

    /** The yearly rate above the first bin's lower edge, with the error of its count. */
    Measured rate(double b) {
        double rate = (double) events
                * Vectors.sum(counts.length, k -> share(b, k))
                / Vectors.sum(counts.length, k -> years[k] * share(b, k));
        return Measured.logNormal(rate, rate / Math.sqrt((double) events));
    }

    /** The line's yearly rate from any magnitude up, with the errors of both the count and b, which are independent. */
    Measured rateFrom(double magnitude, Measured b) {
        double above = magnitude - coverage.lowerEdge();
        double rate = rate(b.value()).value() * GutenbergRichter.shareAbove(b.value(), above);
        double lever = moment(b.value(), years, 1) - moment(b.value(), Vectors.of(years.length, k -> 1), 1) - above;
        return Measured.logNormal(
                rate,
                rate * Math.sqrt(1.0 / (double) events + Math.pow(GutenbergRichter.LN_10 * lever * b.stdError(), 2)));
    }

    /** The line's number of events from a bin up, in the complete years of each. Beyond the last bin, those are its years. */
    double expectedFrom(int bin, double b) {
        int last = counts.length - 1;
        return rate(b).value()
                * (Vectors.sum(counts.length, k -> k < bin ? 0 : years[k] * (share(b, k) - share(b, k + 1)))
                        + years[last] * share(b, Math.max(bin, last + 1)));
    }

    /** The lower edge of a bin. */
    double edge(int bin) {
        return Magnitudes.rounded(coverage.lowerEdge() + excess(bin));
    }

    private double moment(double b, double[] exposures, int power) {
        return Vectors.sum(counts.length, k -> exposures[k] * share(b, k) * Math.pow(excess(k), power))
                / Vectors.sum(counts.length, k -> exposures[k] * share(b, k));
    }

    private double share(double b, int bin) {
        return GutenbergRichter.shareAbove(b, excess(bin));
    }

    private double excess(int bin) {
        return bin * coverage.width();
    }
}
