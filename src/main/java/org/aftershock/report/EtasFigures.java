package org.aftershock.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;

/** The ETAS fit: its parameters, its background, and how well it describes the catalog. */
final class EtasFigures {
    private final ReportData results;

    EtasFigures(ReportData results) {
        this.results = results;
    }

    Section section() {
        ReportTable counts = results.table("etas_counts");
        ReportTable kernels = results.table("etas_kernels");
        return Section.of(
                "ETAS",
                Block.Figure.half(
                        "etas-time",
                        "Direct aftershocks against time",
                        "Lines are the fitted rate after one parent, with one p for all. Points are the data, with each event shared among its possible parents.",
                        kernels.where("kernel", "time")
                                .views(rows ->
                                        kernel(rows, "Time since the parent (days)", "Rate per parent (1/day)"))),
                Block.Figure.half(
                        "etas-distance",
                        "Direct aftershocks against distance",
                        "Lines are the fitted density, and points the data. They part at the size of the region, beyond which the catalog holds no events.",
                        kernels.where("kernel", "distance")
                                .views(rows -> kernel(rows, "Distance from the parent (km)", "Density (1/km²)"))),
                Block.Figure.half(
                        "etas-counts",
                        "Cumulative count against the model",
                        "The events that were fitted, and the number that the model expects given all earlier ones.",
                        counts.views(EtasFigures::counts)),
                Block.Figure.half(
                        "etas-residuals",
                        "Residuals in transformed time",
                        "The count less the expected count. A true model would stay within the band 95 times in 100; a rise is more events than expected.",
                        counts.views(EtasFigures::residuals)),
                EpicentreMap.background(results.table("etas_background")),
                Block.Figure.half(
                        "etas-early",
                        "Magnitudes just after large events",
                        "Further right, an event follows a larger one sooner. Where the mean magnitude rises, the catalog misses small events, and the fit leaves that time out.",
                        results.table("etas_early_magnitudes").views(this::earlyMagnitudes)),
                Block.Listing.table(
                        "Parameters, in days and km",
                        false,
                        List.of("<Model", "<Parameter", "<Parents", "Value", "95% interval", "<Note"),
                        results.table("etas_parameters").stream().map(EtasFigures::parameter)),
                Block.Listing.table(
                        "The fitted slope of p under other choices",
                        false,
                        List.of("<Choice", "Slope", "Likelihood error", "<Note"),
                        results.table("etas_sensitivity").stream()
                                .map(row -> List.of(
                                        row.text("choice"),
                                        NumberText.fixed(row.number("slope"), 3),
                                        NumberText.fixed(row.number("std_error"), 3),
                                        row.text("note")))),
                Block.Listing.table(
                        "Symptoms, from which the slope that a single p would give is taken",
                        false,
                        List.of("<Symptom", "Value", "Calibrated from", "to"),
                        results.table("etas_symptoms").stream()
                                .map(row -> List.of(
                                        row.text("meaning"),
                                        figure(row.number("value")),
                                        figure(row.number("calibrated_low")),
                                        figure(row.number("calibrated_high"))))),
                Block.Listing.table(
                        "Log-likelihood per event; higher is better",
                        false,
                        List.of("<Model", "<Window", "Events", "Total", "Temporal", "Spatial"),
                        results.table("etas_scores").stream()
                                .map(row -> List.of(
                                        row.text("model"),
                                        row.text("window"),
                                        NumberText.count(row.number("events")),
                                        NumberText.fixed(row.number("total"), 3),
                                        NumberText.fixed(row.number("temporal"), 3),
                                        NumberText.fixed(row.number("spatial"), 3)))));
    }

    /** The parents of a row of p by bin; empty for any other row. */
    static String parents(ReportRow row) {
        String low = NumberText.magnitude(row.number("bin_low"));
        return !row.has("bin_low")
                ? ""
                : row.has("bin_high") ? "M " + low + "–" + NumberText.magnitude(row.number("bin_high")) : "M ≥ " + low;
    }

