package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.estimate.selfsimilar.CellEstimate;
import org.aftershock.estimate.selfsimilar.ConditionalRate;
import org.aftershock.estimate.selfsimilar.Departure;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.report.ReportTable.Numeric;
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
    private final ReportTable<Scaling> runs;

    SelfSimilarityFigures(ReportData results) {
        this.results = results;
        runs = results.scaling("g");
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
                                "K (days^(p − 1) per unit of magnitude)",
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
                                .flatMap(run -> results.rows(Scaling.class, run).stream())
                                .map(row -> List.of(
                                        row.selection(),
                                        row.quantity(),
                                        NumberText.brief(row.value()),
                                        NumberText.interval(row, 3),
                                        Objects.toString(row.note(), "")))));
    }

    private Block figure(String id, String title, String caption, Function<Scaling, Plot> plot) {
        return Block.Figure.half(id, title, caption, runs.map(plot));
    }

    private Plot before(Scaling run) {
        Plot plot = new Plot(run.selection(), Axis.log(LAG), Axis.log("Rate (per day, trigger and unit of magnitude)"))
                .orElse(NO_CELLS);
        return curves(plot, results.rows(ConditionalRate.class, run), ConditionalRate::lagDays, ConditionalRate::rate);
    }

    private Plot after(Scaling run) {
        ReportTable<ConditionalRate> rates = results.rows(ConditionalRate.class, run);
        double p = results.scaling(run, "p").first(Scaling::value);
        OmoriUtsu law = new OmoriUtsu(1, p);
        double least = rates.least(ConditionalRate::scaledLag);
        double ratio = rates.most(ConditionalRate::scaledLag) / least;
        Plot plot = new Plot(
                        run.selection(),
                        Axis.log("Rescaled time t/c (no unit)"),
                        Axis.log("Rescaled rate r·τ (no unit)"))
                .orElse("There is no g or z to rescale by: too few cells have a fit.");
        Stream<Mark> collapsed = IntStream.rangeClosed(0, 80)
                .mapToDouble(i -> least * Math.pow(ratio, i / 80.0))
                .mapToObj(x -> Mark.at(x, law.rate(x)));
        return curves(plot, rates, ConditionalRate::scaledLag, ConditionalRate::scaledRate)
                .add(Kind.DASHED.of("(1 + t/c)^−" + NumberText.fixed(p, 2), Colours.INK, collapsed));
    }

    private Plot curves(
            Plot plot, ReportTable<ConditionalRate> rates, Numeric<ConditionalRate> x, Numeric<ConditionalRate> y) {
        for (ReportTable<ConditionalRate> cell :
                rates.groups(ConditionalRate::binLow, ConditionalRate::differenceLow)) {
            String difference = "Δm from " + NumberText.magnitude(cell.first().differenceLow());
            plot.add(Kind.JOINED.of(
                    results.binName(cell.first()),
                    results.binColour(cell.first()),
                    cell.marks(x, y).map(mark -> mark.sized(0).labelled(difference))));
        }
        return plot;
    }

    private Plot offsets(Scaling run) {
        double c0 = results.scaling(run, "c0_days").first(Scaling::value);
        ReportTable<CellEstimate> cells = results.rows(CellEstimate.class, run).where(cell -> cell.value() != null);
        Stream<Mark> line = DoubleStream.of(
                        cells.least(CellEstimate::meanDifference), cells.most(CellEstimate::meanDifference))
                .mapToObj(x -> Mark.at(x, c0 * Math.pow(10, orNaN(run.value()) * x)));
        String g = "g = " + NumberText.estimate(results.scaling(run, "g"), 2);
        return cells(run, "c", "c (days)", "cells").add(Kind.LINE.of(g, Colours.INK, line));
    }

    private Plot cells(Scaling run, String parameter, String title, String name) {
        ReportTable<CellEstimate> all = results.rows(CellEstimate.class, run).where(CellEstimate::parameter, parameter);
        ReportTable<CellEstimate> shown = all.where(cell -> orNaN(cell.value()) > 0);
        int hidden = all.rows().size() - shown.rows().size();
        String left = hidden + " of " + all.rows().size() + " cells have no fit, or " + parameter
                + " = 0, and are not drawn.";
        Stream<Mark> marks = shown.map(cell -> Mark.estimate(cell, cell.meanDifference())
                .coloured(results.binColour(cell))
                .sized(3.4)
                .hollowIf(!cell.complete())
                .labelled(results.binName(cell) + ", " + NumberText.count(cell.links()) + " links"));
        return new Plot(run.selection(), Axis.linear(DIFFERENCE), shown.logAxis(title, CellEstimate::value))
                .orElse(NO_CELLS)
                .note(hidden == 0 ? null : left)
                .add(Kind.POINTS.of(name, Colours.INK, marks));
    }

    private Plot departure(Scaling run) {
        Axis h = Axis.linear("h (per unit of magnitude)").spanning(0.6);
        String why = results.scaling(run, "h").any().map(Scaling::note).orElse("too few cells");
        Stream<Mark> marks = results.rows(Departure.class, run)
                .map(step -> Mark.at(step.lagDays(), step.h())
                        .plusOrMinus(Z_95 * step.stdError())
                        .sized(3.2));
        return new Plot(run.selection(), Axis.log(LAG), h)
                .orElse("There is no h: " + why + ".")
                .add(Series.level("self-similar", Colours.GREY, 0.0))
                .add(Kind.POINTS.of("h(t)", Colours.BLUE, marks));
    }
}
