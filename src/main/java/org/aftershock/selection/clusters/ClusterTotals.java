package org.aftershock.selection.clusters;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

/**
 * Sums over clusters, by half units of the mainshock's magnitude. They are whole numbers, so they merge exactly.
 *
 */
public record ClusterTotals(NavigableMap<Integer, long[]> byBin) implements Serializable {
    private static final double GAP_STEP = 1e-3;

    /** The {@code cluster_statistics} table. */
    @Table(
            name = "cluster_statistics",
            about =
                    "Foreshocks and Båth's magnitude gap by mainshock magnitude, for mainshocks that reach the estimated completeness.")
    public record StatisticsRow(
            @Column("The selection") String selection,

            @Column("Lower edge of the bin, which is 0.5 wide")
            double magnitudeLow,

            @Column("Clusters whose mainshock is in the bin, singles included")
            long clusters,

            @Column("Those with at least one foreshock") long withForeshocks,
            @Column("Those with at least one aftershock") long withAftershocks,
            @Column("Their foreshocks") long foreshocks,
            @Column("Their aftershocks") long aftershocks,

            @Column("The mean magnitude gap of those with an aftershock. It is too low where many have none") @Nullable
            Double meanGap,

            @Column("The standard error of that mean") @Nullable
            Double gapStdError)
            implements OfSelection {}

    void add(double magnitude, int foreshocks, int aftershocks, double gap) {
        long steps = aftershocks > 0 ? Math.round(gap / GAP_STEP) : 0;
        add((int) Math.floor(2 * (magnitude + Magnitudes.TOLERANCE)), new long[] {
            1, Math.min(1, foreshocks), Math.min(1, aftershocks), foreshocks, aftershocks, steps, steps * steps
        });
    }

    public ClusterTotals plus(ClusterTotals other) {
        ClusterTotals both = new ClusterTotals(new TreeMap<>());
        byBin.forEach(both::add);
        other.byBin.forEach(both::add);
        return both;
    }

    public List<StatisticsRow> rows(String selection) {
        List<StatisticsRow> rows = new ArrayList<>();
        byBin.forEach((bin, sums) -> {
            double gaps = (double) sums[2];
            double mean = sums[5] / gaps;
            rows.add(new StatisticsRow(
                    selection,
                    bin / 2.0,
                    sums[0],
                    sums[1],
                    sums[2],
                    sums[3],
                    sums[4],
                    TableValues.finite(GAP_STEP * mean),
                    TableValues.finite(GAP_STEP * Math.sqrt(Math.max(0, sums[6] / gaps - mean * mean) / (gaps - 1)))));
        });
        return rows;
    }

    private void add(int bin, long[] values) {
        long[] sums = byBin.computeIfAbsent(bin, unused -> new long[values.length]);
        Arrays.setAll(sums, k -> sums[k] + values[k]);
    }
}
