package org.aftershock.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;

/** The time over which a catalog's rates are counted. A stated start or end holds, unless the catalog is silent up to it beyond all chance. */
record ObservedSpan(long start, long end, List<Warning> warnings) {
    private static final double MOST_MISSING = 20;

    static ObservedSpan of(Catalog catalog, Completeness completeness) {
        Events events = catalog.events();
        long first = events.times()[0];
        long last = events.times()[events.size() - 1];
        long start = Stream.of(
                        catalog.settings().start(), completeness.rows().get(0).start())
                .filter(Objects::nonNull)
                .mapToLong(Time::micros)
                .max()
                .orElse(first);
        Optional<Warning> early = silence(events, start, first, completeness.at(start));
        Optional<Warning> late = silence(events, last, catalog.observedUntil(), completeness.at(last));
        return new ObservedSpan(
                early.isPresent() ? first : start,
                late.isPresent() ? last : catalog.observedUntil(),
                Stream.of(early, late).flatMap(Optional::stream).toList());
    }

    /** The rate is that of the days with an event, so that no sequence inflates it. */
    private static Optional<Warning> silence(Events events, long from, long to, double magnitude) {
        int days = Time.distinctDays(events.where(i -> Magnitudes.reaches(events.magnitudes()[i], magnitude))
                .times());
        double expected = (double) days
                * Time.days(to - from)
                / Math.max(1, Time.days(events.times()[events.size() - 1] - events.times()[0]));
        return expected > MOST_MISSING
                ? Optional.of(Problem.SILENT_EDGE.warning(
                        Time.brief(Time.instant(from)), Time.brief(Time.instant(to)), expected))
                : Optional.empty();
    }
}
