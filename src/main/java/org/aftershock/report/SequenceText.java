package org.aftershock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Names;
import org.aftershock.forecast.AftershockZone;
import org.aftershock.forecast.GenericModel;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceForecast;

/** The sentences on one sequence and its forecast, for the pages and the terminal. */
public final class SequenceText {
    public static final String DISCLAIMER =
            "This is a statistical forecast. It is not a prediction, and not an official advisory.";

    private SequenceText() {}

    /** The mainshock, its foreshocks and its largest aftershock. */
    public static List<String> facts(Vicinity near) {
        List<String> facts = new ArrayList<>();
        facts.add(String.format(
                Locale.ROOT,
                "Mainshock: %s. Events within %.1f km of it are followed for %.2f days.",
                MainshockLookup.describe(near.events(), near.mainshock()),
                near.radiusKm(),
                near.days()));
        facts.add(String.format(Locale.ROOT, "Foreshocks in the 30 days before: %,d", near.foreshocks().length)
                + near.largest(near.foreshocks()).stream()
                        .mapToObj(row -> ". The largest is " + lag(near, row) + " before")
                        .collect(Collectors.joining())
                + ".");
        near.largest(near.aftershocks())
                .ifPresent(row -> facts.add(String.format(
                        Locale.ROOT,
                        "Largest aftershock: %s after; the magnitude gap is %.2f.",
                        lag(near, row),
                        near.magnitude() - near.events().magnitudes()[row])));
        return facts;
    }

    /** Where and from when a forecast holds. */
    public static String scope(SequenceForecast forecast) {
        AftershockZone zone = forecast.zone();
        return String.format(
                Locale.ROOT,
                "within %.0f km of %.2f°%s, %.2f°%s, from %.16s UTC",
                zone.radiusKm(),
                Math.abs(zone.latitude()),
                zone.latitude() < 0 ? "S" : "N",
                Math.abs(zone.longitude()),
                zone.longitude() < 0 ? "W" : "E",
                Time.instant(forecast.start()).toString().replace('T', ' '));
    }

    /** What a forecast rests on, for a specialist. */
    public static String basis(SequenceForecast forecast) {
        ReasenbergJones model = (ReasenbergJones) forecast.model();
        GenericModel generic = model.generic();
        return String.format(
                Locale.ROOT,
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

    public static String span(SequenceForecast.Span span) {
        return span.label().substring(2).toLowerCase(Locale.ROOT);
    }

    private static String lag(Vicinity near, int row) {
        return String.format(
                Locale.ROOT, "M %s, %.3g days", near.events().magnitudes()[row], Math.abs(near.lagDays(row)));
    }
}
