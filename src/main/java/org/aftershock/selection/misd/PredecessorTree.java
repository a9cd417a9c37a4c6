package org.aftershock.selection.misd;

import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.index.PointTree;
import org.aftershock.numeric.Vectors;

/**
 * The events of one magnitude bin in a k-d tree, as a clock sweeps over them. Each node knows how many of its events lie in
 * each bin of lag, so a node that falls within one ring is counted whole. Boxes are measured with the same arithmetic as
 * points, so the counts equal those of a loop over all pairs.
 */
final class PredecessorTree {
    private static final int LEAF_SIZE = 32;

    /** About how many events a scan in time order passes while the tree finds one. */
    private static final int SCAN_ADVANTAGE = 24;

    private final long[] lagEdgesMicros;
    private final double[] ringChordsSquared;
    private final int lags;
    private final long[] times;
    private final double[] places;
    private final PointTree tree;
    private final int[] slots;

    /** Limit 0 is a lag of zero, and limit k the end of the k-th bin. For each, the number of events that are past it. */
    private final int[] past;

    /** The same for each node. */
    private final int[] pastByNode;

    /** For each slot, its bin of lag; or −1 if it is yet to come or too old. */
    private final byte[] lagOfSlot;

    private double x;
    private double y;
    private double z;

    /** The events must be in time order. */
    PredecessorTree(Events events, PairBins bins) {
        lagEdgesMicros = bins.lagEdgesMicros();
        ringChordsSquared = Vectors.map(bins.ringEdgesKm(), Sphere::chordSquared);
        lags = bins.lags();
        times = events.times();
        places = events.places();
        tree = new PointTree(Rows.where(times.length, row -> true), places, LEAF_SIZE);
        slots = new int[times.length];
        for (int slot = 0; slot < slots.length; slot++) {
            slots[tree.row(slot)] = slot;
        }
        past = new int[lags + 1];
        pastByNode = new int[tree.nodes() * (lags + 1)];
        lagOfSlot = new byte[times.length];
        Arrays.fill(lagOfSlot, (byte) -1);
    }

    /** Moves to a child, which may be no earlier than the one before. */
    void moveTo(long time, double[] centres, int i) {
        x = centres[3 * i];
        y = centres[3 * i + 1];
        z = centres[3 * i + 2];
        for (int limit = 0; limit <= lags; limit++) {
            long before = limit == 0 ? time : time - lagEdgesMicros[limit - 1];
            while (past[limit] < times.length && times[past[limit]] < before) {
                int slot = slots[past[limit]++];
                lagOfSlot[slot] = (byte) (limit < lags ? limit : -1);
                for (int node = tree.leafOf(slot); node > 0; node >>= 1) {
                    pastByNode[node * (lags + 1) + limit]++;
                }
            }
        }
    }

    /** Adds the child's predecessors to the counts, at ring × lags + lag. One more ring takes some that are too far. */
    void count(int[] counts) {
        count(1, 0, ringChordsSquared.length, counts);
    }

    /** The row of the n-th, from 0 and in time order, of the so many predecessors that the child has in a bin. */
    int nth(int lag, int ring, int n, int count) {
        int row = past[lag + 1];
        if (past[lag] - row > (long) SCAN_ADVANTAGE * count) {
            int[] rows = new int[count];
            list(1, lag, ring, rows, 0);
            Arrays.sort(rows);
            return rows[n];
        }
        for (int seen = 0; seen <= n; row++) {
            double dx = x - places[3 * row];
            double dy = y - places[3 * row + 1];
            double dz = z - places[3 * row + 2];
            seen += isIn(ring, dx * dx + dy * dy + dz * dz) ? 1 : 0;
        }
        return row - 1;
    }

    /** The node's events are known to lie in the rings from the inner to the outer. */
    private void count(int node, int inner, int outer, int[] counts) {
        int at = node * (lags + 1);
        if (pastByNode[at] == pastByNode[at + lags]) {
            return;
        }
        int nearest = ring(tree.squaredToBox(node, x, y, z), inner, outer);
        if (nearest == ringChordsSquared.length) {
            return;
        }
        int farthest = ring(tree.squaredToFarCorner(node, x, y, z), nearest, outer);
        if (nearest == farthest) {
            for (int lag = 0; lag < lags; lag++) {
                counts[nearest * lags + lag] += pastByNode[at + lag] - pastByNode[at + lag + 1];
            }
        } else if (tree.isLeaf(node)) {
            for (int slot = tree.start(node), end = tree.end(node); slot < end; slot++) {
                if (lagOfSlot[slot] >= 0) {
                    counts[ring(tree.squaredToPoint(slot, x, y, z), nearest, farthest) * lags + lagOfSlot[slot]]++;
                }
            }
        } else {
            count(2 * node, nearest, farthest, counts);
            count(2 * node + 1, nearest, farthest, counts);
        }
    }

    /** Appends the node's events in one bin to so many rows, and returns how many there then are. */
    private int list(int node, int lag, int ring, int[] rows, int found) {
        int at = node * (lags + 1) + lag;
        if (pastByNode[at] == pastByNode[at + 1]
                || tree.squaredToBox(node, x, y, z) > ringChordsSquared[ring]
                || (ring > 0 && tree.squaredToFarCorner(node, x, y, z) <= ringChordsSquared[ring - 1])) {
            return found;
        }
        if (!tree.isLeaf(node)) {
            return list(2 * node + 1, lag, ring, rows, list(2 * node, lag, ring, rows, found));
        }
        int size = found;
        for (int slot = tree.start(node), end = tree.end(node); slot < end; slot++) {
            if (lagOfSlot[slot] == lag && isIn(ring, tree.squaredToPoint(slot, x, y, z))) {
                rows[size++] = tree.row(slot);
            }
        }
        return size;
    }

    private boolean isIn(int ring, double chordSquared) {
        return chordSquared <= ringChordsSquared[ring] && (ring == 0 || chordSquared > ringChordsSquared[ring - 1]);
    }

    /** One past the last ring means too far. */
    private int ring(double chordSquared, int inner, int outer) {
        int ring = inner;
        for (int edge = inner; edge < outer; edge++) {
            ring += chordSquared > ringChordsSquared[edge] ? 1 : 0;
        }
        return ring;
    }
}
