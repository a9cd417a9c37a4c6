package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;

/**
 * The forecast for one mainshock's zone. It uses no event after the time of issue.
 *
 * @param catalog of which the later part only shows what then happened
 * @param named the row of the event for which the forecast was asked
 * @param doubts the warnings on what the model was given
 */
public record SequenceForecast(
        SequenceForecaster forecaster,
        ObservedCatalog catalog,
        int named,
        FollowedSequence sequence,
        long issued,
        Detection detection,
        SequenceModel model,
        List<Warning> doubts) {
    public static final List<Double> MAGNITUDES = List.of(3.0, 4.0, 5.0, 6.0, 7.0);
    public static final Span DAY = new Span("1 Day", 1);
    public static final Span WEEK = new Span("1 Week", 7);
    public static final Span MONTH = new Span("1 Month", 30);
    public static final Span YEAR = new Span("1 Year", 365);
    public static final List<Span> SPANS = List.of(DAY, WEEK, MONTH, YEAR);

    /** From this magnitude up, an earthquake can cause damage. */
    public static final double DAMAGING = 5;

    /** An event within this of the mainshock's magnitude has a sequence of like size. */
    static final double RIVAL_MAGNITUDE = 0.5;

    private static final long MINUTE_MICROS = 60_000_000;

    /** The length of a window, and the USGS's name for it. */
    public record Span(String label, int days) {}

    /** The start of every window: the time of issue, rounded up to ten minutes on the first day and to the hour after it. */
    static long start(long origin, long issued) {
        long step = (Time.days(issued - origin) <= 1 ? 10 : 60) * MINUTE_MICROS;
        return -Math.floorDiv(-issued, step) * step;
    }

    /** The usual magnitudes, and the mainshock's. */
    static List<Double> magnitudes(double mainshock) {
        return Stream.concat(MAGNITUDES.stream(), Stream.of(mainshock))
                .distinct()
                .sorted()
                .toList();
    }

    public SequenceForecast by(SequenceModel other) {
        return new SequenceForecast(forecaster, catalog, named, sequence, issued, detection, other, doubts);
    }

    public SequenceForecast warningOf(List<Warning> more) {
        return new SequenceForecast(
                forecaster,
                catalog,
                named,
                sequence,
                issued,
                detection,
                model,
                Stream.concat(doubts.stream(), more.stream()).toList());
    }

    public Events events() {
        return catalog.events();
    }

    public int mainshock() {
        return sequence.mainshock();
    }

    public AftershockZone zone() {
        return sequence.zone();
    }

    /** The mainshock's. */
    public double magnitude() {
        return events().magnitudes()[mainshock()];
    }

    public List<Double> magnitudes() {
        return magnitudes(magnitude());
    }

    public long origin() {
        return events().times()[mainshock()];
    }

    /** From the mainshock to the time of issue. */
    public double days() {
        return Time.days(issued - origin());
    }

    public long start() {
        return start(origin(), issued);
    }

    public long end(Span span) {
        return start() + span.days * Time.MICROS_PER_DAY;
    }

    /** The window that an advisory would lead with. */
    public Span advisory() {
        return days() >= 343 ? YEAR : days() >= 26 ? MONTH : WEEK;
    }

    public CountDistribution counts(Span span, double least) {
        return countsUntil(end(span), least);
    }

    CountDistribution countsUntil(long end, double least) {
        return model.counts(least, Time.days(start() - origin()), Time.days(end - origin()));
    }

    /** The zone's events between the mainshock and the time of issue. */
    public Events soFar() {
        return zone().between(events(), origin(), issued);
    }

    /** How many then came; empty if the catalog ends sooner, or is not complete at that magnitude. */
    public OptionalInt happened(Span span, double least) {
        return happenedUntil(end(span), least);
    }

    OptionalInt happenedUntil(long end, double least) {
        return end > catalog.until() || !Magnitudes.reaches(least, detection.catalogMagnitude())
                ? OptionalInt.empty()
                : OptionalInt.of(zone().rows(events(), start(), end, least).length);
    }

    /** Empty if the catalog starts too late to tell. */
    public Optional<OrdinaryRate> ordinary() {
        return OrdinaryRate.of(catalog, sequence, detection.catalogMagnitude());
    }

    /** The rows of the other large events in or near the zone, from the foreshocks to the time of issue, largest first. */
    public int[] largeSoFar() {
        return large(events().times()[FollowedSequence.earliest(events(), sequence.first())] - 1, issued);
    }

    /** The same for those that then came, within the longest window. */
    public int[] largeLater() {
        return large(issued, end(YEAR));
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(doubts);
        Events events = events();
        int[] large = largeSoFar();
        Arrays.stream(large)
                .filter(row -> zone().holds(events, row) && Magnitudes.exceeds(events.magnitudes()[row], magnitude()))
                .findFirst()
                .ifPresent(row -> warnings.add(Problem.LARGER_EVENT_IN_ZONE.warning(
                        row > mainshock() ? "followed" : "came before it", MainshockLookup.describe(events, row))));
        Arrays.stream(large)
                .filter(row -> !zone().holds(events, row)
                        && Time.days(issued - events.times()[row]) <= YEAR.days
                        && Magnitudes.reaches(events.magnitudes()[row], magnitude() - RIVAL_MAGNITUDE))
                .findFirst()
                .ifPresent(row -> warnings.add(Problem.LARGE_EVENT_NEARBY.warning(
                        MainshockLookup.describe(events, row), zone().distanceKm(events, row))));
        warnings.addAll(model.warnings());
        return warnings;
    }

    /** Large is damaging, or within a unit of the mainshock. Near is near enough for its own aftershocks to reach the zone. */
    private int[] large(long after, long until) {
        Events events = events();
        int[] rows = IntStream.range(
                        Rows.firstAtLeast(events.times(), after + 1), Rows.firstAtLeast(events.times(), until + 1))
                .filter(row -> row != mainshock()
                        && Magnitudes.reaches(events.magnitudes()[row], Math.min(DAMAGING, magnitude() - 1))
                        && zone().distanceKm(events, row)
                                <= zone().radiusKm() + FollowedSequence.discKm(events.magnitudes()[row]))
                .toArray();
        return Rows.pick(rows, events.pick(rows).largestFirst());
    }
}
