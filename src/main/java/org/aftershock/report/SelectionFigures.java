package org.aftershock.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** Figures of how the selections told aftershocks from other events. */
final class SelectionFigures {
    private static final double HALF_BAR = 0.05;
    private static final double HALF_SQUARE = 0.0625;

    private final ReportData results;

    SelectionFigures(ReportData results) {
        this.results = results;
    }

    Section section() {
        List<ReportRow> slopes = results.leadingSlopes();
        ReportTable kernels = results.table("misd_kernels");
        return Section.of(
                "Selection",
                Block.Figure.half(
                        "proximity",
                        "Nearest-neighbor proximity",
                        "Events left of the threshold count as triggered; the split is clean only where two modes stand apart.",
                        results.table("proximity").views(this::proximity, "selection")),
                Block.Figure.half(
                        "rescaled",
                        "Rescaled time and distance",
                        "Triggered events gather below the threshold line, close to their parent in both; the background lies along and above it.",
                        results.table("rescaled_pairs").views(this::rescaled, "selection")),
                Block.Figure.half(
                        "misd-time",
                        "MISD's kernel in time",
                        "Direct aftershocks per day of one trigger in each magnitude bin, found with no decay law assumed.",
                        kernels.where("kernel", "time")
                                .views(
                                        rows -> kernel(
                                                rows, "Time since the trigger (days)", "Direct aftershocks (per day)"),
                                        "selection")),
                Block.Figure.half(
                        "misd-distance",
                        "MISD's kernel in space",
                        "The density of direct aftershocks in rings about their trigger, which reaches further for larger triggers.",
                        kernels.where("kernel", "distance")
                                .views(
                                        rows -> kernel(rows, "Distance from the trigger (km)", "Density (per km²)"),
                                        "selection")),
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
                        results.table("bins").groups("selection").stream().map(bins -> numbers(bins, slopes))));
    }

    private double threshold(ReportTable rows) {
        return results.table("selections").like(rows.first(), "selection").most("log10_threshold");
    }

    private Plot proximity(ReportTable bars) {
        return new Plot(
                        bars.label("selection"),
                        Axis.log("Proximity η to the nearest earlier event"),
                        Axis.linear("Links per 0.1 decade").from(0))
                .add(Kind.COLUMNS.of("links", Colours.PALE, bars.stream().map(bar -> {
                    double centre = bar.number("log10_proximity");
                    return Mark.at(power(centre), bar.number("links"))
                            .within(power(centre - HALF_BAR), power(centre + HALF_BAR));
                })))
                .add(Kind.LINE.of(
                        "clustered",
                        Colours.RED,
                        bars.stream()
                                .map(bar -> Mark.at(power(bar.number("log10_proximity")), bar.number("clustered")))))
                .add(Kind.LINE.of(
                        "background",
                        Colours.BLUE,
                        bars.stream()
                                .map(bar -> Mark.at(power(bar.number("log10_proximity")), bar.number("background")))))
                .add(Series.upright(
                        "threshold, log₁₀ η = " + NumberText.fixed(threshold(bars), 2),
                        Colours.INK,
                        power(threshold(bars))));
    }

    private Plot rescaled(ReportTable squares) {
        double left = squares.least("log10_rescaled_time") - HALF_SQUARE;
        double right = squares.most("log10_rescaled_time") + HALF_SQUARE;
        Axis y = Axis.log("Rescaled distance")
                .from(power(squares.least("log10_rescaled_distance") - HALF_SQUARE))
                .to(power(squares.most("log10_rescaled_distance") + HALF_SQUARE));
        return new Plot(squares.label("selection"), Axis.log("Rescaled time (years)"), y)
                .add(Series.cells(
                        "links", Series.Ramp.COUNT, null, squares.stream().map(square -> {
                            double time = square.number("log10_rescaled_time");
                            double distance = square.number("log10_rescaled_distance");
                            return Series.cell(
                                    power(time - HALF_SQUARE),
                                    power(distance - HALF_SQUARE),
                                    power(time + HALF_SQUARE),
                                    power(distance + HALF_SQUARE),
                                    square.number("links"));
                        })))
                .add(Kind.DASHED.of(
                        "threshold",
                        Colours.RED,
                        DoubleStream.of(left, right)
                                .mapToObj(time -> Mark.at(power(time), power(threshold(squares) - time)))));
    }

    /** A first bin that starts at zero is drawn over one decade. */
    private Plot kernel(ReportTable rows, String across, String up) {
        Plot plot = new Plot(rows.label("selection"), Axis.log(across), Axis.log(up))
                .orElse("MISD found no triggered event.");
        for (ReportTable bin : rows.sortedBy("magnitude_low").groups("magnitude_low")) {
            double low = bin.first().number("magnitude_low");
            plot.add(Kind.JOINED.of(
                    "M from " + NumberText.magnitude(low),
                    results.colourAt(low),
                    bin.sortedBy("low").stream()
                            .map(step -> Mark.at(
                                            Math.sqrt(step.number("high")
                                                    * (step.number("low") > 0
                                                            ? step.number("low")
                                                            : step.number("high") / 10)),
                                            step.number("value"))
                                    .labelled("from " + NumberText.brief(step.number("low")) + " to "
                                            + NumberText.brief(step.number("high"))))));
        }
        return plot;
    }

    private Plot compared(List<ReportRow> slopes) {
        Plot plot = new Plot(
                        "",
                        Axis.linear(ResultSection.MAGNITUDE),
                        Axis.linear(ResultSection.EXPONENT).spanning(ResultSection.LEAST_SPAN))
                .orElse("No selection has an estimate of p.");
        for (int i = 0; i < slopes.size(); i++) {
            ReportRow slope = slopes.get(i);
            plot.add(Kind.JOINED.of(
                    slope.text("selection") + " · " + slope.text("estimator"),
                    Colours.distinct(i),
                    results.estimates(slope, "p").stream()
                            .map(row -> Mark.at(results.binCentre(row), row.number("value"))
                                    .sized(4)
                                    .hollowIf(row.number("mainshocks") < Mainshocks.FEWEST_TO_RESAMPLE)
                                    .labelled("95% interval " + NumberText.interval(row, 3)))));
        }
        return plot;
    }

    private List<String> numbers(ReportTable bins, List<ReportRow> slopes) {
        Optional<ReportRow> slope =
                new ReportTable(slopes).like(bins.first(), "selection").any();
        ReportTable whole = results.table("selections").like(bins.first(), "selection");
        return List.of(
                bins.label("selection"),
                whole.isEmpty()
                        ? NumberText.NONE
                        : NumberText.fixed(100 * whole.most("triggered") / whole.most("events"), 1) + "%",
                NumberText.count(slope.map(row -> results.estimates(row, "p"))
                        .orElse(bins)
                        .numbers("mainshocks")
                        .sum()),
                NumberText.count(bins.numbers("aftershocks").sum()),
                slope.map(row -> NumberText.estimate(results.scaling(row, "p_slope_weighted"), 3))
                        .orElse(NumberText.NONE),
                slope.map(row -> NumberText.estimate(results.scaling(row, "alpha_weighted"), 2))
                        .orElse(NumberText.NONE),
                whole.any().map(row -> row.text("note")).orElse(""));
    }

    private static double power(double log10) {
        return Math.pow(10, log10);
    }
}
