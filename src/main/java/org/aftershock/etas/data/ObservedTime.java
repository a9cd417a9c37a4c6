package org.aftershock.etas.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.law.DetectionGap;
import org.aftershock.numeric.Vectors;

/** What is left of a window in one zone once the gaps are taken out, as closed intervals in microseconds. */
final class ObservedTime {
    private final long[] starts;
    private final long[] ends;

    /** The time observed before each interval, and in all. */
    private final long[] before;

    /** Takes the days observed in one bin of lag of one source. */
    @FunctionalInterface
    interface LagVisitor {
        /** The span runs from and to these times, within the window. The share is that of the whole bin which is observed. */
        void take(int lag, long from, long to, double share);
    }

    /** The lengths are those of {@link #gapLengths}. */
    ObservedTime(ObservationWindow window, long[] times, long[] gapLengths, GapZone zone) {
        LongStream.Builder from = LongStream.builder();
        LongStream.Builder to = LongStream.builder();
        Outages.Stretch add = (first, last) -> {
            from.add(first);
            to.add(last);
        };
        long open = window.start();
        for (int row : window.gap().exists() ? zone.nearby() : new int[0]) {
            if (gapLengths[row] > 0 && times[row] <= window.end()) {
                window.outages().forEachObserved(open, times[row], add);
                open = Math.max(open, times[row] + gapLengths[row]);
            }
        }
        window.outages().forEachObserved(open, window.end(), add);
        starts = from.build().toArray();
        ends = to.build().toArray();
        before = new long[starts.length + 1];
        for (int k = 0; k < starts.length; k++) {
            before[k + 1] = before[k] + ends[k] - starts[k];
        }
    }

    /** The length of each source's gap. */
    static long[] gapLengths(Tile tile, DetectionGap gap, double minMagnitude) {
        return Arrays.stream(tile.sources().magnitudes())
                .mapToLong(magnitude -> Time.micros(gap.lengthDays(magnitude - minMagnitude)))
                .toArray();
    }

    boolean contains(long time) {
        int k = Rows.firstAtLeast(ends, time);
        return k < ends.length && starts[k] <= time;
    }

    double days() {
        return Time.days(before[starts.length]);
    }

    /** Visits the bins of lag that are observed at all after an event at this time. */
    void forEachLag(long time, LagVisitor visitor) {
        int k = Rows.firstAtLeast(ends, time + 1);
        if (k == ends.length) {
            return;
        }
        long last = ends[ends.length - 1];
        long from = Math.max(time, starts[k]);
        long seen = until(from, k);
        for (int lag = OctaveBins.LAGS.of(Time.days(from - time)); from < last; lag++) {
            long to = Math.min(last, time + LAG_EDGES[lag + 1]);
            if (ends[k] < to) {
                k = next(k, to);
            }
            long now = until(to, k);
            if (now > seen) {
                visitor.take(lag, from, to, (now - seen) * INVERSE_WIDTHS[lag]);
                seen = now;
            }
            from = to;
        }
    }

    private static final long[] LAG_EDGES = IntStream.rangeClosed(0, OctaveBins.LAGS.count())
            .mapToLong(lag -> Time.micros(OctaveBins.LAGS.edge(lag)))
            .toArray();
    private static final double[] INVERSE_WIDTHS =
            Vectors.of(OctaveBins.LAGS.count(), lag -> 1.0 / (LAG_EDGES[lag + 1] - LAG_EDGES[lag]));

    /** The interval is the first that does not end before the time. */
    private long until(long time, int interval) {
        return before[interval] + (interval < starts.length ? Math.max(0, time - starts[interval]) : 0);
    }

    /** The first interval after this one that does not end before the time, by a search in doubling steps. */
    private int next(int interval, long time) {
        int low = interval;
        int step = 1;
        while (low + step < ends.length && ends[low + step] < time) {
            low += step;
            step *= 2;
        }
        int found = Arrays.binarySearch(ends, low + 1, Math.min(ends.length, low + step + 1), time);
        return found >= 0 ? found : -found - 1;
    }
}
