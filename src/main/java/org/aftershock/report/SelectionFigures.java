package org.aftershock.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.contract.OfSelection;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.report.ReportTable.Numeric;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.aftershock.selection.SelectionRow;
import org.aftershock.selection.misd.Kernels.KernelRow;
import org.aftershock.selection.nearestneighbor.ProximityCounts.Bar;
import org.aftershock.selection.nearestneighbor.ProximityCounts.Pair;

/** Figures of how the selections told aftershocks from other events. */
record SelectionFigures(ReportData results) {
    private static final double HALF_BAR = 0.05;
    private static final double HALF_SQUARE = 0.0625;

    Section section() {
        List<Scaling> slopes = results.leadingSlopes();
        ReportTable<KernelRow> kernels = results.rows(KernelRow.class);
        return Section.of(
                "Selection",
                Block.Figure.half(
                        "proximity",
                        "Nearest-neighbor proximity",
                        "Events left of the threshold count as triggered; the split is clean only where two modes stand apart.",
                        results.rows(Bar.class).views(this::proximity, Bar::selection)),
                Block.Figure.half(
                        "rescaled",
                        "Rescaled time and distance",
                        "Triggered events gather below the threshold line, close to their parent in both; the background lies along and above it.",
                        results.rows(Pair.class).views(this::rescaled, Pair::selection)),
                Block.Figure.half(
                        "misd-time",
                        "MISD's kernel in time",
                        "Direct aftershocks per day of one trigger in each magnitude bin, found with no decay law assumed.",
                        kernels.where(KernelRow::kernel, "time")
                                .views(
                                        rows -> kernel(
                                                rows, "Time since the trigger (days)", "Direct aftershocks (per day)"),
                                        KernelRow::selection)),
                Block.Figure.half(
                        "misd-distance",
                        "MISD's kernel in space",
                        "The density of direct aftershocks in rings about their trigger, which reaches further for larger triggers.",
                        kernels.where(KernelRow::kernel, "distance")
                                .views(
                                        rows -> kernel(rows, "Distance from the trigger (km)", "Density (per km²)"),
                                        KernelRow::selection)),
                Block.Figure.half(
                                "selections",
                                "Selections compared",
                                "Where the curves part, p(M) depends on which events are called aftershocks; intervals are in the first figure.",
                                slopes.size() < 2 ? Stream.empty() : Stream.of(compared(slopes)))
                        .at(Block.Width.FULL),
                Block.Listing.table(
                        "Selections in numbers",
                        true,
                        List.of("<Selection", "Triggered", "Mainshocks", "Aftershocks", "Slope of p(M)", "α", "<Note"),
                        results.rows(BinRow.class).groups(BinRow::selection).stream()
                                .map(this::numbers)));
    }

    private double threshold(OfSelection row) {
        return results.rows(SelectionRow.class).where(row::sameSelection).most(SelectionRow::log10Threshold);
    }

    private Plot proximity(ReportTable<Bar> bars) {
        double threshold = threshold(bars.first());
        Numeric<Bar> proximity = bar -> power(bar.log10Proximity());
        return new Plot(
                        bars.first().selection(),
                        Axis.log("Proximity η to the nearest earlier event"),
                        Axis.linear("Links per 0.1 decade").from(0))
                .add(Kind.COLUMNS.of("links", Colours.PALE, bars.map(bar -> {
                    double centre = bar.log10Proximity();
                    return Mark.at(power(centre), bar.links())
                            .within(power(centre - HALF_BAR), power(centre + HALF_BAR));
                })))
                .add(Kind.LINE.of("clustered", Colours.RED, bars.marks(proximity, Bar::clustered)))
                .add(Kind.LINE.of("background", Colours.BLUE, bars.marks(proximity, Bar::background)))
                .add(Series.upright(
                        "threshold, log₁₀ η = " + NumberText.fixed(threshold, 2), Colours.INK, power(threshold)));
    }

