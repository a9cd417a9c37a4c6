package org.aftershock.cli;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.contract.Names;
import org.aftershock.contract.TableValues;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.report.ForecastPages;
import org.aftershock.report.SequenceText;

/** Forecasts as text for the terminal. */
final class ForecastSummary {
    private ForecastSummary() {}

    static void print(SequenceForecast forecast, PrintWriter out) {
        AlignedTable.wrap(
                out,
                "",
                "Aftershocks of " + MainshockLookup.describe(forecast.events(), forecast.mainshock()) + ", "
                        + SequenceText.scope(forecast));
        boolean known = forecast.happened(SequenceForecast.SPANS.get(0), Double.MAX_VALUE)
                .isPresent();
        AlignedTable table = new AlignedTable(
                "lr", List.of("next", "from M", "chance of one or more", "median", "95% range", known ? "came" : ""));
        for (SequenceForecast.Span span : SequenceForecast.SPANS) {
            for (double least : forecast.magnitudes()) {
                CountDistribution counts = forecast.counts(span, least);
                table.add(List.of(
                        least == forecast.magnitudes().get(0) ? SequenceText.span(span) : "",
                        TableValues.plain(least),
                        ForecastPages.chance(counts.probability()),
                        AlignedTable.fixed((double) counts.fractile(0.5), 0),
                        AlignedTable.interval((double) counts.fractile(0.025), (double) counts.fractile(0.975), 0),
                        forecast.happened(span, least).stream()
                                .mapToObj(count -> AlignedTable.fixed((double) count, 0))
                                .collect(Collectors.joining())));
            }
        }
        out.println();
        table.print(out);
        out.println();
        AlignedTable.wrap(out, "", SequenceText.basis(forecast));
        if (forecast.model() instanceof ReasenbergJones model) {
            AlignedTable.wrap(
                    out,
                    "",
                    Stream.of(ReasenbergJones.Evidence.values())
                            .map(evidence -> Names.of(evidence) + " "
                                    + ForecastPages.chance(forecast.by(model.by(evidence))
                                            .counts(SequenceForecast.SPANS.get(1), 5)
                                            .probability()))
                            .collect(Collectors.joining(
                                    ", ", "The chance of M 5 or more in the next week, by each model: ", ".")));
        }
        out.println(SequenceText.DISCLAIMER);
    }

    /** Prints nothing if there are no rows. */
    static void print(List<EtasForecast.OutlookRow> rows, PrintWriter out) {
        if (rows.isEmpty()) {
            return;
        }
        out.printf(
                Locale.ROOT,
                "%nForecast for the whole region from %s to %s, by %,d ETAS catalogs%n",
                rows.get(0).start().truncatedTo(ChronoUnit.MINUTES),
                rows.get(0).end().truncatedTo(ChronoUnit.MINUTES),
                rows.get(0).catalogs());
        AlignedTable table = new AlignedTable(
                "r",
                List.of(
                        "from M",
                        "chance of one or more",
                        "median",
                        "95% range",
                        rows.get(0).observed() == null ? "" : "came"));
        rows.forEach(row -> table.add(List.of(
                TableValues.plain(row.magnitude()),
                ForecastPages.chance(row.probability(), (double) row.catalogs()),
                AlignedTable.fixed((double) row.median(), 0),
                AlignedTable.interval((double) row.low(), (double) row.high(), 0),
                Objects.toString(row.observed(), ""))));
        table.print(out);
        out.println(SequenceText.DISCLAIMER);
    }
}
