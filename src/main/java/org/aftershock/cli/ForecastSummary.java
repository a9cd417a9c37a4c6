package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.contract.TableValues;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.SequenceForecastRow;
import org.aftershock.report.ForecastPages;
import org.aftershock.report.SequenceText;
import org.aftershock.store.ForecastArchive;
import org.aftershock.store.Output;

/** Forecasts as text for the terminal. */
final class ForecastSummary {
    private ForecastSummary() {}

    static void print(SequenceForecast forecast, PrintWriter out) {
        AlignedTable.wrap(out, "", SequenceText.heading(forecast));
        boolean known =
                forecast.happened(SequenceForecast.DAY, Double.MAX_VALUE).isPresent();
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
        forecast.ordinary()
                .ifPresent(rate -> out.println("In an ordinary week there, the chance of M 5 or more is "
                        + SequenceText.ordinaryWeek(rate, SequenceForecast.DAMAGING) + "."));
        large("Other large events so far", forecast, forecast.largeSoFar(), out);
        large("Large events that then came, within a year", forecast, forecast.largeLater(), out);
        AlignedTable.wrap(out, "", SequenceText.basis(forecast));
        if (forecast.model() instanceof ReasenbergJones model) {
            AlignedTable.wrap(
                    out,
                    "",
                    Stream.of(ReasenbergJones.Evidence.values())
                            .map(evidence -> Names.of(evidence) + " "
                                    + ForecastPages.chance(forecast.by(model.by(evidence))
                                            .counts(SequenceForecast.WEEK, 5)
                                            .probability()))
                            .collect(Collectors.joining(
                                    ", ", "The chance of M 5 or more in the next week, by each model: ", ".")));
        }
        out.println(SequenceText.DISCLAIMER);
    }

    private static void large(String title, SequenceForecast forecast, int[] rows, PrintWriter out) {
        if (rows.length > 0) {
            out.println(SequenceText.listTitle(title, rows) + ":");
            SequenceText.listed(rows)
                    .forEach(row -> out.println("  " + MainshockLookup.describe(forecast.events(), row) + ", "
                            + SequenceText.place(forecast, row)));
        }
    }

    /** Whatever forecasts a run has issued. */
    static void print(Output run, PrintWriter out) throws IOException {
        print(run.rows(EtasForecast.OutlookRow.class), out);
        List<SequenceForecastRow> weeks = run.rows(SequenceForecastRow.class).stream()
                .filter(row ->
                        row.days() == SequenceForecast.WEEK.days() && row.magnitude() == SequenceForecast.DAMAGING)
                .toList();
        if (!weeks.isEmpty()) {
            out.printf(
                    "%nActive sequences, with their pages in %s%n", run.folder().resolve(ForecastArchive.FOLDER));
            AlignedTable table = new AlignedTable("lrrl", List.of("mainshock (UTC)", "M", "M 5 within a week", "page"));
            weeks.forEach(row -> table.add(List.of(
                    SequenceText.minute(Time.micros(row.mainshockTime())),
                    AlignedTable.fixed(row.mainshockMagnitude(), 1),
                    ForecastPages.chance(row.probability()),
                    row.file() + ".html")));
            table.print(out);
            out.println(SequenceText.DISCLAIMER);
        }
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
