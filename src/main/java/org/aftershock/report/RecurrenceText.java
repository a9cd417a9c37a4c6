package org.aftershock.report;

import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.forecast.recurrence.MethodRates;
import org.aftershock.forecast.recurrence.ZoneRates;
import org.jspecify.annotations.Nullable;

/** The words and tables of a recurrence, for the page and the terminal. */
public final class RecurrenceText {
    public static final String ZONES = "Yearly rates from each zone's least magnitude up, with one standard error";
    public static final List<String> ZONE_HEADINGS =
            List.of("<Zone", "Events", "From M", "b", "a", "Per year", "Largest", "<Note");
    public static final String PERIODS =
            "Return periods in years, by the line, with 95% intervals; * where the counts contradict it";
    public static final String METHODS = "How declustering moves the whole area's b and rate";

    private static final int MOST_MAGNITUDES = 5;

    private RecurrenceText() {}

    public static String method(String declustering, boolean estimated) {
        return (declustering.equals("none")
                        ? "No event is removed."
                        : "The catalog is declustered by " + declustering + ".")
                + " b and the rates are Weichert's, over "
                + (estimated
                        ? "the estimated periods of completeness, from the least magnitude at which each zone's counts are straight."
                        : "the stated periods of completeness.");
    }

    public static List<String> cells(ZoneRates zone) {
        return List.of(
                zone.name(),
                NumberText.count(zone.events()),
                NumberText.magnitude(zone.minMagnitude()),
                NumberText.plusOrMinus(zone.b(), zone.bError(), 3),
                NumberText.fixed(zone.a(), 2),
                NumberText.brief(zone.ratePerYear())
                        + (zone.rateError() == null ? "" : " ± " + NumberText.significant(zone.rateError(), 2)),
                NumberText.fixed(zone.largestMagnitude(), 1),
                Objects.toString(zone.note(), ""));
    }

    /** The magnitudes of the table of return periods: the largest few that any zone has. */
    private static List<Double> magnitudes(List<ZoneRates> zones) {
        List<Double> all = zones.stream()
                .flatMap(zone -> zone.returnPeriods().stream())
                .map(ZoneRates.ReturnPeriod::magnitude)
                .distinct()
                .sorted()
                .toList();
        return all.subList(Math.max(0, all.size() - MOST_MAGNITUDES), all.size());
    }

    public static List<String> periodHeadings(List<ZoneRates> zones) {
        return Lists.concat(
                List.of("<Zone"), Lists.map(magnitudes(zones), magnitude -> "M " + NumberText.magnitude(magnitude)));
    }

    public static List<List<String>> periods(List<ZoneRates> zones) {
        List<Double> magnitudes = magnitudes(zones);
        return Lists.map(
                Lists.where(zones, zone -> !zone.returnPeriods().isEmpty()),
                zone -> Lists.concat(
                        List.of(zone.name()),
                        Lists.map(
                                magnitudes,
                                magnitude -> Lists.first(
                                                zone.returnPeriods(), period -> period.magnitude() == magnitude)
                                        .map(period -> years(period.years()) + " (" + years(period.low()) + "–"
                                                + years(period.high()) + ")" + (period.contradictsLine() ? "*" : ""))
                                        .orElse(NumberText.NONE))));
    }

    public static List<String> methodHeadings(List<MethodRates> methods) {
        return List.of(
                "<Declustering",
                "Events",
                "b",
                "Per year",
                "Years to an M "
                        + (methods.isEmpty()
                                ? ""
                                : NumberText.magnitude(methods.get(0).magnitude())));
    }

    public static List<String> cells(MethodRates row) {
        return List.of(
                row.method(),
                NumberText.count(row.events()),
                NumberText.plusOrMinus(row.b(), row.bError(), 3),
                NumberText.brief(row.ratePerYear()),
                years(row.returnYears()));
    }

    /** The range over the ways of declustering, which the errors leave out. */
    public static List<String> spread(List<MethodRates> methods) {
        ReportTable<MethodRates> all = new ReportTable<>(methods);
        return all.isEmpty()
                ? List.of()
                : List.of(
                        "The choice of declustering moves b from "
                                + NumberText.range(
                                        all.least(MethodRates::b),
                                        all.most(MethodRates::b),
                                        end -> NumberText.fixed(end, 2))
                                + ", and the rate from "
                                + NumberText.range(
                                        all.least(MethodRates::ratePerYear),
                                        all.most(MethodRates::ratePerYear),
                                        NumberText::brief)
                                + " a year. The errors leave that out, and take the counted events for independent. Declustering flattens the line, which can even raise its rate of large events.");
    }

    private static String years(@Nullable Double value) {
        return NumberText.significant(value, 2);
    }
}
