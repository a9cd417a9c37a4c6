package org.aftershock.report;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.forecast.recurrence.MethodRates;
import org.aftershock.forecast.recurrence.SmoothedRates;
import org.aftershock.forecast.recurrence.ZoneRates;
import org.aftershock.numeric.Vectors;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The page of {@code recurrence --report}.
 *
 * @param outlines of the zones, each as longitude and latitude in turn
 */
public record RecurrencePage(
        List<ZoneRates> zones, List<MethodRates> methods, Optional<SmoothedRates> smoothed, List<double[]> outlines) {
    /** The map leaves blank the cells under this share of the fullest. */
    private static final double FAINTEST = 1e-3;

    public Page of(String source, String method, List<String> warnings) {
        return new Page(
                "How often earthquakes come",
                source,
                List.of(Section.of(
                        "Result",
                        TextBlocks.plain(null, Lists.concat(List.of(method), RecurrenceText.spread(methods))),
                        TextBlocks.warnings(warnings),
                        Block.Listing.table(
                                RecurrenceText.ZONES,
                                true,
                                RecurrenceText.ZONE_HEADINGS,
                                zones.stream().map(RecurrenceText::cells)),
                        Block.Figure.half(
                                "recurrence",
                                "Observed rates against the line",
                                "Each magnitude's events are divided by its own complete years. Bars are one standard error; the points share their events.",
                                zones.stream().map(RecurrencePage::rates)),
                        smoothed.map(this::map).orElse(TextBlocks.plain(null, List.of())),
                        Block.Listing.table(
                                RecurrenceText.PERIODS,
                                true,
                                RecurrenceText.periodHeadings(zones),
                                RecurrenceText.periods(zones).stream()),
                        Block.Listing.table(
                                RecurrenceText.METHODS,
                                true,
                                RecurrenceText.methodHeadings(methods),
                                methods.stream().map(RecurrenceText::cells)))));
    }

    private static Plot rates(ZoneRates zone) {
        ReportTable<ZoneRates.RateBin> bins = new ReportTable<>(zone.bins());
        Stream<Mark> observed = bins.where(bin -> bin.events() > 0)
                .map(bin -> Mark.at(bin.magnitude(), bin.observedRate())
                        .within(
                                bin.observedRate() * Math.exp(-bin.observedError() / bin.observedRate()),
                                bin.observedRate() + bin.observedError())
                        .sized(3)
                        .labelled(NumberText.count(bin.events()) + " events in " + NumberText.brief(bin.years())
                                + " years"));
        return new Plot(zone.name(), Axis.linear("Magnitude"), Axis.log("Events a year, of this magnitude and up"))
                .orElse("The zone has no complete event.")
                .add(Kind.LINE.of(
                        "b = " + NumberText.plusOrMinus(zone.b(), zone.bError(), 2),
                        Colours.RED,
                        bins.marks(ZoneRates.RateBin::magnitude, ZoneRates.RateBin::fittedRate)))
                .add(Kind.POINTS.of("observed", Colours.BLUE, observed))
                .note("Counted from "
                        + String.join(
                                ", ",
                                Lists.map(
                                        zone.completeness(),
                                        period -> "M " + NumberText.magnitude(period.magnitude()) + " since "
                                                + NumberText.date(Objects.requireNonNull(period.start()))))
                        + ".")
                .note(zone.note() == null ? null : NumberText.sentence(zone.note()));
    }

    private Block map(SmoothedRates rates) {
        MapGrid grid = rates.grid();
        int[] cells = Rows.where(grid.cells(), cell -> !Double.isNaN(rates.perYear()[cell]));
        IntToDoubleFunction north = cell -> grid.southOf(cell) + grid.size() / 2;
        IntToDoubleFunction east = cell -> grid.westOf(cell) + grid.size() / 2;
        BaseMap base = BaseMap.around(Vectors.of(cells, north), Vectors.of(cells, east), grid.size());
        double least = FAINTEST * StatUtils.max(Rows.pick(rates.perYear(), cells));
        Stream<float[]> shown = Arrays.stream(cells)
                .filter(cell -> rates.perYear()[cell] >= least)
                .mapToObj(cell -> base.cell(
                        north.applyAsDouble(cell), east.applyAsDouble(cell), grid.size(), rates.perYear()[cell]));
        Plot plot = base.plot(Series.cells("a year", Series.Ramp.COUNT, null, shown))
                .add(Series.paths("zones", Kind.OUTLINES, Colours.RED, Lists.map(outlines, base::path))
                        .unlisted());
        return Block.Figure.half(
                        "smoothed",
                        "Smoothed rate",
                        "Events a year from M " + NumberText.magnitude(rates.minMagnitude()) + " up, in cells of "
                                + NumberText.brief(grid.size()) + "°. Each event is spread as far as its "
                                + "k-th neighbour lies, where k = " + rates.neighbours()
                                + " best foretells the later events from the earlier. Cells under the scale are blank.",
                        Stream.of(plot))
                .at(base.width());
    }
}
