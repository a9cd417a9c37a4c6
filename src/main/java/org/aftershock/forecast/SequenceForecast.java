package org.aftershock.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The forecast for one mainshock's zone. It uses no event after the time of issue.
 *
 * @param events the whole catalog in time order, of which the later part only shows what then happened
 * @param observedUntil the end of that catalog
 */
public record SequenceForecast(
        Events events,
        int mainshock,
        long issued,
        long observedUntil,
        AftershockZone zone,
        Detection detection,
        SequenceModel model) {
    public static final List<Double> MAGNITUDES = List.of(3.0, 4.0, 5.0, 6.0, 7.0);
    public static final List<Span> SPANS =
            List.of(new Span("1 Day", 1), new Span("1 Week", 7), new Span("1 Month", 30), new Span("1 Year", 365));

    private static final long MINUTE_MICROS = 60_000_000;

    /** The length of a window, and the USGS's name for it. */
    public record Span(String label, int days) {}

    /** The evidence is null for the one that would be published. */
    public static SequenceForecast of(
            Events events,
            int mainshock,
            long issued,
            long observedUntil,
            GenericModel generic,
            Detection detection,
            ReasenbergJones.@Nullable Evidence evidence) {
        long origin = events.times()[mainshock];
        AftershockZone zone = AftershockZone.of(events, mainshock, issued, detection);
        double days = Time.days(issued - origin);
        ReasenbergJones model = new ReasenbergJones(
                generic,
                detection,
                events.magnitudes()[mainshock],
                days,
                recorded(events, mainshock, zone, issued, detection).size(),
                evidence == null ? ReasenbergJones.published(days) : evidence);
        return new SequenceForecast(events, mainshock, issued, observedUntil, zone, detection, model);
    }

    /** The aftershocks in a zone up to a time that reach the completeness of their lag. */
    static Events recorded(Events events, int mainshock, AftershockZone zone, long until, Detection detection) {
        long origin = events.times()[mainshock];
        Events all = zone.between(events, origin, until);
        return all.where(i -> Magnitudes.reaches(
                all.magnitudes()[i],
                detection.completeness(events.magnitudes()[mainshock], Time.days(all.times()[i] - origin))));
    }

    public SequenceForecast by(SequenceModel other) {
        return new SequenceForecast(events, mainshock, issued, observedUntil, zone, detection, other);
    }

    /** The mainshock's. */
    public double magnitude() {
        return events.magnitudes()[mainshock];
    }

    /** From the mainshock to the time of issue. */
    public double days() {
        return Time.days(issued - origin());
    }

    public long origin() {
        return events.times()[mainshock];
    }

    /** The start of every window: the time of issue, rounded up to ten minutes on the first day and to the hour after it. */
    public long start() {
        long step = (days() <= 1 ? 10 : 60) * MINUTE_MICROS;
        return -Math.floorDiv(-issued, step) * step;
    }

    public long end(Span span) {
        return start() + span.days * Time.MICROS_PER_DAY;
    }

    /** The window that an advisory would lead with. */
    public Span advisory() {
        return SPANS.get(days() >= 343 ? 3 : days() >= 26 ? 2 : 1);
    }

    public CountDistribution counts(Span span, double least) {
        return model.counts(least, Time.days(start() - origin()), Time.days(end(span) - origin()));
    }

    /** The zone's events between the mainshock and the time of issue. */
    public Events soFar() {
        return zone.between(events, origin(), issued);
    }

    /** How many then came; empty if the catalog ends sooner, or is not complete at that magnitude. */
    public OptionalInt happened(Span span, double least) {
        Events later = zone.between(events, start(), end(span));
        return end(span) > observedUntil || !Magnitudes.reaches(least, detection.catalogMagnitude())
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Rows.where(later.size(), i -> Magnitudes.reaches(later.magnitudes()[i], least)).length);
    }

    /** The usual magnitudes, and the mainshock's. */
    public List<Double> magnitudes() {
        return Stream.concat(MAGNITUDES.stream(), Stream.of(magnitude()))
                .distinct()
                .sorted()
                .toList();
    }

    public List<Warning> warnings() {
        Events around = zone.between(events, origin() - Time.micros(Vicinity.FORESHOCK_DAYS), issued);
        return Stream.concat(
                        Arrays.stream(around.largestFirst())
                                .limit(1)
                                .filter(row -> around.magnitudes()[row] > magnitude())
                                .mapToObj(row -> Problem.LARGER_EVENT_IN_ZONE.warning(
                                        around.times()[row] > origin() ? "followed" : "came before it",
                                        MainshockLookup.describe(around, row))),
                        model.warnings().stream())
                .toList();
    }
}
