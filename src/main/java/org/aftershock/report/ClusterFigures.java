package org.aftershock.report;

import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.selection.clusters.ClusterTotals.StatisticsRow;

/** Figures of Båth's gap and of foreshocks, by mainshock magnitude. */
final class ClusterFigures {
    private static final int FEWEST_CLUSTERS = 5;
    private static final double HALF_BIN = 0.25;

    private ClusterFigures() {}

    static Section section(ReportData results) {
        ReportTable<StatisticsRow> all = results.rows(StatisticsRow.class);
        Plot gaps = new Plot(
                        Axis.linear(ResultSection.MAGNITUDE),
                        Axis.linear("Mainshock less largest aftershock").from(0))
                .orElse("No bin has " + FEWEST_CLUSTERS + " clusters with an aftershock.")
                .add(Series.level("Båth's law", Colours.GREY, 1.2));
        Plot foreshocks = new Plot(
                        Axis.linear(ResultSection.MAGNITUDE),
                        Axis.linear("Mainshocks with a foreshock (%)").from(0))
                .orElse("No bin has " + FEWEST_CLUSTERS + " clusters.");
        for (ReportTable<StatisticsRow> bins : all.groups(StatisticsRow::selection)) {
            String name = bins.first().selection();
            gaps.compare(
                    name,
                    bins.where(bin -> bin.withAftershocks() >= FEWEST_CLUSTERS).map(ClusterFigures::gap));
            foreshocks.compare(
                    name, bins.where(bin -> bin.clusters() >= FEWEST_CLUSTERS).map(ClusterFigures::share));
        }
        return Section.of(
                "Clusters",
                Block.Figure.half(
                        "magnitude-gap",
                        "Båth's magnitude gap",
                        "The mean gap, with one standard error. A hollow point is too low, since over a fifth of its mainshocks have no aftershock in the catalog.",
                        all.views(any -> gaps)),
                Block.Figure.half(
                        "foreshocks",
                        "Foreshocks",
                        "The share of mainshocks that a smaller event of their cluster precedes, with one standard error. It depends on the catalog's least magnitude.",
                        all.views(any -> foreshocks)));
    }

    private static Mark gap(StatisticsRow bin) {
        return Mark.at(bin.magnitudeLow() + HALF_BIN, bin.meanGap())
                .plusOrMinus(bin.gapStdError())
                .sized(4)
                .hollowIf(bin.withAftershocks() < 0.8 * bin.clusters())
                .labelled(NumberText.count(bin.withAftershocks()) + " clusters");
    }

    private static Mark share(StatisticsRow bin) {
        double percent = 100.0 * bin.withForeshocks() / bin.clusters();
        double error = Math.sqrt(percent * (100 - percent) / bin.clusters());
        return Mark.at(bin.magnitudeLow() + HALF_BIN, percent)
                .plusOrMinus(error)
                .sized(4)
                .labelled(NumberText.count(bin.clusters()) + " mainshocks");
    }
}
