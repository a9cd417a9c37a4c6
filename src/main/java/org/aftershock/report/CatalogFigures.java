package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness.PeriodRow;
import org.aftershock.catalog.MagnitudeCounts.FrequencyRow;
import org.aftershock.catalog.MagnitudeCounts.YearRow;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.ingest.Accounting.AccountingRow;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.partition.layout.Overview.LargeEvent;
import org.aftershock.partition.layout.Overview.TimeCell;
import org.aftershock.report.ReportTable.Numeric;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** Figures of what the catalog holds, and how complete it is. */
record CatalogFigures(ReportData results) {
    private static final int MARKED_EVENTS = 60;
    private static final Numeric<TimeCell> YEAR = cell -> Axis.year(cell.time());

    Section section() {

        return Section.of(
                "Catalog",
                EpicentreMap.figure(results),
                Block.Figure.half(
                        "magnitude-time",
                        "Magnitude against time",
                        "Darker cells hold more events; mainshocks and their aftershocks count only at or above the completeness line.",
                        results.rows(TimeCell.class).views(this::history)),
                Block.Figure.half(
                        "cumulative-count",
                        "Cumulative count",
                        "Only the magnitudes at which the catalog is always complete are counted, so a steady rate gives a straight line. A sudden rise is a sequence.",
                        results.rows(TimeCell.class).views(this::cumulative)),
                Block.Figure.half(
                        "frequency-magnitude",
                        "Frequency-magnitude distribution",
                        "A complete catalog follows a straight Gutenberg-Richter line, and bends away from it where small events are missed.",
                        results.rows(FrequencyRow.class).views(this::frequencies)),
                Block.Figure.half(
                        "b-by-year",
                        "b-value by year",
                        "Each year's b above its own completeness, with one standard error; a step often marks a change of network or magnitude scale.",
                        results.rows(YearRow.class).views(CatalogFigures::bValues)),
                Block.Figure.half(
                        "accounting",
                        "Where every row went",
                        "The bars add up to the rows read; a run's rejects table lists each rejected row with its line and reason.",
                        results.rows(AccountingRow.class).views(CatalogFigures::accounting)));
    }

    static ReportTable<LargeEvent> largest(ReportData results) {
        return ReportTable.of(results.rows(LargeEvent.class).stream().limit(MARKED_EVENTS));
    }

    static String describe(LargeEvent event) {
        return "M " + NumberText.fixed(event.magnitude(), 1) + ", " + NumberText.date(event.time()) + ", id "
                + event.eventId();
    }

    private Plot history(ReportTable<TimeCell> cells) {
        double half = cells.first().spanDays() / Time.DAYS_PER_YEAR / 2;
        double first = cells.least(YEAR) - half;
        double last = cells.most(YEAR) + half;

        Stream<float[]> counts = cells.map(cell -> {
            double year = Axis.year(cell.time());
            return Series.cell(
                    year - half, cell.magnitude(), year + half, cell.magnitude() + 0.1, (double) cell.events());
        });
        Stream<Mark> largest = largest(results)
                .map(event -> Mark.at(Axis.year(event.time()), event.magnitude())
                        .sized(3)
                        .labelled(describe(event)));
        Stream<Mark> completeness = results.rows(PeriodRow.class).stream()
                .flatMap(period -> DoubleStream.of(
                                period.start() == null ? first : Axis.year(period.start()),
                                period.end() == null ? last : Axis.year(period.end()))
                        .mapToObj(year -> Mark.at(Math.max(first, Math.min(last, year)), period.magnitude())));
        Axis magnitude = Axis.linear("Magnitude").to(cells.most(TimeCell::magnitude) + 0.4);
        return new Plot(Axis.years().from(first).to(last), magnitude)
                .add(Series.cells("events", Series.Ramp.COUNT, null, counts))
                .add(Kind.RINGS.of("largest events", Colours.INK, largest))
                .add(Kind.LINE.of("completeness", Colours.RED, completeness));
    }

