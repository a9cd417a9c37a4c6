package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.TableValues;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.EtasForecast.OutlookRow;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;

/** Forecasts as pages that a non-specialist can read. */
public final class ForecastPages {
    private ForecastPages() {}

    /** A probability in words that claim no more precision than it has. */
    public static String chance(double probability) {
        if (probability > 0.99) {
            return "over 99%";
        }
        if (probability < 1e-5) {
            return "under 1 in 100,000";
        }
        return probability >= 0.0095
                ? Math.round(100 * probability) + "%"
                : "1 in "
                        + NumberText.count(new BigDecimal(1 / probability)
                                .round(new MathContext(1))
                                .doubleValue());
    }

    /** A share of simulated catalogs says nothing under a few of them. */
    public static String chance(double share, double catalogs) {
        return share * catalogs < 3 ? "under " + chance(3 / catalogs) : chance(share);
    }

    public static Page of(SequenceForecast forecast, List<String> warnings) {
        SequenceForecast.Span lead = forecast.advisory();
        double mainshock = forecast.magnitude();
        CountDistribution felt = forecast.counts(lead, 3);
        List<String> summary = List.of(
                "In the next " + SequenceText.span(lead)
                        + ", the chance of an aftershock of magnitude 5 or more, which can cause damage, is "
                        + chance(forecast.counts(lead, 5).probability())
                        + ". The chance of an earthquake larger than the mainshock is "
                        + chance(forecast.counts(lead, mainshock).probability()) + ".",
                "Expect " + NumberText.count(felt.fractile(0.025)) + " to " + NumberText.count(felt.fractile(0.975))
                        + " aftershocks of magnitude 3 or more, which can be felt nearby. Aftershocks become rarer with time, but not smaller, and a large one raises the chances again.",
                "This holds " + SequenceText.scope(forecast) + ". " + SequenceText.DISCLAIMER);
        List<String> headings = Stream.concat(
                        Stream.of("<Magnitude"),
                        SequenceForecast.SPANS.stream().map(span -> "Next " + SequenceText.span(span)))
                .toList();
        Function<BiFunction<SequenceForecast.Span, Double, String>, Stream<List<String>>> rows =
                cell -> forecast.magnitudes().stream()
                        .map(least -> Stream.concat(
                                        Stream.of(TableValues.plain(least) + " or more"
                                                + (least == mainshock ? " (the mainshock's)" : "")),
                                        SequenceForecast.SPANS.stream().map(span -> cell.apply(span, least)))
                                .toList());
        return new Page(
                "Aftershock forecast",
                String.format(
                        Locale.ROOT,
                        "After the magnitude %.1f earthquake of %.16s UTC",
                        mainshock,
                        Time.instant(forecast.origin()).toString().replace('T', ' ')),
                List.of(Section.of(
                        "Forecast",
                        TextBlocks.plain(null, summary),
                        TextBlocks.warnings(warnings),
                        Block.Listing.table(
                                "The chance of at least one earthquake",
                                true,
                                headings,
                                rows.apply((span, least) ->
                                        chance(forecast.counts(span, least).probability()))),
                        Block.Listing.table(
                                "How many to expect, 19 times in 20", true, headings, rows.apply((span, least) -> {
                                    CountDistribution counts = forecast.counts(span, least);
                                    return NumberText.count(counts.fractile(0.025)) + " to "
                                            + NumberText.count(counts.fractile(0.975))
                                            + forecast.happened(span, least).stream()
                                                    .mapToObj(count -> " (" + NumberText.count(count) + " came)")
                                                    .collect(Collectors.joining());
                                })),
                        Block.Figure.half(
                                "so-far",
                                "The aftershocks so far",
                                "Small ones are missed at first. The forecast counts those above the line.",
                                Stream.of(soFar(forecast))),
                        Block.Figure.half(
                                "chances",
                                "Chances by magnitude",
                                "Each step up in magnitude is about ten times as rare.",
                                Stream.of(chances(forecast))),
                        TextBlocks.plain("For specialists", List.of(SequenceText.basis(forecast))))));
    }

