package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Events;

/**
 * Bounds on the events in one spatial cell, or in a range of cells, by which a search can skip it.
 *
 * @param box the least x, y and z, then the greatest
 * @param largestUnshared the largest magnitude that is not among the catalog's large events
 */
public record CellBounds(double[] box, double largest, double largestUnshared) implements Serializable {
    private static final double FAR = Double.POSITIVE_INFINITY;

    static CellBounds of(Events events, double largeAbove) {
        double[] places = events.places();
        double[] box = {FAR, FAR, FAR, -FAR, -FAR, -FAR};
        for (int k = 0; k < places.length; k++) {
            box[k % 3] = Math.min(box[k % 3], places[k]);
            box[3 + k % 3] = Math.max(box[3 + k % 3], places[k]);
        }
        double largest = Arrays.stream(events.magnitudes()).max().orElse(-FAR);
        return new CellBounds(box, largest, Math.min(largest, largeAbove));
    }

    CellBounds merge(CellBounds other) {
        double[] both = new double[6];
        Arrays.setAll(both, k -> k < 3 ? Math.min(box[k], other.box[k]) : Math.max(box[k], other.box[k]));
        return new CellBounds(both, Math.max(largest, other.largest), Math.max(largestUnshared, other.largestUnshared));
    }

    boolean isEmpty() {
        return largest == -FAR;
    }

    /** The box is taken a micrometre wider, in case machines round a sine differently. */
    public double chordSquared(double[] places, int i) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(box[axis] - places[3 * i + axis], places[3 * i + axis] - box[3 + axis]) - 1e-9;
            sum += gap > 0 ? gap * gap : 0;
        }
        return sum;
    }
}