    private Plot cumulative(ReportTable<TimeCell> cells) {
        double least = results.rows(PeriodRow.class).most(PeriodRow::magnitude);
        double half = cells.first().spanDays() / Time.DAYS_PER_YEAR / 2;
        List<Mark> marks = new ArrayList<>(List.of(Mark.at(cells.least(YEAR) - half, 0)));
        for (ReportTable<TimeCell> moment : cells.where(cell -> !Magnitudes.exceeds(least, cell.magnitude()))
                .sortedBy(YEAR)
                .groups(TimeCell::time)) {
            double before = marks.get(marks.size() - 1).y();
            marks.add(Mark.at(moment.first(YEAR) - half, before));
            marks.add(Mark.at(
                    moment.first(YEAR) + half,
                    before + moment.numbers(TimeCell::events).sum()));
        }
        return new Plot(Axis.years(), Axis.linear("Events so far").from(0))
                .add(Kind.LINE.of(
                        Double.isNaN(least) ? "all events" : "M ≥ " + NumberText.magnitude(least),
                        Colours.BLUE,
                        marks.stream()));
    }

    /** The Gutenberg-Richter line of the bins that are complete at all times, by maximum likelihood for counts in tenths. */
    private static Series law(ReportTable<FrequencyRow> complete) {
        double events = complete.numbers(FrequencyRow::events).sum();
        double first = complete.least(FrequencyRow::magnitude);
        double excess = complete.numbers(bin -> bin.events() * (bin.magnitude() - first))
                .sum();
        double b = GutenbergRichter.likeliestB(excess / events, 0.1);
        return Kind.DASHED.of(
                "b = " + NumberText.fixed(b, 2) + " where always complete",
                Colours.INK,
                events < 25 || !Double.isFinite(b) ? Stream.empty() : EventPlots.gutenbergRichter(first, events, b));
    }

    private Plot frequencies(ReportTable<FrequencyRow> bins) {
        Stream<Mark> each = bins.marks(FrequencyRow::magnitude, FrequencyRow::events)
                .map(mark -> mark.sized(2.6).hollowIf(true));
        Stream<Mark> above =
                bins.marks(FrequencyRow::magnitude, FrequencyRow::cumulative).map(mark -> mark.sized(3.2));
        Plot plot = new Plot(Axis.linear("Magnitude"), Axis.log("Number of events"))
                .add(Kind.POINTS.of("in a 0.1 bin", Colours.GREY, each))
                .add(Kind.POINTS.of("in it and above", Colours.BLUE, above));
        double least = results.rows(PeriodRow.class).least(PeriodRow::magnitude);
        double most = results.rows(PeriodRow.class).most(PeriodRow::magnitude);
        plot.add(law(bins.where(bin -> Magnitudes.reaches(bin.magnitude(), most))));
        String name = least < most ? "range of completeness" : "completeness";
        DoubleStream.of(least, most).distinct().forEach(mc -> plot.add(Series.upright(name, Colours.RED, mc)));
        return plot;
    }

    private static Plot bValues(ReportTable<YearRow> years) {
        Plot plot = new Plot(Axis.years(), Axis.linear("Gutenberg-Richter b")).orElse("No year has a b-value.");
        years.where(year -> year.b() == null).groups(YearRow::note).stream()
                .limit(3)
                .forEach(same -> plot.note((same.rows().size() > 1
                                ? same.rows().size() + " years"
                                : same.first().year())
                        + ": " + same.first().note() + "."));
        Stream<Mark> marks = years.map(year -> Mark.at(year.year(), year.b())
                .plusOrMinus(year.stdError())
                .sized(3.2)
                .labelled(NumberText.count(year.eventsAboveMc()) + " events of M ≥ "
                        + NumberText.magnitude(orNaN(year.mc()))));
        return plot.add(Kind.POINTS.of("b", Colours.BLUE, marks).unlisted());
    }

    private static Plot accounting(ReportTable<AccountingRow> all) {
        List<AccountingRow> fates =
                all.where(row -> !row.outcome().equals("read")).rows();
        double read = all.where(AccountingRow::outcome, "read").most(AccountingRow::rows);
        List<String> names = Lists.map(
                fates,
                row -> NumberText.count(row.rows()) + " " + Objects.requireNonNullElse(row.reason(), row.outcome()));
        Map<String, String> colours = Map.of("kept", Colours.BLUE, "rejected", Colours.RED);
        Stream<Mark> bars = IntStream.range(0, fates.size())
                .mapToObj(i -> Mark.at(100.0 * fates.get(i).rows() / read, i)
                        .coloured(colours.getOrDefault(fates.get(i).outcome(), Colours.GREY))
                        .labelled(fates.get(i).outcome()));
        Axis share = Axis.linear("Share of the " + NumberText.count(read) + " rows read (%)");
        return new Plot(share.from(0).to(100), Axis.rows(names))
                .add(Kind.BARS.of("rows", Colours.GREY, bars).unlisted());
    }
}
