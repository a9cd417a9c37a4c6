package org.aftershock.report;

import org.aftershock.law.GutenbergRichter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** Figures of what the catalog holds, and how complete it is. */
final class CatalogFigures {
    private static final int MARKED_EVENTS = 60;

    private final ReportData results;

    CatalogFigures(ReportData results) {
        this.results = results;
    }

    Section section() {
        ReportTable largest = largest(results);
        return Section.of(
                "Catalog",
                EpicentreMap.figure(results.table("map_cells"), largest),
                Block.Figure.half(
                        "magnitude-time",
                        "Magnitude against time",
                        "Darker cells hold more events; mainshocks and their aftershocks count only at or above the completeness line.",
                        results.table("magnitude_time").views(cells -> history(cells, largest))),
                Block.Figure.half(
                        "cumulative-count",
                        "Cumulative count",
                        "Only the magnitudes at which the catalog is always complete are counted, so a steady rate gives a straight line. A sudden rise is a sequence.",
                        results.table("magnitude_time").views(this::cumulative)),
                Block.Figure.half(
                        "frequency-magnitude",
                        "Frequency-magnitude distribution",
                        "A complete catalog follows a straight Gutenberg-Richter line, and bends away from it where small events are missed.",
                        results.table("magnitude_frequency").views(this::frequencies)),
                Block.Figure.half(
                        "b-by-year",
                        "b-value by year",
                        "Each year's b above its own completeness, with one standard error; a step often marks a change of network or magnitude scale.",
                        results.table("b_by_year").views(CatalogFigures::bValues)),
                Block.Figure.half(
                        "accounting",
                        "Where every row went",
                        "The bars add up to the rows read; the rejects table lists each rejected row with its line and reason.",
                        results.table("accounting").views(CatalogFigures::accounting)));
    }

    static ReportTable largest(ReportData results) {
        return new ReportTable(
                results.table("large_events").stream().limit(MARKED_EVENTS).toList());
    }

    static String describe(ReportRow event) {
        return "M " + NumberText.fixed(event.number("magnitude"), 1) + ", "
                + event.text("time").replaceFirst("T.*", "") + ", id " + event.text("event_id");
    }

    private Plot history(ReportTable cells, ReportTable largest) {
        double half = cells.first().number("span_days") / Time.DAYS_PER_YEAR / 2;
        double first = cells.least("time") - half;
        double last = cells.most("time") + half;
        Axis time = Axis.of("Time", Axis.Scale.YEAR);
        return new Plot("", time.from(first).to(last), Axis.linear("Magnitude").to(cells.most("magnitude") + 0.4))
                .add(Series.cells(
                        "events",
                        Series.Ramp.COUNT,
                        null,
                        cells.stream()
                                .map(cell -> Series.cell(
                                        cell.number("time") - half,
                                        cell.number("magnitude"),
                                        cell.number("time") + half,
                                        cell.number("magnitude") + 0.1,
                                        cell.number("events")))))
                .add(Kind.RINGS.of(
                        "largest events",
                        Colours.INK,
                        largest.stream()
                                .map(event -> Mark.at(event.number("time"), event.number("magnitude"))
                                        .sized(3)
                                        .labelled(describe(event)))))
                .add(Kind.LINE.of(
                        "completeness",
                        Colours.RED,
                        results.table("completeness").stream()
                                .flatMap(period -> DoubleStream.of(
                                                period.has("start") ? period.number("start") : first,
                                                period.has("end") ? period.number("end") : last)
                                        .mapToObj(year -> Mark.at(
                                                Math.max(first, Math.min(last, year)), period.number("magnitude"))))));
    }

    private Plot cumulative(ReportTable cells) {
        double least = results.table("completeness").most("magnitude");
        double half = cells.first().number("span_days") / Time.DAYS_PER_YEAR / 2;
        List<Mark> marks = new ArrayList<>(List.of(Mark.at(cells.least("time") - half, 0)));
        for (ReportTable moment : cells.where(cell -> !Magnitudes.exceeds(least, cell.number("magnitude")))
                .sortedBy("time")
                .groups("time")) {
            double before = marks.get(marks.size() - 1).y();
            marks.add(Mark.at(moment.most("time") - half, before));
            marks.add(Mark.at(
                    moment.most("time") + half,
                    before + moment.numbers("events").sum()));
        }
        return new Plot(
                        "",
                        Axis.of("Time", Axis.Scale.YEAR),
                        Axis.linear("Events so far").from(0))
                .add(Kind.LINE.of(
                        Double.isNaN(least) ? "all events" : "M ≥ " + NumberText.magnitude(least),
                        Colours.BLUE,
                        marks.stream()));
    }

