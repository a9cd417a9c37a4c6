package org.aftershock.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** Davidsen and Baiesi's test of whether rates depend on the two magnitudes only through their difference Δm. */
final class SelfSimilarityFigures {
    private static final String DIFFERENCE = "Δm, trigger less aftershock magnitude";
    private static final String LAG = "Time since the trigger (days)";
    private static final String NO_CELLS = "No cell of trigger magnitude and Δm has enough links.";
    private static final double Z_95 = 1.96;

    private final ReportData results;
    private final ReportTable runs;

    SelfSimilarityFigures(ReportData results) {
        this.results = results;
        runs = results.table("scaling").where("quantity", "g");
    }

    Section section() {
        return Section.of(
                "Self-similarity",
                figure(
                        "conditional-rates",
                        "Rates before the collapse",
                        "Each curve is one cell of trigger magnitude and Δm; cells of one Δm coincide, whatever their colour, if rates are self-similar.",
                        this::before),
                figure(
                        "collapse",
                        "Rates after the collapse",
                        "With time and rate rescaled by g and z, self-similar rates all fall on the dashed curve.",
                        this::after),
                figure(
                        "c-by-difference",
                        "c against Δm",
                        "Each cell's c with its 95% interval, hollow where the catalog cuts the cell; the slope is g, which is 0 in ETAS.",
                        this::offsets),
                figure(
                        "k-by-difference",
                        "K against Δm",
                        "Each cell's K, drawn in the same way; the slope is α, and self-similar cells share one line.",
                        run -> cells(
                                run,
                                "K",
                                Axis.log("K (days^(p − 1) per unit of magnitude)"),
                                "α = " + NumberText.estimate(results.scaling(run, "alpha"), 2))),
                figure(
                        "h",
                        "Departure from self-similarity",
                        "h is the growth of log₁₀ rate with trigger magnitude at fixed Δm, with its 95% interval: 0 if self-similar, α − b in ETAS.",
                        this::departure),
                Block.Listing.table(
                        "Exponents and scaling relations",
                        true,
                        List.of("<Selection", "<Quantity", "Value", "95% interval", "<Note"),
                        runs.stream()
                                .flatMap(run -> results.table("scaling").like(run, "selection", "estimator").stream())
                                .map(row -> List.of(
                                        row.text("selection"),
                                        row.text("quantity"),
                                        NumberText.brief(row.number("value")),
                                        NumberText.interval(row, 3),
                                        row.text("note")))));
    }

    private Block figure(String id, String title, String caption, Function<ReportRow, Plot> plot) {
        return Block.Figure.half(id, title, caption, runs.stream().map(plot));
    }

    private ReportTable table(String name, ReportRow run) {
        return results.table(name).like(run, "selection", "estimator");
    }

    private Plot before(ReportRow run) {
        Plot plot = new Plot(
                        run.text("selection"), Axis.log(LAG), Axis.log("Rate (per day, trigger and unit of magnitude)"))
                .orElse(NO_CELLS);
        return curves(plot, table("conditional_rates", run), "lag_days", "rate");
    }

    private Plot after(ReportRow run) {
        ReportTable rates = table("conditional_rates", run);
        double p = results.scaling(run, "p").value();
        double least = rates.least("scaled_lag");
        double ratio = rates.most("scaled_lag") / least;
        Plot plot = new Plot(
                        run.text("selection"),
                        Axis.log("Rescaled time t/c (no unit)"),
                        Axis.log("Rescaled rate r·τ (no unit)"))
                .orElse("There is no g or z to rescale by: too few cells have a fit.");
        return curves(plot, rates, "scaled_lag", "scaled_rate")
                .add(Kind.DASHED.of(
                        "(1 + t/c)^−" + NumberText.fixed(p, 2),
                        Colours.INK,
                        IntStream.rangeClosed(0, 80)
                                .mapToDouble(i -> least * Math.pow(ratio, i / 80.0))
                                .mapToObj(x -> Mark.at(x, Math.pow(1 + x, -p)))));
    }

    private Plot curves(Plot plot, ReportTable rates, String x, String y) {
        for (ReportTable cell : rates.groups("bin_low", "difference_low")) {
            String difference = "Δm from " + NumberText.magnitude(cell.first().number("difference_low"));
            plot.add(Kind.JOINED.of(
                    results.binName(cell.first()),
                    results.binColour(cell.first()),
                    cell.marks(x, y).map(mark -> mark.sized(0).labelled(difference))));
        }
        return plot;
    }

    private Plot offsets(ReportRow run) {
        double c0 = results.scaling(run, "c0_days").value();
        ReportTable cells = table("self_similar_cells", run).where(cell -> cell.has("value"));
        return cells(run, "c", Axis.log("c (days)"), "cells")
                .add(Kind.LINE.of(
                        "g = " + NumberText.estimate(results.scaling(run, "g"), 2),
                        Colours.INK,
                        DoubleStream.of(cells.least("mean_difference"), cells.most("mean_difference"))
                                .mapToObj(x -> Mark.at(x, c0 * Math.pow(10, run.number("value") * x)))));
    }

    private Plot cells(ReportRow run, String parameter, Axis y, String name) {
        ReportTable all = table("self_similar_cells", run).where("parameter", parameter);
        ReportTable shown = all.where(cell -> cell.number("value") > 0);
        int hidden = all.rows().size() - shown.rows().size();
        return new Plot(
                        run.text("selection"),
                        Axis.linear(DIFFERENCE),
                        shown.isEmpty() ? y : y.from(shown.least("value") / 4).to(shown.most("value") * 4))
                .orElse(NO_CELLS)
                .note(
                        hidden == 0
                                ? null
                                : hidden + " of " + all.rows().size() + " cells have no fit, or " + parameter
                                        + " = 0, and are not drawn.")
                .add(Kind.POINTS.of(
                        name,
                        Colours.INK,
                        shown.stream()
                                .map(cell -> cell.estimateAt(cell.number("mean_difference"))
                                        .coloured(results.binColour(cell))
                                        .sized(3.4)
                                        .hollowIf(cell.text("complete").equals("false"))
                                        .labelled(results.binName(cell) + ", " + NumberText.count(cell.number("links"))
                                                + " links"))));
    }

    private Plot departure(ReportRow run) {
        return new Plot(
                        run.text("selection"),
                        Axis.log(LAG),
                        Axis.linear("h (per unit of magnitude)").spanning(0.6))
                .orElse("There is no h: "
                        + results.scaling(run, "h").any().map(ReportRow::note).orElse("too few cells") + ".")
                .add(Series.level("self-similar", Colours.GREY, 0.0))
                .add(Kind.POINTS.of(
                        "h(t)",
                        Colours.BLUE,
                        table("self_similarity", run).stream()
                                .map(step -> step.mark("lag_days", "h")
                                        .within(
                                                step.number("h") - Z_95 * step.number("std_error"),
                                                step.number("h") + Z_95 * step.number("std_error"))
                                        .sized(3.2))));
    }
}
