package org.aftershock.selection.misd;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;

/**
 * The earlier events of a stretch of the catalog, by magnitude bin, to be counted or drawn from. It serves one pass over
 * children in time order.
 */
public final class Predecessors {
    private final PairBins bins;
    private final int[][] rows;
    private final PredecessorTree[] trees;

    /** The events must be in time order. */
    public Predecessors(Events events, PairBins bins) {
        this.bins = bins;
        rows = Rows.grouped(
                events.size(), bins.magnitudeEdges().length, i -> bins.magnitudeBin(events.magnitudes()[i]));
        trees = Stream.of(rows)
                .map(own -> new PredecessorTree(events.pick(own), bins))
                .toArray(PredecessorTree[]::new);
    }

    public PairCounts count(Events children) {
        double[] centres = children.places();
        int[] starts = new int[children.size() + 1];
        char[] filled = new char[0];
        int[] counts = new int[0];
        int[] byRing = new int[(bins.rings() + 1) * bins.lags()];
        int size = 0;
        for (int i = 0; i < children.size(); i++) {
            if (size + bins.size() > counts.length) {
                counts = Arrays.copyOf(counts, size + size / 2 + bins.size());
                filled = Arrays.copyOf(filled, counts.length);
            }
            for (int magnitude = 0; magnitude < trees.length; magnitude++) {
                Arrays.fill(byRing, 0);
                trees[magnitude].moveTo(children.times()[i], centres, i);
                trees[magnitude].count(byRing);
                for (int lag = 0; lag < bins.lags(); lag++) {
                    for (int ring = 0; ring < bins.rings(); ring++) {
                        if (byRing[ring * bins.lags() + lag] > 0) {
                            filled[size] = (char) bins.index(magnitude, lag, ring);
                            counts[size++] = byRing[ring * bins.lags() + lag];
                        }
                    }
                }
            }
            starts[i + 1] = size;
        }
        return new PairCounts(starts, Arrays.copyOf(filled, size), Arrays.copyOf(counts, size));
    }

    /** The row of the n-th, from 0 and in time order, of the so many predecessors that the i-th of the centres has in a bin. */
    public int nth(double[] centres, int i, long time, int bin, int n, int count) {
        int magnitude = bin / bins.rings() / bins.lags();
        trees[magnitude].moveTo(time, centres, i);
        return rows[magnitude][trees[magnitude].nth(bin / bins.rings() % bins.lags(), bin % bins.rings(), n, count)];
    }
}
