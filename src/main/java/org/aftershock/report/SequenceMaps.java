package org.aftershock.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.aftershock.estimate.shrinkage.SequenceFitRow;
import org.aftershock.numeric.Vectors;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;
import org.apache.commons.math3.stat.StatUtils;

/** Maps of the decay exponent and the productivity of single sequences. */
final class SequenceMaps {
    /** From the lowest class to the highest, blue to brown through grey. */
    private static final List<String> COLOURS = List.of("#124a7e", "#6aa2cc", "#a9a9a9", "#e08a4a", "#8c2d04");

    private static final double[] P_OFFSETS = {-0.15, -0.05, 0.05, 0.15};
    private static final double[] FACTORS = {0.33, 0.67, 1.5, 3};
    private static final double MARGIN_DEGREES = 0.2;
    private static final int LISTED = 20;

    /** A world's coasts are heavy, and each view holds them. */
    private static final int MOST_VIEWS = 2;

    private SequenceMaps() {}

    static Section section(ReportData results) {
        ReportTable<SequenceFitRow> all = ReportTable.of(
                        results.rows(SequenceFitRow.Largest.class).map(SequenceFitRow.Largest::row))
                .where(row -> row.decaying() >= row.aftershocks() / 2);
        if (all.isEmpty()) {
            return Section.of("Sequences");
        }
        BaseMap map = BaseMap.around(
                all.numbers(SequenceFitRow::latitude).toArray(),
                all.numbers(SequenceFitRow::longitude).toArray(),
                MARGIN_DEGREES);
        List<ReportTable<SequenceFitRow>> selections = all.groups(SequenceFitRow::selection);
        return Section.of(
                "Sequences",
                Block.Figure.half(
                                "sequence-p",
                                "Decay exponent by sequence",
                                "Up to " + NumberText.count(SequenceFitRow.Largest.MOST)
                                        + " of the largest sequences, wider with more aftershocks, without those that are mostly background. Each p is drawn towards its bin's, and is hollow where it is mostly the bin's.",
                                selections.stream().limit(MOST_VIEWS).map(rows -> exponents(map, rows)))
                        .at(map.width()),
                Block.Figure.half(
                                "sequence-productivity",
                                "Productivity by sequence",
                                "The rate after one day at equal magnitude and completeness, over the median of the sequences of its bin that are drawn. Sequences with few aftershocks have no fit, so a quiet area stays blank.",
                                selections.stream().limit(MOST_VIEWS).map(rows -> productivities(map, rows)))
                        .at(map.width()),
                Block.Listing.table(
                        "The largest sequences of " + selections.get(0).first().selection(),
                        false,
                        List.of(
                                "<Mainshock",
                                "<Date",
                                "M",
                                "Aftershocks",
                                "p",
                                "95% interval",
                                "c (days)",
                                "a",
                                "<Note"),
                        selections
                                .get(0)
                                .map(row -> List.of(
                                        row.mainshockId(),
                                        NumberText.date(row.time()),
                                        NumberText.fixed(row.magnitude(), 1),
                                        NumberText.count(row.aftershocks()),
                                        NumberText.fixed(row.p(), 2),
                                        interval(row),
                                        NumberText.significant(row.c(), 2),
                                        NumberText.fixed(row.aValue(), 2),
                                        Objects.toString(row.note(), "")))
                                .limit(LISTED)));
    }

    private static Plot exponents(BaseMap map, ReportTable<SequenceFitRow> rows) {
        double middle = Math.rint(20 * median(rows, SequenceFitRow::p)) / 20;
        return plot(
                map,
                rows,
                SequenceFitRow::p,
                Vectors.map(P_OFFSETS, offset -> middle + offset),
                edge -> NumberText.fixed(edge, 2),
                (row, mark) -> mark.hollowIf(row.ownShare() < SequenceFitRow.LEAST_OWN_SHARE)
                        .labelled(name(row) + "; p " + NumberText.fixed(row.p(), 2) + " (" + interval(row) + ")"));
    }

    private static Plot productivities(BaseMap map, ReportTable<SequenceFitRow> rows) {
        Map<Double, Double> medians = rows.groups(SequenceFitRow::binLow).stream()
                .collect(Collectors.toMap(bin -> bin.first().binLow(), bin -> median(bin, SequenceFitRow::aValue)));
        ToDoubleFunction<SequenceFitRow> factor =
                row -> Math.pow(10, row.aValue() - medians.getOrDefault(row.binLow(), Double.NaN));
        return plot(
                map,
                rows,
                factor,
                FACTORS,
                NumberText::brief,
                (row, mark) -> mark.labelled(
                        name(row) + "; " + NumberText.significant(factor.applyAsDouble(row), 2) + " times the median"));
    }

    /** A series for each class between the edges. */
    private static Plot plot(
            BaseMap map,
            ReportTable<SequenceFitRow> rows,
            ToDoubleFunction<SequenceFitRow> value,
            double[] edges,
            Function<Double, String> text,
            BiFunction<SequenceFitRow, Mark, Mark> described) {
        Plot plot = map.plot(rows.first().selection());
        double fewest = rows.least(SequenceFitRow::decaying);
        for (int k = 0; k <= edges.length; k++) {
            double low = k == 0 ? Double.NEGATIVE_INFINITY : edges[k - 1];
            double high = k == edges.length ? Double.POSITIVE_INFINITY : edges[k];
            String name = k == 0
                    ? "under " + text.apply(high)
                    : k == edges.length ? "from " + text.apply(low) : NumberText.range(low, high, text);
            plot.add(Kind.POINTS.of(
                    name,
                    COLOURS.get(k),
                    rows.where(row -> value.applyAsDouble(row) >= low && value.applyAsDouble(row) < high)
                            .map(row -> described.apply(
                                    row,
                                    map.mark(row.latitude(), row.longitude())
                                            .sized(2.4 + 1.8 * Math.log10(row.decaying() / fewest))))));
        }
        return plot;
    }

    private static double median(ReportTable<SequenceFitRow> rows, ReportTable.Numeric<SequenceFitRow> column) {
        return StatUtils.percentile(rows.numbers(column).toArray(), 50);
    }

    private static String name(SequenceFitRow row) {
        return "M " + NumberText.fixed(row.magnitude(), 1) + ", " + NumberText.date(row.time());
    }

    private static String interval(SequenceFitRow row) {
        return NumberText.range(row.pLow(), row.pHigh(), end -> NumberText.fixed(end, 2));
    }
}
