package org.aftershock.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** A small area can be quiet for long, so its silence must also be so many times its longest pause. */
    private static final int OVER_PAUSES = 3;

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
        Optional<Warning> early = silence(events, start, first, completeness.at(start), 0);
        Optional<Warning> late = silence(events, last, catalog.observedUntil(), completeness.at(last), 0);
        return new ObservedSpan(
                early.isPresent() ? first : start,
                late.isPresent() ? last : catalog.observedUntil(),
                Stream.of(early, late).flatMap(Optional::stream).toList());
    }

    /** The part of it in which a zone was observed, given the zone's events. A merged catalog may cover its areas in different years. */
    ObservedSpan ofZone(Events events, Completeness completeness) {
        if (events.size() == 0) {
            return this;
        }
        long first = events.times()[0];
        long last = events.times()[events.size() - 1];
        return new ObservedSpan(
                silence(events, start, first, completeness.at(start), OVER_PAUSES)
                                .isPresent()
                        ? first
                        : start,
                silence(events, last, end, Math.max(completeness.at(last), completeness.at(end)), OVER_PAUSES)
                                .isPresent()
                        ? last
                        : end,
                warnings);
    }

    /** The rate is that of the days with an event, so that no sequence inflates it. */
    private static Optional<Warning> silence(Events events, long from, long to, double magnitude, int overPauses) {
        long[] times = events.where(i -> Magnitudes.reaches(events.magnitudes()[i], magnitude))
                .times();
        int days = Time.distinctDays(times);
        long pause = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .max()
                .orElse(0);
        double expected = (double) days
                * Time.days(to - from)
                / Math.max(1, Time.days(events.times()[events.size() - 1] - events.times()[0]));
        return expected > MOST_MISSING && to - from > overPauses * pause
                ? Optional.of(Problem.SILENT_EDGE.warning(
                        Time.brief(Time.instant(from)), Time.brief(Time.instant(to)), expected))
                : Optional.empty();
    }
}