    private static String figure(double value) {
        return Math.abs(value) >= 1000 ? NumberText.count(value) : NumberText.brief(value);
    }

    private static List<String> parameter(ReportRow row) {
        return List.of(
                row.text("model"),
                row.text("parameter"),
                parents(row),
                figure(row.number("value")),
                row.has("low")
                        ? figure(row.number("low")) + " to " + (row.has("high") ? figure(row.number("high")) : "∞")
                        : NumberText.NONE,
                row.text("note"));
    }

    private static Plot kernel(ReportTable all, String x, String y) {
        Plot plot = new Plot("", Axis.log(x), Axis.log(y));
        List<ReportTable> units = all.where(row -> row.number("low") > 0).groups("magnitude_low");
        for (int k = 0; k < units.size(); k++) {
            double low = units.get(k).first().number("magnitude_low");
            String name = "M " + NumberText.magnitude(low) + "–" + NumberText.magnitude(low + 1);
            String colour = Colours.ordered(k, units.size());
            BiFunction<ReportRow, String, Mark> mark =
                    (row, column) -> Mark.at(Math.sqrt(row.number("low") * row.number("high")), row.number(column));
            plot.add(Kind.LINE.of(name, colour, units.get(k).stream().map(row -> mark.apply(row, "fitted"))))
                    .add(Kind.POINTS.of(
                            name,
                            colour,
                            units.get(k).where(row -> row.number("aftershocks") >= 1).stream()
                                    .map(row -> mark.apply(row, "observed")
                                            .sized(2.6)
                                            .labelled(NumberText.brief(row.number("aftershocks")) + " aftershocks"))));
        }
        return plot;
    }

    private static Plot counts(ReportTable rows) {
        return new Plot(
                        "",
                        Axis.of("Time", Axis.Scale.YEAR)
                                .from(rows.least("time"))
                                .to(rows.most("time")),
                        Axis.linear("Events so far").from(0))
                .add(Kind.LINE.of("observed", Colours.INK, rows.marks("time", "observed")))
                .add(Kind.DASHED.of("expected", Colours.RED, rows.marks("time", "expected")))
                .add(Kind.DASHED.of("of which background", Colours.GREY, rows.marks("time", "background")));
    }

    /** The band is that of the Kolmogorov-Smirnov test. */
    private static Plot residuals(ReportTable rows) {
        double total = rows.most("observed");
        double band = 1.358 * Math.sqrt(total);
        return new Plot(
                        "",
                        Axis.linear("Transformed time (expected events)").from(0),
                        Axis.linear("Observed less expected (events)"))
                .add(Kind.BAND.of(
                        "95% band",
                        Colours.GREY,
                        DoubleStream.of(0, total).mapToObj(x -> Mark.at(x, 0).within(-band, band))))
                .add(Kind.LINE.of(
                        "the catalog",
                        Colours.BLUE,
                        rows.stream()
                                .map(row -> Mark.at(
                                                row.number("expected"), row.number("observed") - row.number("expected"))
                                        .labelled(row.text("time").replaceFirst("T.*", "")))));
    }

    private Plot earlyMagnitudes(ReportTable rows) {
        ReportRow setup = results.table("etas_setup").first();
        return new Plot(
                        "",
                        Axis.linear("M − 0.75 log10(days since an event of magnitude M)"),
                        Axis.linear("Mean magnitude").spanning(1))
                .add(Kind.POINTS.of(
                        "observed",
                        Colours.BLUE,
                        rows.stream()
                                .map(row -> row.mark("masking", "mean_magnitude")
                                        .sized(3)
                                        .hollowIf(row.number("events") < 10)
                                        .labelled(NumberText.count(row.number("events")) + " events"))))
                .add(Kind.LINE.of(
                        setup.has("gap")
                                ? "with gaps of G = " + NumberText.magnitude(setup.number("gap"))
                                : "with no gaps",
                        Colours.RED,
                        rows.marks("masking", "expected_magnitude")));
    }
}
