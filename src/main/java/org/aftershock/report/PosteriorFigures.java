package org.aftershock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.jspecify.annotations.Nullable;

/** Holschneider et al.'s posterior of the Omori-Utsu law's c and p. */
final class PosteriorFigures {
    private static final String OFFSET = "Time offset c (days)";

    private final ReportData results;

    PosteriorFigures(ReportData results) {
        this.results = results;
    }

    List<Block> blocks() {
        List<ReportTable> bins = results.table("posterior").binsFromTheTop().toList();
        return List.of(
                Block.Figure.half(
                        "posterior",
                        "Posterior of c and p",
                        "Darker pairs are likelier and the outline holds 95%, with each parameter on its own along the edges; a tilt means that c and p trade off.",
                        bins.stream().map(this::density)),
                Block.Figure.half(
                        "early-late",
                        "Early against late aftershocks",
                        "The 95% regions from the early and the late lags alone; if they lie apart, one law does not serve both.",
                        bins.stream().map(this::windows)));
    }

    private Plot density(ReportTable bin) {
        ReportTable cells = bin.where("window", "whole");
        ReportTable marginals = results.table("posterior_marginals")
                .like(bin.first(), "selection", "estimator", "bin_low")
                .where("window", "whole");
        Function<String, Stream<Mark>> marginal = parameter -> {
            String low = parameter.equals("c") ? "c_low_days" : "p_low";
            String high = parameter.equals("c") ? "c_high_days" : "p_high";
            double least = cells.least(low);
            double most = cells.most(high);
            return marginals
                    .where("parameter", parameter)
                    .marks("value", "density")
                    .filter(mark -> mark.x() >= least && mark.x() <= most);
        };
        double peak = cells.most("density");
        return new Plot(results.viewOfBin(bin), Axis.linear(OFFSET), Axis.linear(ResultSection.EXPONENT))
                .orElse("The whole window has no posterior.")
                .add(Series.cells(
                        "density over its peak",
                        Series.Ramp.SHARE,
                        1.0,
                        cells.stream()
                                .map(cell -> Series.cell(
                                        cell.number("c_low_days"),
                                        cell.number("p_low"),
                                        cell.number("c_high_days"),
                                        cell.number("p_high"),
                                        Math.rint(1000 * cell.number("density") / peak) / 1000))))
                .add(Series.paths("95% region", Kind.OUTLINES, Colours.RED, outlines(cells, 0)))
                .add(Kind.TOP
                        .of("density of c", Colours.BLUE, marginal.apply("c"))
                        .unlisted())
                .add(Kind.SIDE
                        .of("density of p", Colours.BLUE, marginal.apply("p"))
                        .unlisted())
                .note(note(bin, "p"));
    }

    private Plot windows(ReportTable bin) {
        double leastC = bin.where("in_region", true).least("c_high_days") / 2;
        Plot plot = new Plot(results.viewOfBin(bin), Axis.log(OFFSET), Axis.linear(ResultSection.EXPONENT))
                .note(note(bin, "windows_overlap"));
        for (ReportTable window : bin.groups("window")) {
            String colour = Map.of("early", Colours.BLUE, "late", Colours.RED)
                    .getOrDefault(window.label("window"), Colours.INK);
            plot.add(Series.paths(window.label("window"), Kind.OUTLINES, colour, outlines(window, leastC)));
        }
        return plot;
    }

    private @Nullable String note(ReportTable bin, String parameter) {
        return results.table("estimates")
                .like(bin.first(), "selection", "estimator", "bin_low")
                .where("parameter", parameter)
                .any()
                .map(ReportRow::note)
                .map(NumberText::sentence)
                .orElse(null);
    }

    /** At each c the posterior has one mode in p, so the region is one span of p in each of some runs of columns. */
    private static List<float[]> outlines(ReportTable cells, double leastC) {
        List<List<ReportTable>> runs = new ArrayList<>();
        double reached = Double.NaN;
        for (ReportTable column :
                cells.where("in_region", true).sortedBy("c_low_days").groups("c_low_days")) {
            if (column.least("c_low_days") != reached) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(column);
            reached = column.most("c_high_days");
        }
        return runs.stream().map(run -> outline(run, leastC)).toList();
    }

    private static float[] outline(List<ReportTable> columns, double leastC) {
        int last = columns.size() + 1;
        float[] ring = new float[4 * (last + 1) + 2];
        for (int i = 0; i <= last; i++) {
            ReportTable column = columns.get(Math.max(0, Math.min(i, last - 1) - 1));
            double low = Math.max(leastC, column.least("c_low_days"));
            double high = column.most("c_high_days");
            int back = 2 * last + 1 - i;
            ring[2 * i] = (float) (i == 0 ? low : i == last ? high : (low + high) / 2);
            ring[2 * i + 1] = (float) column.least("p_low");
            ring[2 * back] = ring[2 * i];
            ring[2 * back + 1] = (float) column.most("p_high");
        }
        System.arraycopy(ring, 0, ring, ring.length - 2, 2);
        return ring;
    }
}
