package org.aftershock.etas.data;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Rows;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.numeric.Matrices;

/** The targets of a window up to each of some times, as observed and as a model expects them. */
public record CumulativeCounts(double[] observed, double[] expected) implements Serializable {
    /** One tile's targets, and what its own events trigger. The background is left to the caller. The times ascend. */
    public static CumulativeCounts of(Tile tile, ObservationWindow window, KernelTables tables, long[] until) {
        long[] times = tile.sources().times();
        long[] gaps = ObservedTime.gapLengths(tile, window.gap(), tables.grid().minMagnitude());
        double[] targets = new double[until.length + 1];
        double[] masses = new double[until.length + 1];
        double[] rates = new double[until.length + 1];
        GapZone.forEach(tile, zone -> {
            ObservedTime observed = new ObservedTime(window, times, gaps, zone);
            for (int member : zone.members()) {
                int row = tile.own()[member];
                int bin = tile.bins()[row];
                double factor = tables.spreadFactor(bin);
                int[] step = {Rows.firstAtLeast(until, times[row])};
                targets[step[0]] += observed.contains(times[row]) ? 1 : 0;
                observed.forEachLag(times[row], (lag, from, to, share) -> {
                    double mass = factor * share * OctaveBins.LAGS.width(lag) * tables.rate(bin, lag);
                    step[0] = spread(mass, from, to, until, step[0], masses, rates);
                });
            }
        });
        double rate = 0;
        for (int k = 1; k < until.length; k++) {
            rate += rates[k];
            masses[k] += masses[k - 1] + rate * (until[k] - until[k - 1]);
            targets[k] += targets[k - 1];
        }
        return new CumulativeCounts(Arrays.copyOf(targets, until.length), Arrays.copyOf(masses, until.length));
    }

    public CumulativeCounts plus(CumulativeCounts other) {
        return new CumulativeCounts(Matrices.sum(observed, other.observed), Matrices.sum(expected, other.expected));
    }

    /**
     * Spreads a count evenly between two times. Step k ends at {@code until[k]}; the steps that it covers whole get a
     * change of rate at their start and end. Returns the last step, from which the next call searches.
     */
    private static int spread(
            double mass, long from, long to, long[] until, int step, double[] masses, double[] rates) {
        int first = step < until.length && until[step] < from ? Rows.firstAtLeast(until, from) : step;
        if (first == until.length || until[first] >= to) {
            masses[first] += mass;
            return first;
        }
        int last = Rows.firstAtLeast(until, to);
        double rate = mass / (to - from);
        masses[first] += rate * (until[first] - from);
        masses[last] += rate * (to - until[last - 1]);
        rates[first + 1] += rate;
        rates[last] -= rate;
        return last;
    }
}
