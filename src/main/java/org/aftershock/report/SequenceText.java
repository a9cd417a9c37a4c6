package org.aftershock.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Names;
import org.aftershock.contract.Prose;
import org.aftershock.forecast.AftershockZone;
import org.aftershock.forecast.GenericModel;
import org.aftershock.forecast.OrdinaryRate;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceEtas;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.SequenceModel;

/** The sentences on one sequence and its forecast, for the pages and the terminal. */
public final class SequenceText {
    public static final String DISCLAIMER =
            "This is a statistical forecast. It is not a prediction, and not an official advisory.";

    private static final int MOST_LISTED = 8;

    private SequenceText() {}

    /** The mainshock, its foreshocks and its largest aftershock. */
    public static List<String> facts(Vicinity near) {
        List<String> facts = new ArrayList<>();
        facts.add(Prose.format(
                "Mainshock: %s. Events within %.1f km of it are followed for %.2f days.",
                MainshockLookup.describe(near.events(), near.mainshock()), near.radiusKm(), near.days()));
        facts.add(Prose.format("Foreshocks in the 30 days before: %,d", near.foreshocks().length)
                + near.largest(near.foreshocks()).stream()
                        .mapToObj(row -> ". The largest is " + lag(near, row) + " before")
                        .collect(Collectors.joining())
                + ".");
        near.largest(near.aftershocks())
                .ifPresent(row -> facts.add(Prose.format(
                        "Largest aftershock: %s after; the magnitude gap is %.2f.",
                        lag(near, row), near.magnitude() - near.events().magnitudes()[row])));
        return facts;
    }

    /** What a forecast is of. */
    public static String heading(SequenceForecast forecast) {
        return "Aftershocks of " + MainshockLookup.describe(forecast.events(), forecast.mainshock()) + ", "
                + scope(forecast);
    }

    /** Where and from when a forecast holds. */
    public static String scope(SequenceForecast forecast) {
        AftershockZone zone = forecast.zone();
        return Prose.format(
                "within %.0f km of %.2f°%s, %.2f°%s, from %s UTC",
                zone.radiusKm(),
                Math.abs(zone.latitude()),
                zone.latitude() < 0 ? "S" : "N",
                Math.abs(zone.longitude()),
                zone.longitude() < 0 ? "W" : "E",
                minute(forecast.start()));
    }

    /** What a forecast rests on, for a specialist. */
    public static String basis(SequenceForecast forecast) {
        return forecast.model() instanceof SequenceEtas etas
                ? basis(etas, forecast.zone())
                : basis((ReasenbergJones) forecast.model());
    }

    private static String basis(SequenceEtas model, AftershockZone zone) {
        SequenceModel.Parameters law = model.parameters();
        return Prose.format(
                "Bayesian ETAS with the %s prior and b = 1, fitted to %,d events from M %s up that reached the completeness of their time%s. The posterior has p = %.2f ± %.2f, c = %.2g days,"
                        + " a branching ratio of %.2f ± %.2f, and a = %.2f ± %.2f for the mainshock's direct aftershocks. The counts are those of %,d simulated catalogs.",
                model.prior().name(),
                model.targets(),
                model.least(),
                Double.isFinite(zone.bottomKm())
                        ? Prose.format(", at depths of %.0f to %.0f km", Math.max(0, zone.topKm()), zone.bottomKm())
                        : "",
                law.p().value(),
                law.p().stdError(),
                law.cDays(),
                model.branchingRatio().value(),
                model.branchingRatio().stdError(),
                law.a().value(),
                law.a().stdError(),
                model.catalogs());
    }

    private static String basis(ReasenbergJones model) {
        GenericModel generic = model.generic();
        return Prose.format(
                "Reasenberg-Jones model, %s: a = %.2f ± %.2f. The prior, %s, has a = %.2f ± %.2f, b = %.2f, p = %.2f and c = %.2g days."
                        + " In %.3g days, %,d aftershocks reached the completeness of their time, which falls to M %s. The ranges allow for neither bursts nor an error in p, and so are often too narrow.",
                model.evidence() == ReasenbergJones.Evidence.BAYESIAN ? "Bayesian" : Names.of(model.evidence()),
                model.parameters().a().value(),
                model.parameters().a().stdError(),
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

    /** A zone with no earlier event gives only an upper limit. */
    public static String ordinaryWeek(OrdinaryRate rate, double least) {
        String chance = ForecastPages.chance(rate.probability(least, SequenceForecast.WEEK.days()));
        return chance.matches("(under|over).*") ? chance : (rate.events() == 0 ? "at most about " : "about ") + chance;
    }

    /** The first few of some rows, in time order. */
    public static IntStream listed(int[] largestFirst) {
        return Arrays.stream(largestFirst).limit(MOST_LISTED).sorted();
    }

    public static String listTitle(String title, int[] rows) {
        return title
                + (rows.length > MOST_LISTED
                        ? " (the " + MOST_LISTED + " largest of " + NumberText.count(rows.length) + ")"
                        : "");
    }

    /** Where an event lies with respect to a forecast's zone. */
    public static String place(SequenceForecast forecast, int row) {
        AftershockZone zone = forecast.zone();
        double beyond = zone.distanceKm(forecast.events(), row) - zone.radiusKm();
        if (beyond > 0) {
            return NumberText.count(Math.ceil(beyond)) + " km outside the circle, so not counted";
        }
        return zone.holds(forecast.events(), row)
                ? "inside the circle"
                : "at a depth of " + NumberText.count(forecast.events().depthsKm()[row]) + " km, so not counted";
    }

    public static String minute(long time) {
        return Time.instant(time).toString().replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }

    public static String span(SequenceForecast.Span span) {
        return span.label().substring(2).toLowerCase(Locale.ROOT);
    }

    private static String lag(Vicinity near, int row) {
        return Prose.format("M %s, %.3g days", near.events().magnitudes()[row], Math.abs(near.lagDays(row)));
    }
}