    private Plot rescaled(ReportTable<Pair> squares) {
        double threshold = threshold(squares.first());
        double left = squares.least(Pair::log10RescaledTime) - HALF_SQUARE;
        double right = squares.most(Pair::log10RescaledTime) + HALF_SQUARE;
        Axis y = Axis.log("Rescaled distance")
                .from(power(squares.least(Pair::log10RescaledDistance) - HALF_SQUARE))
                .to(power(squares.most(Pair::log10RescaledDistance) + HALF_SQUARE));
        return new Plot(squares.first().selection(), Axis.log("Rescaled time (years)"), y)
                .add(Series.cells("links", Series.Ramp.COUNT, null, squares.map(square -> {
                    double time = square.log10RescaledTime();
                    double distance = square.log10RescaledDistance();
                    return Series.cell(
                            power(time - HALF_SQUARE),
                            power(distance - HALF_SQUARE),
                            power(time + HALF_SQUARE),
                            power(distance + HALF_SQUARE),
                            (double) square.links());
                })))
                .add(Kind.DASHED.of(
                        "threshold",
                        Colours.RED,
                        DoubleStream.of(left, right).mapToObj(time -> Mark.at(power(time), power(threshold - time)))));
    }

    /** A first bin that starts at zero is drawn over one decade. */
    private Plot kernel(ReportTable<KernelRow> rows, String across, String up) {
        Plot plot = new Plot(rows.first().selection(), Axis.log(across), Axis.log(up))
                .orElse("MISD found no triggered event.");
        for (ReportTable<KernelRow> bin : rows.sortedBy(KernelRow::magnitudeLow).groups(KernelRow::magnitudeLow)) {
            double low = bin.first().magnitudeLow();
            Stream<Mark> marks = bin.sortedBy(KernelRow::low).map(step -> {
                double centre = Math.sqrt(step.high() * (step.low() > 0 ? step.low() : step.high() / 10));
                String span = "from " + NumberText.brief(step.low()) + " to " + NumberText.brief(step.high());
                return Mark.at(centre, step.value()).labelled(span);
            });
            plot.add(Kind.JOINED.of("M from " + NumberText.magnitude(low), results.colourAt(low), marks));
        }
        return plot;
    }

    private Plot compared(List<Scaling> slopes) {
        Plot plot = new Plot(
                        Axis.linear(ResultSection.MAGNITUDE),
                        Axis.linear(ResultSection.EXPONENT).spanning(ResultSection.LEAST_SPAN))
                .orElse("No selection has an estimate of p.");
        for (Scaling slope : slopes) {
            plot.compare(
                    ReportData.viewOf(slope),
                    results.estimates(slope, "p")
                            .map(row -> Mark.at(results.binCentre(row), row.value())
                                    .sized(4)
                                    .hollowIf(row.mainshocks() < Mainshocks.FEWEST_TO_RESAMPLE)
                                    .labelled("95% interval " + NumberText.interval(row, 3))));
        }
        return plot;
    }

    private List<String> numbers(ReportTable<BinRow> bins) {
        Optional<Scaling> slope = results.leadingSlope(bins.first());
        Optional<SelectionRow> whole = results.rows(SelectionRow.class)
                .where(bins.first()::sameSelection)
                .any();
        return List.of(
                bins.first().selection(),
                whole.map(row -> NumberText.fixed(100.0 * row.triggered() / row.events(), 1) + "%")
                        .orElse(NumberText.NONE),
                NumberText.count(slope.map(row -> results.estimates(row, "p").numbers(Estimate::mainshocks))
                        .orElse(bins.numbers(BinRow::mainshocks))
                        .sum()),
                NumberText.count(bins.numbers(BinRow::aftershocks).sum()),
                slope.map(row -> NumberText.estimate(results.scaling(row, "p_slope_weighted"), 3))
                        .orElse(NumberText.NONE),
                slope.map(row -> NumberText.estimate(results.scaling(row, "alpha_weighted"), 2))
                        .orElse(NumberText.NONE),
                whole.map(SelectionRow::note).orElse(""));
    }

    private static double power(double log10) {
        return Math.pow(10, log10);
    }
}
