package org.aftershock.index;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Points of four coordinates, arranged as a complete k-d tree. Node 1 is the root and node n has the children 2n and
 * 2n + 1. Leaves hold equally many points. Points that coincide stay in the order of their rows.
 */
final class KdLayout {
    static final int WIDTH = 4;

    /** The coordinates of each slot. */
    final double[] points;

    /** The caller's row in each slot. */
    final int[] rows;

    /** The number of leaves, which is also the node number of the first. */
    final int leaves;

    private final int depth;

    /** For each node that has children, the axis and the value that part them. */
    private final byte[] axes;

    private final double[] cuts;

    /** Takes over the array of rows. The first three coordinates of a row come from the places. */
    KdLayout(int[] rows, double[] places, IntToDoubleFunction fourth, int leafSize) {
        this.rows = rows;
        points = new double[WIDTH * rows.length];
        for (int slot = 0; slot < rows.length; slot++) {
            System.arraycopy(places, 3 * rows[slot], points, WIDTH * slot, 3);
            points[WIDTH * slot + 3] = fourth.applyAsDouble(rows[slot]);
        }
        depth = 32 - Integer.numberOfLeadingZeros(Math.max(0, rows.length - 1) / leafSize);
        leaves = 1 << depth;
        axes = new byte[leaves];
        cuts = new double[leaves];
        split(1, 0, leaves);
    }

    /** The first slot of a leaf, counted from 0; the leaf ends where the next one starts. */
    int start(int leaf) {
        return (int) (((long) leaf * rows.length) >> depth);
    }

    int leafOf(int slot) {
        return (int) (((((long) slot + 1) << depth) - 1) / rows.length);
    }

    /** How far a value lies outside an interval. */
    static double gap(double value, double low, double high) {
        double below = low - value;
        double above = value - high;
        double outside = below > above ? below : above;
        return 0.5 * (outside + Math.abs(outside));
    }

    private void split(int node, int firstLeaf, int endLeaf) {
        if (endLeaf - firstLeaf > 1) {
            int middle = (firstLeaf + endLeaf) >>> 1;
            int axis = widestAxis(start(firstLeaf), start(endLeaf));
            select(start(firstLeaf), start(endLeaf) - 1, start(middle), axis);
            axes[node] = (byte) axis;
            cuts[node] = points[WIDTH * start(middle) + axis];
            split(2 * node, firstLeaf, middle);
            split(2 * node + 1, middle, endLeaf);
        }
    }

    /**
     * For each of some points, the node of the leaf whose part of space holds it. They descend together, level by level, so
     * that the processor can overlap their reads.
     */
    void findLeaves(double[] others, int count, int[] nodes) {
        Arrays.fill(nodes, 1);
        for (int level = 0; level < depth; level++) {
            for (int i = 0; i < count; i++) {
                int node = nodes[i];
                nodes[i] = 2 * node
                        + (int) (Double.doubleToRawLongBits(cuts[node] - others[WIDTH * i + axes[node]]) >>> 63);
            }
        }
    }

    /** Puts the points of each leaf in the order of their rows. */
    void sortLeaves() {
        for (int leaf = 0; leaf < leaves; leaf++) {
            for (int first = start(leaf), end = start(leaf + 1), next = first + 1; next < end; next++) {
                for (int slot = next; slot > first && rows[slot - 1] > rows[slot]; slot--) {
                    swap(slot - 1, slot);
                }
            }
        }
    }

    /** Judged from at most 64 of the points: the choice affects speed alone. */
    private int widestAxis(int from, int to) {
        int step = 1 + (to - from) / 64;
        int widest = 0;
        double extent = -1;
        for (int axis = 0; axis < WIDTH; axis++) {
            double low = points[WIDTH * from + axis];
            double high = low;
            for (int slot = from + step; slot < to; slot += step) {
                low = Math.min(low, points[WIDTH * slot + axis]);
                high = Math.max(high, points[WIDTH * slot + axis]);
            }
            if (high - low > extent) {
                extent = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection of the k-th slot between two inclusive ends. */
    private void select(int low, int high, int k, int axis) {
        while (low < high) {
            double pivot = points[WIDTH * k + axis];
            int pivotRow = rows[k];
            int i = low;
            int j = high;
            while (i <= j) {
                while (points[WIDTH * i + axis] < pivot || (points[WIDTH * i + axis] == pivot && rows[i] < pivotRow)) {
                    i++;
                }
                while (points[WIDTH * j + axis] > pivot || (points[WIDTH * j + axis] == pivot && rows[j] > pivotRow)) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < k ? i : low;
            high = k < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        for (int axis = 0; axis < WIDTH; axis++) {
            double held = points[WIDTH * i + axis];
            points[WIDTH * i + axis] = points[WIDTH * j + axis];
            points[WIDTH * j + axis] = held;
        }
        int row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }
}
