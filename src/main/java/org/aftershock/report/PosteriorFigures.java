package org.aftershock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.contract.OfBin;
import org.aftershock.estimate.bayes.MarginalPoint;
import org.aftershock.estimate.bayes.PosteriorCell;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.jspecify.annotations.Nullable;

/** Holschneider et al.'s posterior of the Omori-Utsu law's c and p. */
record PosteriorFigures(ReportData results) {
    private static final String OFFSET = "Time offset c (days)";

    List<Block> blocks() {
        List<ReportTable<PosteriorCell>> bins =
                ReportData.binsFromTheTop(results.rows(PosteriorCell.class)).toList();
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

    private Plot density(ReportTable<PosteriorCell> bin) {
        ReportTable<PosteriorCell> cells = bin.where(PosteriorCell::window, "whole");
        Stream<Mark> c =
                marginal(bin.first(), "c", cells.least(PosteriorCell::cLowDays), cells.most(PosteriorCell::cHighDays));
        Stream<Mark> p = marginal(bin.first(), "p", cells.least(PosteriorCell::pLow), cells.most(PosteriorCell::pHigh));
        double peak = cells.most(PosteriorCell::density);
        return new Plot(results.viewOfBin(bin.first()), Axis.linear(OFFSET), Axis.linear(ResultSection.EXPONENT))
                .orElse("The whole window has no posterior.")
                .add(Series.cells(
                        "density over its peak",
                        Series.Ramp.SHARE,
                        1.0,
                        cells.map(cell -> Series.cell(
                                cell.cLowDays(),
                                cell.pLow(),
                                cell.cHighDays(),
                                cell.pHigh(),
                                Math.rint(1000 * cell.density() / peak) / 1000))))
                .add(Series.paths("95% region", Kind.OUTLINES, Colours.RED, outlines(cells, 0)))
                .add(Kind.TOP.of("density of c", Colours.BLUE, c).unlisted())
                .add(Kind.SIDE.of("density of p", Colours.BLUE, p).unlisted())
                .note(note(bin, "p"));
    }

    private Stream<Mark> marginal(OfBin bin, String parameter, double least, double most) {
        return results.rows(MarginalPoint.class)
                .where(bin::sameBin)
                .where(MarginalPoint::window, "whole")
                .where(MarginalPoint::parameter, parameter)
                .where(point -> point.value() >= least && point.value() <= most)
                .marks(MarginalPoint::value, MarginalPoint::density);
    }

    private Plot windows(ReportTable<PosteriorCell> bin) {
        double leastC = bin.where(PosteriorCell::inRegion).least(PosteriorCell::cHighDays) / 2;
        Plot plot = new Plot(results.viewOfBin(bin.first()), Axis.log(OFFSET), Axis.linear(ResultSection.EXPONENT))
                .note(note(bin, "windows_overlap"));
        for (ReportTable<PosteriorCell> window : bin.groups(PosteriorCell::window)) {
            String colour = Map.of("early", Colours.BLUE, "late", Colours.RED)
                    .getOrDefault(window.first().window(), Colours.INK);
            plot.add(Series.paths(window.first().window(), Kind.OUTLINES, colour, outlines(window, leastC)));
        }
        return plot;
    }

    private @Nullable String note(ReportTable<PosteriorCell> bin, String parameter) {
        return results.rows(Estimate.class)
                .where(bin.first()::sameBin)
                .where(Estimate::parameter, parameter)
                .any()
                .map(Estimate::note)
                .map(NumberText::sentence)
                .orElse(null);
    }

    /** At each c the posterior has one mode in p, so the region is one span of p in each of some runs of columns. */
    private static List<float[]> outlines(ReportTable<PosteriorCell> cells, double leastC) {
        List<List<ReportTable<PosteriorCell>>> runs = new ArrayList<>();
        double reached = Double.NaN;
        for (ReportTable<PosteriorCell> column : cells.where(PosteriorCell::inRegion)
                .sortedBy(PosteriorCell::cLowDays)
                .groups(PosteriorCell::cLowDays)) {
            if (column.least(PosteriorCell::cLowDays) != reached) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(column);
            reached = column.most(PosteriorCell::cHighDays);
        }
        return runs.stream().map(run -> outline(run, leastC)).toList();
    }

    private static float[] outline(List<ReportTable<PosteriorCell>> columns, double leastC) {
        int last = columns.size() + 1;
        float[] ring = new float[4 * (last + 1) + 2];
        for (int i = 0; i <= last; i++) {
            ReportTable<PosteriorCell> column = columns.get(Math.max(0, Math.min(i, last - 1) - 1));
            double low = Math.max(leastC, column.least(PosteriorCell::cLowDays));
            double high = column.most(PosteriorCell::cHighDays);
            int back = 2 * last + 1 - i;
            ring[2 * i] = (float) (i == 0 ? low : i == last ? high : (low + high) / 2);
            ring[2 * i + 1] = (float) column.least(PosteriorCell::pLow);
            ring[2 * back] = ring[2 * i];
            ring[2 * back + 1] = (float) column.most(PosteriorCell::pHigh);
        }
        System.arraycopy(ring, 0, ring, ring.length - 2, 2);
        return ring;
    }
}
