package org.aftershock.selection.clusters;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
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
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.Inspection;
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

    /** Both catalogs are in time order. They span the settings' start and end, unless those lie far outside the events. */
    public static DeclusteringEffect of(
            Events all, Events kept, MagnitudeCounts counts, CatalogSettings settings, long seed) {
        long span = all.times()[all.size() - 1] - all.times()[0];
        long first = edge(all.times()[0], settings.start(), FAR_GAPS * span / all.size());
        long last = edge(all.times()[all.size() - 1], settings.end(), FAR_GAPS * span / all.size());
        Completeness.PeriodRow period = settings.completenessOf(counts).fullestPeriod(counts);
        Instant from = period.start();
        long start = from == null ? first : Math.max(first, Time.micros(from));
        UnaryOperator<Events> complete = events -> events.where(
                i -> events.times()[i] >= start && Magnitudes.reaches(events.magnitudes()[i], period.magnitude()));
        Function<Events, Optional<BValue>> b =
                events -> BValue.of(MagnitudeHistogram.of(events.magnitudes()), period.magnitude(), counts.step())
                        .filter(found -> found.events() >= Inspection.FEWEST_FOR_B);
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

    /** Which events were tested. */
    public String scope() {
        return String.format(
                Locale.ROOT,
                "the %,d remaining events of M %s and up, from %.10s to %.10s",
                after.size(),
                minMagnitude,
                Time.instant(start),
                Time.instant(end));
    }

    /** The level of 5% is shared among the three tests. */
    public String conclusion() {
        if (tests.isEmpty()) {
            return "Too few events remain to test whether they are Poissonian.";
        }
        return tests.stream().anyMatch(test -> test.pValue() <= 0.05 / tests.size())
                ? "What remains is not a Poisson process of constant rate. It may hold swarms, long sequences or changes of the network."
                : "The tests do not reject a Poisson process of constant rate, at a joint level of 5%.";
    }

    public String bInWords() {
        return bBefore.isEmpty() || bAfter.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "b is %.3f ± %.3f before and %.3f ± %.3f after. Keeping each cluster's largest event lowers b by itself.",
                        bBefore.get().b(),
                        bBefore.get().stdError(),
                        bAfter.get().b(),
                        bAfter.get().stdError());
    }

    private static long edge(long event, @Nullable Instant stated, long far) {
        return stated == null || Math.abs(Time.micros(stated) - event) > far ? event : Time.micros(stated);
    }
}
