package org.aftershock.selection.clusters;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MagnitudeHistogram;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.jspecify.annotations.Nullable;

/**
 * A catalog before and after declustering, within the period of one completeness that holds the most events.
 *
 * @param tests of the events that remain; none if they are too few
 */
public record DeclusteringEffect(
        double minMagnitude,
        long start,
        long end,
        Events before,
        Events after,
        Optional<BValue> bBefore,
        Optional<BValue> bAfter,
        List<PoissonTests.Outcome> tests) {
    /** An empty stretch of this many mean gaps between events is taken for time that the file does not cover. */
    private static final int FAR_GAPS = 50;

    /** Both catalogs are in time order. They span the stated start and end, unless those lie far outside the events. */
    public static DeclusteringEffect of(
            Events all,
            Events kept,
            MagnitudeCounts counts,
            Completeness completeness,
            @Nullable Instant statedStart,
            @Nullable Instant statedEnd,
            long seed) {
        long span = all.times()[all.size() - 1] - all.times()[0];
        long first = edge(all.times()[0], statedStart, FAR_GAPS * span / all.size());
        long last = edge(all.times()[all.size() - 1], statedEnd, FAR_GAPS * span / all.size());
        Completeness.PeriodRow period = completeness.fullestPeriod(counts);
        Instant from = period.start();
        long start = from == null ? first : Math.max(first, Time.micros(from));
        UnaryOperator<Events> complete = events -> events.where(
                i -> events.times()[i] >= start && Magnitudes.reaches(events.magnitudes()[i], period.magnitude()));
        Function<Events, Optional<BValue>> b =
                events -> BValue.of(MagnitudeHistogram.of(events.magnitudes()), period.magnitude(), counts.step())
                        .filter(found -> found.events() >= BValue.FEWEST_EVENTS);
        Events before = complete.apply(all);
        Events after = complete.apply(kept);
        return new DeclusteringEffect(
                period.magnitude(),
                start,
                last,
                before,
                after,
                b.apply(before),
                b.apply(after),
                after.size() < PoissonTests.FEWEST_EVENTS || start >= last
                        ? List.of()
                        : PoissonTests.of(after.times(), start, last, seed));
    }

    /** Whether a test rejects a Poisson process of constant rate. The level of 5% is shared among them. */
    public boolean rejectsPoisson() {
        return tests.stream().anyMatch(test -> test.pValue() <= 0.05 / tests.size());
    }

    private static long edge(long event, @Nullable Instant stated, long far) {
        return stated == null || Math.abs(Time.micros(stated) - event) > far ? event : Time.micros(stated);
    }
}