    /** The Gutenberg-Richter line of the bins that are complete at all times, by maximum likelihood for counts in tenths. */
    private static Series law(ReportTable complete) {
        double events = complete.numbers("events").sum();
        double first = complete.least("magnitude");
        double excess = complete.stream()
                .mapToDouble(bin -> bin.number("events") * (bin.number("magnitude") - first))
                .sum();
        double b = GutenbergRichter.likeliestB(excess / events, 0.1);
        return Kind.DASHED.of(
                "b = " + NumberText.fixed(b, 2) + " where always complete",
                Colours.INK,
                events < 25 || !Double.isFinite(b)
                        ? Stream.empty()
                        : Stream.of(Mark.at(first, events), Mark.at(first + Math.log10(events) / b, 1)));
    }

    private Plot frequencies(ReportTable bins) {
        Plot plot = new Plot("", Axis.linear("Magnitude"), Axis.log("Number of events"))
                .add(Kind.POINTS.of(
                        "in a 0.1 bin",
                        Colours.GREY,
                        bins.marks("magnitude", "events")
                                .map(mark -> mark.sized(2.6).hollowIf(true))))
                .add(Kind.POINTS.of(
                        "in it and above",
                        Colours.BLUE,
                        bins.marks("magnitude", "cumulative").map(mark -> mark.sized(3.2))));
        ReportTable periods = results.table("completeness");
        plot.add(law(bins.where(bin -> Magnitudes.reaches(bin.number("magnitude"), periods.most("magnitude")))));
        DoubleStream.of(periods.least("magnitude"), periods.most("magnitude"))
                .distinct()
                .forEach(magnitude -> plot.add(Series.upright(
                        periods.least("magnitude") < periods.most("magnitude")
                                ? "range of completeness"
                                : "completeness",
                        Colours.RED,
                        magnitude)));
        return plot;
    }

    private static Plot bValues(ReportTable years) {
        Plot plot = new Plot("", Axis.of("Time", Axis.Scale.YEAR), Axis.linear("Gutenberg-Richter b"))
                .orElse("No year has a b-value.");
        years.where(year -> !year.has("b")).groups("note").stream()
                .limit(3)
                .forEach(same -> plot.note((same.rows().size() > 1
                                ? same.rows().size() + " years"
                                : same.first().text("year"))
                        + ": " + same.first().note() + "."));
        return plot.add(Kind.POINTS
                .of(
                        "b",
                        Colours.BLUE,
                        years.stream()
                                .map(year -> year.mark("year", "b")
                                        .within(
                                                year.number("b") - year.number("std_error"),
                                                year.number("b") + year.number("std_error"))
                                        .sized(3.2)
                                        .labelled(NumberText.count(year.number("events_above_mc")) + " events of M ≥ "
                                                + NumberText.magnitude(year.number("mc")))))
                .unlisted());
    }

    private static Plot accounting(ReportTable all) {
        List<ReportRow> fates =
                all.where(row -> !row.text("outcome").equals("read")).rows();
        double read = all.where("outcome", "read").most("rows");
        List<String> names = fates.stream()
                .map(row -> NumberText.count(row.number("rows")) + " "
                        + (row.has("reason") ? row.text("reason") : row.text("outcome")))
                .toList();
        return new Plot(
                        "",
                        Axis.linear("Share of the " + NumberText.count(read) + " rows read (%)")
                                .from(0)
                                .to(100),
                        Axis.rows(names))
                .add(Kind.BARS
                        .of(
                                "rows",
                                Colours.GREY,
                                IntStream.range(0, fates.size())
                                        .mapToObj(i -> Mark.at(
                                                        100 * fates.get(i).number("rows") / read, i)
                                                .coloured(Map.of("kept", Colours.BLUE, "rejected", Colours.RED)
                                                        .getOrDefault(
                                                                fates.get(i).text("outcome"), Colours.GREY))
                                                .labelled(fates.get(i).text("outcome"))))
                        .unlisted());
    }
}
