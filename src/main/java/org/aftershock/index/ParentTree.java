package org.aftershock.index;

import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;

/**
 * A k-d tree for the parent search, whose events are activated in time order. Each node holds the bounding box, latest
 * time and largest magnitude of the active events beneath it, which give a lower bound on their scores.
 */
final class ParentTree {
    private static final int LEAF_SIZE = 12;
    private static final int NODE = 11;
    private static final int LOW = 0;
    private static final int HIGH = 4;
    private static final int MAGNITUDE = 8;
    private static final int TERM = 9;

    /** The latest time, held as the bits of a long so that a node is one run of memory. */
    private static final int LATEST = 10;

    private static final long OFF = Long.MAX_VALUE;

    private final ParentMetric metric;
    private final boolean deep;
    private final KdLayout layout;
    private final long[] nodes;
    private final long[] times;
    private final double[] magnitudes;
    private final double[] terms;

    /** For each leaf, the slot after its last active one. A leaf's slots are in time order. */
    private final int[] ends;

    /** Records in {@code slots} where each of its rows went. */
    ParentTree(Events events, double[] places, int[] rows, ParentMetric metric, int[] slots) {
        this.metric = metric;
        deep = metric.usesDepth();
        layout = new KdLayout(rows, places, row -> deep ? events.depthsKm()[row] : 0, LEAF_SIZE);
        layout.sortLeaves();
        ends = new int[layout.leaves];
        magnitudes = Rows.pick(events.magnitudes(), layout.rows);
        terms = new double[rows.length];
        times = new long[rows.length];

        for (int slot = 0; slot < rows.length; slot++) {
            slots[layout.rows[slot]] = slot;
        }
        nodes = new long[NODE * 2 * layout.leaves];
        for (int at = 0; at < nodes.length; at += NODE) {
            for (int axis = 0; axis < KdLayout.WIDTH; axis++) {
                set(at + LOW + axis, Double.POSITIVE_INFINITY);
                set(at + HIGH + axis, Double.NEGATIVE_INFINITY);
            }
            set(at + MAGNITUDE, Double.NEGATIVE_INFINITY);
            nodes[at + LATEST] = OFF;
        }
    }

    void switchOn(int slot, long time) {
        int leaf = layout.leafOf(slot);
        ends[leaf] = slot + 1;
        times[slot] = time;
        terms[slot] = metric.parentTerm(magnitudes[slot]);
        boolean growing = true;
        for (int node = layout.leaves + leaf; node > 0; node >>= 1) {
            nodes[NODE * node + LATEST] = time;
            growing = growing && grow(NODE * node, slot);
        }
    }

    void findLeaves(double[] points, int count, int[] leaves) {
        layout.findLeaves(points, count, leaves);
    }

    void search(int node, ParentQuery query) {
        if (bound(node, query) <= query.best) {
            descend(node, query);
        }
    }

    /** Searches the sibling of the leaf and of each of its ancestors, the nearest first. */
    void searchAllBut(int leaf, ParentQuery query) {
        if (bound(1, query) <= query.best) {
            for (int node = leaf; node > 1; node >>= 1) {
                search(node ^ 1, query);
            }
        }
    }

    private boolean grow(int at, int slot) {
        boolean grew = false;
        for (int axis = 0; axis < KdLayout.WIDTH; axis++) {
            double value = layout.points[KdLayout.WIDTH * slot + axis];
            if (value < get(at + LOW + axis)) {
                set(at + LOW + axis, value);
                grew = true;
            }
            if (value > get(at + HIGH + axis)) {
                set(at + HIGH + axis, value);
                grew = true;
            }
        }
        if (magnitudes[slot] > get(at + MAGNITUDE)) {
            set(at + MAGNITUDE, magnitudes[slot]);
            set(at + TERM, terms[slot]);
            grew = true;
        }
        return grew;
    }

    private void descend(int node, ParentQuery query) {
        if (node >= layout.leaves) {
            scan(node - layout.leaves, query);
            return;
        }
        double left = bound(2 * node, query);
        double right = bound(2 * node + 1, query);
        int first = left <= right ? 2 * node : 2 * node + 1;
        if ((left <= right ? left : right) <= query.best) {
            descend(first, query);
            if ((left <= right ? right : left) <= query.best) {
                descend(first ^ 1, query);
            }
        }
    }

    private double bound(int node, ParentQuery query) {
        int at = NODE * node;
        if (nodes[at + LATEST] == OFF) {
            return Double.POSITIVE_INFINITY;
        }
        double x = KdLayout.gap(query.x, get(at + LOW), get(at + HIGH));
        double y = KdLayout.gap(query.y, get(at + LOW + 1), get(at + HIGH + 1));
        double z = KdLayout.gap(query.z, get(at + LOW + 2), get(at + HIGH + 2));
        double depth = deep ? KdLayout.gap(query.depthKm, get(at + LOW + 3), get(at + HIGH + 3)) : 0;
        return metric.bound(
                query.time - nodes[at + LATEST],
                x * x + y * y + z * z + depth * depth,
                get(at + MAGNITUDE),
                get(at + TERM),
                query.child);
    }

    private void scan(int leaf, ParentQuery query) {
        double[] points = layout.points;
        for (int slot = ends[leaf] - 1, first = layout.start(leaf); slot >= first; slot--) {
            int at = KdLayout.WIDTH * slot;
            double x = query.x - points[at];
            double y = query.y - points[at + 1];
            double z = query.z - points[at + 2];
            double depth = query.depthKm - points[at + 3];
            double chordSquared = x * x + y * y + z * z;
            long lag = query.time - times[slot];
            if (metric.bound(lag, chordSquared + depth * depth, magnitudes[slot], terms[slot], query.child)
                    <= query.best) {
                query.offer(
                        layout.rows[slot],
                        metric.score(
                                lag,
                                Sphere.hypocentralKm(Sphere.arcKm(chordSquared), depth),
                                magnitudes[slot],
                                terms[slot],
                                query.child));
            }
        }
    }

    private double get(int at) {
        return Double.longBitsToDouble(nodes[at]);
    }

    private void set(int at, double value) {
        nodes[at] = Double.doubleToRawLongBits(value);
    }
}
