package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.numeric.Measured;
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
        ReasenbergJones model,
        ReasenbergJones.Evidence evidence) {
    public static final String DISCLAIMER =
            "This is a statistical forecast. It is not a prediction, and not an official advisory.";
    public static final List<Double> MAGNITUDES = List.of(3.0, 4.0, 5.0, 6.0, 7.0);
    public static final List<Span> SPANS =
            List.of(new Span("1 Day", 1), new Span("1 Week", 7), new Span("1 Month", 30), new Span("1 Year", 365));

    private static final long MINUTE_MICROS = 60_000_000;

    /** The length of a window, and the USGS's name for it. */
    public record Span(String label, int days) {
        public String inWords() {
            return label.substring(2).toLowerCase(Locale.ROOT);
        }
    }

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
        ReasenbergJones model = new ReasenbergJones(
                generic,
                detection,
                events.magnitudes()[mainshock],
                Time.days(issued - origin),
                recorded(events, mainshock, zone, issued, detection).size());
        return new SequenceForecast(
                events, mainshock, issued, observedUntil, zone, model, evidence == null ? model.published() : evidence);
    }

    /** The aftershocks in a zone up to a time that reach the completeness of their lag. */
    static Events recorded(Events events, int mainshock, AftershockZone zone, long until, Detection detection) {
        long origin = events.times()[mainshock];
        Events all = zone.between(events, origin, until);
        return all.where(i -> Magnitudes.reaches(
                all.magnitudes()[i],
                detection.completeness(events.magnitudes()[mainshock], Time.days(all.times()[i] - origin))));
    }

    public SequenceForecast by(ReasenbergJones.Evidence other) {
        return new SequenceForecast(events, mainshock, issued, observedUntil, zone, model, other);
    }

    public long origin() {
        return events.times()[mainshock];
    }

    /** The start of every window: the time of issue, rounded up to ten minutes on the first day and to the hour after it. */
    public long start() {
        long step = (model.days() <= 1 ? 10 : 60) * MINUTE_MICROS;
        return -Math.floorDiv(-issued, step) * step;
    }

    public long end(Span span) {
        return start() + span.days * Time.MICROS_PER_DAY;
    }

    /** The window that an advisory would lead with. */
    public Span advisory() {
        return SPANS.get(model.days() >= 343 ? 3 : model.days() >= 26 ? 2 : 1);
    }

    public PoissonMixture counts(Span span, double least) {
        return model.counts(evidence, least, Time.days(start() - origin()), Time.days(end(span) - origin()));
    }

    /** The zone's events between the mainshock and the time of issue. */
    public Events soFar() {
        return zone.between(events, origin(), issued);
    }

    /** How many then came; empty if the catalog ends sooner, or is not complete at that magnitude. */
    public OptionalInt happened(Span span, double least) {
        Events later = zone.between(events, start(), end(span));
        return end(span) > observedUntil
                        || !Magnitudes.reaches(least, model.detection().catalogMagnitude())
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Rows.where(later.size(), i -> Magnitudes.reaches(later.magnitudes()[i], least)).length);
    }

    /** The usual magnitudes, and the mainshock's. */
    public List<Double> magnitudes() {
        return Stream.concat(MAGNITUDES.stream(), Stream.of(model.magnitude()))
                .distinct()
                .sorted()
                .toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Events around = zone.between(events, origin() - 30 * Time.MICROS_PER_DAY, issued);
        Arrays.stream(around.largestFirst())
                .limit(1)
                .filter(row -> around.magnitudes()[row] > model.magnitude())
                .forEach(row -> warnings.add(
                        "a larger event " + (around.times()[row] > origin() ? "followed" : "came before it")
                                + " in the zone: " + MainshockLookup.describe(around, row)
                                + ". The model does not describe that event's aftershocks; give it as --mainshock"));
        double least = model.detection().least(model.magnitude());
        if (least < 2.75 && model.recorded() >= 100 && evidence != ReasenbergJones.Evidence.GENERIC) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the forecast extrapolates from M %s with b = %.2f, and its ranges do not allow for an error in b. To rest it on larger events, use --set catalog.completeness=3",
                    Magnitudes.rounded(least),
                    model.generic().b()));
        }
        double own = model.productivity(evidence).value();
        if (evidence != ReasenbergJones.Evidence.GENERIC
                && (own <= ReasenbergJones.GRID[0] || own >= ReasenbergJones.GRID[ReasenbergJones.GRID.length - 1])) {
            warnings.add(
                    "the productivity a rests on the end of its range, " + own + ", so the numbers are only a limit");
        }
        return warnings;
    }

    /** What the forecast rests on, for a specialist. */
    public String basis() {
        GenericModel generic = model.generic();
        Measured a = model.productivity(evidence);
        return String.format(
                Locale.ROOT,
                "Reasenberg-Jones model, %s: a = %.2f ± %.2f. The prior, %s, has a = %.2f ± %.2f, b = %.2f, p = %.2f and c = %.2g days."
                        + " In %.3g days, %,d aftershocks reached the completeness of their time, which falls to M %s. The ranges allow for neither bursts nor an error in p, and so are often too narrow.",
                evidence == ReasenbergJones.Evidence.BAYESIAN ? "Bayesian" : Names.of(evidence),
                a.value(),
                a.stdError(),
                generic.name(),
                generic.a(),
                generic.sigma(model.magnitude()),
                generic.b(),
                generic.p(),
                generic.c(),
                model.days(),
                model.recorded(),
                Magnitudes.rounded(model.detection().least(model.magnitude())));
    }

    /** Where and from when it holds. */
    public String scope() {
        return String.format(
                Locale.ROOT,
                "within %.0f km of %.2f°%s, %.2f°%s, from %.16s UTC",
                zone.radiusKm(),
                Math.abs(zone.latitude()),
                zone.latitude() < 0 ? "S" : "N",
                Math.abs(zone.longitude()),
                zone.longitude() < 0 ? "W" : "E",
                Time.instant(start()).toString().replace('T', ' '));
    }
}
