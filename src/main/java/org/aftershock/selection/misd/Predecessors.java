package org.aftershock.selection.misd;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;

/** The earlier events of a stretch of the catalog, by magnitude bin and in time order, to be counted or drawn from. */
public final class Predecessors {
    private final PairBins bins;
    private final double[] ringChordsSquared;
    private final int[][] rows;
    private final long[][] times;
    private final double[][] places;

    /** The events must be in time order. */
    public Predecessors(Events events, PairBins bins) {
        this.bins = bins;
        ringChordsSquared =
                Arrays.stream(bins.ringEdgesKm()).map(Sphere::chordSquared).toArray();
        rows = Rows.grouped(
                events.size(), bins.magnitudeEdges().length, i -> bins.magnitudeBin(events.magnitudes()[i]));
        times = Stream.of(rows).map(own -> Rows.pick(events.times(), own)).toArray(long[][]::new);
        places = Stream.of(rows).map(own -> events.pick(own).places()).toArray(double[][]::new);
    }

    public PairCounts count(Events children) {
        double[] centres = children.places();
        int[] starts = new int[children.size() + 1];
        char[] filled = new char[0];
        int[] counts = new int[0];
        int[] byRing = new int[bins.rings() + 1];
        int size = 0;
        for (int i = 0; i < children.size(); i++) {
            if (size + bins.size() > counts.length) {
                counts = Arrays.copyOf(counts, size + size / 2 + bins.size());
                filled = Arrays.copyOf(filled, counts.length);
            }
            for (int magnitude = 0; magnitude < rows.length; magnitude++) {
                int to = Rows.firstAtLeast(times[magnitude], children.times()[i]);
                for (int lag = 0; lag < bins.lags() && to > 0; lag++) {
                    int from = Rows.firstAtLeast(times[magnitude], children.times()[i] - bins.lagEdgesMicros()[lag]);
                    Arrays.fill(byRing, 0);
                    for (int k = from; k < to; k++) {
                        byRing[ring(centres, i, places[magnitude], k)]++;
                    }
                    for (int ring = 0; ring < bins.rings(); ring++) {
                        if (byRing[ring] > 0) {
                            filled[size] = (char) bins.index(magnitude, lag, ring);
                            counts[size++] = byRing[ring];
                        }
                    }
                    to = from;
                }
            }
            starts[i + 1] = size;
        }
        return new PairCounts(starts, Arrays.copyOf(filled, size), Arrays.copyOf(counts, size));
    }

    /** The row of the n-th predecessor, from 0 and in time order, that the i-th of the centres has in a bin. */
    int nth(double[] centres, int i, long time, int bin, int n) {
        int magnitude = bin / bins.rings() / bins.lags();
        int ring = bin % bins.rings();
        int k = Rows.firstAtLeast(times[magnitude], time - bins.lagEdgesMicros()[bin / bins.rings() % bins.lags()]);
        for (int seen = 0; seen <= n; k++) {
            seen += ring(centres, i, places[magnitude], k) == ring ? 1 : 0;
        }
        return rows[magnitude][k - 1];
    }

    /** Searched from the outside, where most pairs lie. One past the last ring means too far. */
    private int ring(double[] centres, int i, double[] others, int k) {
        double chordSquared = Sphere.chordSquared(centres, 3 * i, others, 3 * k);
        int ring = ringChordsSquared.length;
        while (ring > 0 && chordSquared <= ringChordsSquared[ring - 1]) {
            ring--;
        }
        return ring;
    }
}
