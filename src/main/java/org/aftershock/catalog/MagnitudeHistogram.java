package org.aftershock.catalog;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aftershock.numeric.Matrices;

/**
 * Magnitudes counted in cells of 0.001, each with the exact sum of its members, so that means are exact for binned and
 * continuous magnitudes alike. All sums are whole numbers: the order of events and of merges changes nothing.
 */
public final class MagnitudeHistogram implements Serializable {
    static final MagnitudeHistogram EMPTY = new MagnitudeHistogram(new TreeMap<>());

    private static final long NANOS_PER_CELL = 1_000_000;
    private static final int[] STEPS_IN_CELLS = {500, 250, 200, 100, 50, 10, 1};
    private static final int TENTH = 100;

    /** From a cell to its count and the sum of its members' excess over the cell's edge, in units of 1e-9. */
    private final NavigableMap<Integer, long[]> cells;

    /** The count, mean and sum of squared deviations of some magnitudes. */
    record Moments(long count, double mean, double squares) {}

    private MagnitudeHistogram(NavigableMap<Integer, long[]> cells) {
        this.cells = cells;
    }

    public static MagnitudeHistogram of(double[] magnitudes) {
        Map<Integer, long[]> cells = new HashMap<>();
        for (double magnitude : magnitudes) {
            long nanos = Math.round(magnitude * 1e9);
            long[] cell = cells.computeIfAbsent((int) Math.floorDiv(nanos, NANOS_PER_CELL), unused -> new long[2]);
            cell[0]++;
            cell[1] += Math.floorMod(nanos, NANOS_PER_CELL);
        }
        return new MagnitudeHistogram(new TreeMap<>(cells));
    }

    /** From the counts of magnitudes that lie on tenths, the first of which is given. */
    static MagnitudeHistogram ofTenths(int firstTenth, int[] counts) {
        NavigableMap<Integer, long[]> cells = new TreeMap<>();
        for (int k : Rows.where(counts.length, each -> counts[each] > 0)) {
            cells.put((firstTenth + k) * TENTH, new long[] {counts[k], 0});
        }
        return new MagnitudeHistogram(cells);
    }

    public MagnitudeHistogram merge(MagnitudeHistogram other) {
        NavigableMap<Integer, long[]> both = new TreeMap<>(cells);
        other.cells.forEach((cell, sums) -> both.merge(cell, sums, Matrices::sum));
        return new MagnitudeHistogram(both);
    }

    public long count() {
        return cells.values().stream().mapToLong(sums -> sums[0]).sum();
    }

    double smallest() {
        return cells.firstKey() / 1e3;
    }

    /** δ: the coarsest usual step on which nine magnitudes in ten lie, or 0 if they are continuous. */
    public double step() {
        long count = count();
        for (int step : STEPS_IN_CELLS) {
            long onGrid = cells.entrySet().stream()
                    .filter(cell -> cell.getKey() % step == 0 && cell.getValue()[1] == 0)
                    .mapToLong(cell -> cell.getValue()[0])
                    .sum();
            // A few round magnitudes are no evidence of a step coarser than the customary tenth.
            if (10 * onGrid >= 9 * count && (step <= TENTH || count >= 100)) {
                return step / 1000.0;
            }
        }
        return 0;
    }

    /** Counts by the nearest tenth of a magnitude, times ten. */
    NavigableMap<Integer, Long> byTenths() {
        return byTenths(-TENTH / 2);
    }

    /** The same for bins whose lower edges lie so many thousandths above the tenths. */
    NavigableMap<Integer, Long> byTenths(int edge) {
        NavigableMap<Integer, Long> bins = new TreeMap<>();
        cells.forEach((cell, sums) -> bins.merge(Math.floorDiv(cell - edge, TENTH), sums[0], Long::sum));
        return bins;
    }

    /** Whether far more events have magnitude 0.00 than any value nearby. */
    public boolean hasSpikeAtZero() {
        long zeros = cells.getOrDefault(0, new long[1])[0];
        long nearby = cells.subMap(-2 * TENTH, true, 2 * TENTH, true).entrySet().stream()
                .filter(cell -> cell.getKey() != 0)
                .mapToLong(cell -> cell.getValue()[0])
                .max()
                .orElse(0);
        return zeros > 1 + 3 * nearby + 3 * Math.sqrt((double) nearby);
    }

    MagnitudeHistogram withoutZeros() {
        NavigableMap<Integer, long[]> rest = new TreeMap<>(cells);
        rest.remove(0);
        return new MagnitudeHistogram(rest);
    }

    Moments from(double least) {
        Map<Integer, long[]> above = cells.tailMap((int) Math.ceil(1000 * least - 1e-6), true);
        long count = 0;
        double sum = 0;
        for (Map.Entry<Integer, long[]> cell : above.entrySet()) {
            count += cell.getValue()[0];
            sum += cell.getValue()[0] * mean(cell);
        }
        double squares = 0;
        for (Map.Entry<Integer, long[]> cell : above.entrySet()) {
            squares += cell.getValue()[0] * Math.pow(mean(cell) - sum / count, 2);
        }
        return new Moments(count, sum / count, squares);
    }

    private static double mean(Map.Entry<Integer, long[]> cell) {
        return cell.getKey() / 1e3 + cell.getValue()[1] / 1e9 / cell.getValue()[0];
    }
}
