package org.aftershock.catalog;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.jspecify.annotations.Nullable;

/**
 * b and b-positive in one of some successive windows of equally many events, each from its own Mc by maximum curvature. The windows
 * do not overlap, so their errors are independent.
 *
 * @param first the row of its first event
 * @param last the row of its last
 */
public record BWindow(
        int first,
        int last,
        double mc,
        @Nullable Double b,
        @Nullable Double bError,
        @Nullable Double bPositive,
        @Nullable Double bPositiveError) {
    /** A window of this many has about 150 events above its Mc, which give b to 8%. */
    private static final int FEWEST_EVENTS = 300;

    private static final int MOST_OF_CATALOG = 100;
    private static final int MOST_OF_SEQUENCE = 12;

    /** A window of a catalog. */
    public record Dated(
            Instant start,
            Instant end,
            long events,
            double mc,
            @Nullable Double b,
            @Nullable Double bError,
            @Nullable Double bPositive,
            @Nullable Double bPositiveError) {}

    /** A window of one sequence. */
    public record Lagged(
            double startDays,
            double endDays,
            long events,
            double mc,
            @Nullable Double b,
            @Nullable Double bError,
            @Nullable Double bPositive,
            @Nullable Double bPositiveError) {}

    /** Of the events, in time order, that reach the completeness of their time. No window's Mc is under that. */
    public static List<Dated> ofCatalog(Events all, Completeness completeness, double step) {
        Events events = all.where(i -> Magnitudes.reaches(all.magnitudes()[i], completeness.at(all.times()[i])));
        return Lists.map(
                of(events.magnitudes(), i -> completeness.at(events.times()[i]), step, MOST_OF_CATALOG),
                own -> new Dated(
                        Time.instant(events.times()[own.first]),
                        Time.instant(events.times()[own.last]),
                        own.last - own.first + 1L,
                        own.mc,
                        own.b,
                        own.bError,
                        own.bPositive,
                        own.bPositiveError));
    }

    /** Of the aftershocks that have a magnitude, in order of their lags. A spike at 0.00 stands for none. */
    public static List<Lagged> ofSequence(double[] lagsDays, double[] magnitudes) {
        int[] given = Rows.where(magnitudes.length, i -> !Double.isNaN(magnitudes[i]));
        boolean zeroIsNone = MagnitudeHistogram.of(Rows.pick(magnitudes, given)).hasSpikeAtZero();
        int[] rows = Rows.where(given, i -> !zeroIsNone || magnitudes[i] != 0);
        double[] known = Rows.pick(magnitudes, rows);
        return Lists.map(
                of(
                        known,
                        i -> Double.NEGATIVE_INFINITY,
                        MagnitudeHistogram.of(known).step(),
                        MOST_OF_SEQUENCE),
                own -> new Lagged(
                        lagsDays[rows[own.first]],
                        lagsDays[rows[own.last]],
                        own.last - own.first + 1L,
                        own.mc,
                        own.b,
                        own.bError,
                        own.bPositive,
                        own.bPositiveError));
    }

    /** None if there would be only one. */
    private static List<BWindow> of(double[] all, IntToDoubleFunction least, double step, int most) {
        int count = Math.min(most, all.length / FEWEST_EVENTS);
        return Lists.of(count < 2 ? 0 : count, k -> {
            int from = (int) ((long) all.length * k / count);
            int to = (int) ((long) all.length * (k + 1) / count);
            double[] magnitudes = Arrays.copyOfRange(all, from, to);
            MagnitudeHistogram counts = MagnitudeHistogram.of(magnitudes);
            double mc = IntStream.range(from, to)
                    .mapToDouble(least)
                    .reduce(McMethod.MAXIMUM_CURVATURE.of(counts, step).orElseThrow(), Math::max);
            Optional<BValue> b = BValue.of(counts, mc, step).filter(found -> found.events() >= BValue.FEWEST_EVENTS);
            Optional<BValue> positive =
                    BValue.positive(magnitudes, mc, step).filter(found -> found.events() >= BValue.FEWEST_EVENTS);
            return new BWindow(
                    from,
                    to - 1,
                    mc,
                    b.map(BValue::b).orElse(null),
                    b.map(BValue::stdError).orElse(null),
                    positive.map(BValue::b).orElse(null),
                    positive.map(BValue::stdError).orElse(null));
        });
    }
}
