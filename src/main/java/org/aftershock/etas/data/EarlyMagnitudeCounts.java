package org.aftershock.etas.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.law.DetectionGap;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/**
 * Events counted by their magnitude and by their masking x: the largest m − 0.75·log10 s over the earlier events within
 * 1000 km, where m is the excess over the least magnitude and s the lag in days. A catalog with a gap G misses the events
 * whose own excess is under x − G, so its mean excess is level up to x = G and rises with x from there.
 *
 * @param counts by tenths of x, from 0, and by bin of magnitude. The first row also holds all smaller x
 */
public record EarlyMagnitudeCounts(double[][] counts) implements Serializable {
    public static final double STEP = 0.1;

    private static final int ROWS = 140;
    private static final int LEAST_G_IN_STEPS = 15;

    /** The evidence needed for a gap, in standard errors. G is sought over many values, hence so many. */
    private static final double SIGNIFICANCE = 3.5;

    private static final double LEAST_SLOPE = 0.4;
    private static final int FEWEST_IN_GAPS = 10;

    /** The law whose threshold is the masking. */
    private static final DetectionGap MASKING = DetectionGap.withOffset(0);

    /** Counts a tile's events between two times. */
    public static EarlyMagnitudeCounts of(Tile tile, long start, long end, KernelGrid grid) {
        long[] times = tile.sources().times();
        double[] sizes = Vectors.map(
                tile.sources().magnitudes(), magnitude -> MASKING.hiddenDays(magnitude, grid.minMagnitude()));
        double[][] counts = new double[ROWS][grid.magnitudes()];
        GapZone.forEach(tile, zone -> {
            // An event can mask most only until one at least as large follows, so these have falling sizes.
            int[] masking = new int[zone.nearby().length];
            int held = 0;
            int next = 0;
            for (int member : zone.members()) {
                int row = tile.own()[member];
                for (; next < masking.length && times[zone.nearby()[next]] < times[row]; next++) {
                    while (held > 0 && sizes[masking[held - 1]] <= sizes[zone.nearby()[next]]) {
                        held--;
                    }
                    masking[held++] = zone.nearby()[next];
                }
                double most = 1;
                for (int k = 0; k < held; k++) {
                    most = Math.max(most, sizes[masking[k]] / Time.days(times[row] - times[masking[k]]));
                }
                if (times[row] >= start && times[row] <= end) {
                    counts[Math.min(ROWS - 1, (int) (MASKING.fallPerDecade() * Math.log10(most) / STEP))][
                            tile.bins()[row]]++;
                }
            }
        });
        return new EarlyMagnitudeCounts(counts);
    }

    public EarlyMagnitudeCounts plus(EarlyMagnitudeCounts other) {
        return new EarlyMagnitudeCounts(Matrices.sum(counts, other.counts));
    }

    /**
     * The G at which a line that is level and then rises fits the excesses best, by least squares. There is no gap unless
     * the rise is significant. Magnitudes are taken to be independent of the past where nothing is missed.
     */
    public DetectionGap gap(KernelGrid grid) {
        double[] events =
                Stream.of(counts).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        double[] sums = Stream.of(counts)
                .mapToDouble(row -> Matrices.dot(row, grid.excesses()))
                .toArray();
        double total = Arrays.stream(events).sum();
        double mean = Arrays.stream(sums).sum() / total;
        double[] deviations = Vectors.map(grid.excesses(), m -> (m - mean) * (m - mean));
        double variance = Stream.of(counts)
                        .mapToDouble(row -> Matrices.dot(row, deviations))
                        .sum()
                / total;
        DetectionGap best = DetectionGap.NONE;
        double bestGain = SIGNIFICANCE * SIGNIFICANCE * variance;
        for (int bend = LEAST_G_IN_STEPS; bend < ROWS; bend++) {
            double beyond = 0;
            double rise = 0;
            double squares = 0;
            double covariance = 0;
            for (int row = bend; row < ROWS; row++) {
                double x = (row - bend + 0.5) * STEP;
                beyond += events[row];
                rise += events[row] * x;
                squares += events[row] * x * x;
                covariance += x * (sums[row] - events[row] * mean);
            }
            double spread = squares - rise * rise / total;
            double slope = Math.max(LEAST_SLOPE, Math.min(1, covariance / spread));
            double gain = 2 * slope * covariance - slope * slope * spread;
            if (beyond >= FEWEST_IN_GAPS && beyond < total / 2 && gain > bestGain) {
                bestGain = gain;
                best = DetectionGap.withOffset(Magnitudes.rounded(bend * STEP));
            }
        }
        return best;
    }
}
