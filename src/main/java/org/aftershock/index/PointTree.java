package org.aftershock.index;

import java.util.Arrays;

/**
 * A static k-d tree of points in space, with the bounding box of every node. Node 1 is the root, and node n has the
 * children 2n and 2n + 1. The points of a node fill a run of slots.
 */
public final class PointTree {
    private final KdLayout layout;
    private final double[] boxes;

    /** The places hold x, y and z for each of the caller's rows. Takes over the array of rows. */
    public PointTree(int[] rows, double[] places, int leafSize) {
        layout = new KdLayout(rows, places, row -> 0, leafSize);
        boxes = new double[6 * 2 * layout.leaves];
        for (int node = 2 * layout.leaves - 1; node > 0; node--) {
            for (int axis = 0; axis < 3; axis++) {
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                if (isLeaf(node)) {
                    for (int slot = start(node), end = end(node); slot < end; slot++) {
                        low = Math.min(low, coordinate(slot, axis));
                        high = Math.max(high, coordinate(slot, axis));
                    }
                } else {
                    low = Math.min(boxes[12 * node + axis], boxes[12 * node + 6 + axis]);
                    high = Math.max(boxes[12 * node + 3 + axis], boxes[12 * node + 9 + axis]);
                }
                boxes[6 * node + axis] = low;
                boxes[6 * node + 3 + axis] = high;
            }
        }
    }

    public int size() {
        return layout.rows.length;
    }

    /** One more than the last node's number. */
    public int nodes() {
        return 2 * layout.leaves;
    }

    public boolean isLeaf(int node) {
        return node >= layout.leaves;
    }

    public int leafOf(int slot) {
        return layout.leaves + layout.leafOf(slot);
    }

    /** The node's first slot. */
    public int start(int node) {
        return layout.start((node << height(node)) - layout.leaves);
    }

    /** One more than the node's last slot. */
    public int end(int node) {
        return layout.start(((node + 1) << height(node)) - layout.leaves);
    }

    /** The caller's row in a slot. */
    public int row(int slot) {
        return layout.rows[slot];
    }

    public double coordinate(int slot, int axis) {
        return layout.points[KdLayout.WIDTH * slot + axis];
    }

    public double squaredToPoint(int slot, double x, double y, double z) {
        int at = KdLayout.WIDTH * slot;
        double dx = x - layout.points[at];
        double dy = y - layout.points[at + 1];
        double dz = z - layout.points[at + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    public double squaredToBox(int node, double x, double y, double z) {
        int at = 6 * node;
        double dx = KdLayout.gap(x, boxes[at], boxes[at + 3]);
        double dy = KdLayout.gap(y, boxes[at + 1], boxes[at + 4]);
        double dz = KdLayout.gap(z, boxes[at + 2], boxes[at + 5]);
        return dx * dx + dy * dy + dz * dz;
    }

    public double squaredToFarCorner(int node, double x, double y, double z) {
        int at = 6 * node;
        double dx = Math.max(x - boxes[at], boxes[at + 3] - x);
        double dy = Math.max(y - boxes[at + 1], boxes[at + 4] - y);
        double dz = Math.max(z - boxes[at + 2], boxes[at + 5] - z);
        return dx * dx + dy * dy + dz * dz;
    }

    public double squaredDiagonal(int node) {
        int at = 6 * node;
        double dx = boxes[at + 3] - boxes[at];
        double dy = boxes[at + 4] - boxes[at + 1];
        double dz = boxes[at + 5] - boxes[at + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    /** The squared distance to the k-th nearest point, counted from 1; infinite if there are fewer. */
    public double squaredToNeighbour(int k, double x, double y, double z) {
        double[] nearest = new double[k];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        search(1, nearest, x, y, z);
        return nearest[k - 1];
    }

    private void search(int node, double[] nearest, double x, double y, double z) {
        int last = nearest.length - 1;
        if (isLeaf(node)) {
            for (int slot = start(node), end = end(node); slot < end; slot++) {
                double squared = squaredToPoint(slot, x, y, z);
                if (squared < nearest[last]) {
                    int at = last;
                    for (; at > 0 && nearest[at - 1] > squared; at--) {
                        nearest[at] = nearest[at - 1];
                    }
                    nearest[at] = squared;
                }
            }
            return;
        }
        double left = squaredToBox(2 * node, x, y, z);
        double right = squaredToBox(2 * node + 1, x, y, z);
        int first = left <= right ? 2 * node : 2 * node + 1;
        if (Math.min(left, right) < nearest[last]) {
            search(first, nearest, x, y, z);
        }
        if (Math.max(left, right) < nearest[last]) {
            search(first ^ 1, nearest, x, y, z);
        }
    }

    private int height(int node) {
        return Integer.numberOfLeadingZeros(node) - Integer.numberOfLeadingZeros(layout.leaves);
    }
}