    /** The page of an ETAS forecast on its own. */
    public static Page of(String source, ReportData tables, List<String> warnings) {
        return new Page(
                "Earthquake forecast",
                "From the ETAS fit in " + NumberText.fileName(source),
                List.of(section(tables, warnings)));
    }

    static Section section(ReportData tables, List<String> warnings) {
        ReportTable<OutlookRow> outlook = tables.rows(OutlookRow.class);
        return outlook.isEmpty()
                ? Section.of("Forecast")
                : Section.of(
                        "Forecast",
                        TextBlocks.plain(
                                null,
                                List.of(
                                        "For the whole region, from "
                                                + minute(outlook.first().start().toString()) + " to "
                                                + minute(outlook.first().end().toString()) + " UTC, by "
                                                + NumberText.count(outlook.most(OutlookRow::catalogs))
                                                + " simulated continuations of the catalog.",
                                        SequenceText.DISCLAIMER)),
                        TextBlocks.warnings(warnings),
                        Block.Listing.table(
                                "Chances and numbers",
                                true,
                                List.of("<Magnitude", "Chance of at least one", "Median", "19 times in 20", "Came"),
                                outlook.stream()
                                        .map(row -> List.of(
                                                NumberText.magnitude(row.magnitude()) + " or more",
                                                chance(row.probability(), (double) row.catalogs()),
                                                NumberText.count(row.median()),
                                                NumberText.count(row.low()) + " to " + NumberText.count(row.high()),
                                                row.observed() != null ? NumberText.count(row.observed()) : ""))),
                        EpicentreMap.expected(tables, outlook.least(OutlookRow::magnitude)));
    }

    private static String minute(String time) {
        return time.substring(0, time.indexOf('T') + 6).replace('T', ' ');
    }

    private static Plot soFar(SequenceForecast forecast) {
        Events events = forecast.soFar();
        return new Plot(
                        "",
                        Axis.log("Days since the mainshock"),
                        Axis.linear("Magnitude")
                                .to(Math.max(
                                                forecast.magnitude(),
                                                Arrays.stream(events.magnitudes())
                                                        .max()
                                                        .orElse(0))
                                        + 0.3))
                .add(Kind.POINTS.of(
                        events.size() > 2000 ? "the 2,000 largest aftershocks" : "aftershocks",
                        Colours.BLUE,
                        Arrays.stream(events.largestFirst())
                                .limit(2000)
                                .mapToObj(i -> Mark.at(
                                                Time.days(events.times()[i] - forecast.origin()),
                                                events.magnitudes()[i])
                                        .sized(2.2))))
                .add(Kind.DASHED.of(
                        "all are recorded from here up",
                        Colours.RED,
                        IntStream.rangeClosed(0, 40)
                                .mapToDouble(k -> Math.min(1e-3, forecast.days() / 10)
                                        * Math.pow(forecast.days() / Math.min(1e-3, forecast.days() / 10), k / 40.0))
                                .mapToObj(lag ->
                                        Mark.at(lag, forecast.detection().completeness(forecast.magnitude(), lag)))))
                .orElse("No time has passed yet.");
    }

    private static Plot chances(SequenceForecast forecast) {
        Plot plot = new Plot(
                "",
                Axis.linear("Magnitude"),
                Axis.linear("Chance of one this large or larger (%)").from(0).to(100));
        for (int k = 0; k < SequenceForecast.SPANS.size(); k++) {
            SequenceForecast.Span span = SequenceForecast.SPANS.get(k);
            plot.add(Kind.LINE.of(
                    "next " + SequenceText.span(span),
                    Colours.ordered(k, SequenceForecast.SPANS.size() + 1),
                    DoubleStream.iterate(3, m -> m <= Math.max(7, forecast.magnitude()), m -> m + 0.2)
                            .mapToObj(m ->
                                    Mark.at(m, 100 * forecast.counts(span, m).probability()))));
        }
        return plot;
    }
}
