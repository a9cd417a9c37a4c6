package org.aftershock.index;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sum of kernels w·h / (2π·(r² + h²)^1.5), each with its own weight w and bandwidth h. A distant group of kernels is
 * taken as one at their centre, with a correction for their spread (the Barnes-Hut method).
 */
public final class KernelDensity {
    /** A kernel is x, y, z, h and w. */
    public static final int WIDTH = 5;

    /** A group counts as distant if its squared size is under this share of its squared distance. */
    private static final double OPENING = 0.5;

    /** A group that adds less than this share of the sum so far need only be well outside. */
    private static final double MINOR = 0.01;

    /** A node is Σ w·h and, weighted by w·h, the means of x, y, z, h² and the squared distance from the centre; then its size. */
    private static final int NODE = 7;

    private final PointTree tree;
    private final double[] strengths;
    private final double[] squaredBandwidths;
    private final double[] nodes;

    public KernelDensity(double[] kernels) {
        int size = kernels.length / WIDTH;
        double[] places = new double[3 * size];
        Arrays.setAll(places, k -> kernels[k / 3 * WIDTH + k % 3]);
        tree = new PointTree(IntStream.range(0, size).toArray(), places, 8);
        strengths = new double[size];
        squaredBandwidths = new double[size];
        Arrays.setAll(strengths, slot -> kernels[WIDTH * tree.row(slot) + 3] * kernels[WIDTH * tree.row(slot) + 4]);
        Arrays.setAll(
                squaredBandwidths, slot -> kernels[WIDTH * tree.row(slot) + 3] * kernels[WIDTH * tree.row(slot) + 3]);
        nodes = new double[NODE * tree.nodes()];
        double[] narrowest = new double[tree.nodes()];
        double[] widest = new double[tree.nodes()];
        Arrays.fill(narrowest, Double.POSITIVE_INFINITY);
        for (int node = tree.nodes() - 1; node > 0; node--) {
            if (tree.isLeaf(node)) {
                for (int slot = tree.start(node), end = tree.end(node); slot < end; slot++) {
                    join(
                            node,
                            strengths[slot],
                            tree.coordinate(slot, 0),
                            tree.coordinate(slot, 1),
                            tree.coordinate(slot, 2),
                            squaredBandwidths[slot],
                            0);
                    narrowest[node] = Math.min(narrowest[node], squaredBandwidths[slot]);
                    widest[node] = Math.max(widest[node], squaredBandwidths[slot]);
                }
            }
            int at = NODE * node;
            nodes[at + 6] = tree.squaredDiagonal(node) + widest[node] - narrowest[node];
            join(node / 2, nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3], nodes[at + 4], nodes[at + 5]);
            narrowest[node / 2] = Math.min(narrowest[node / 2], narrowest[node]);
            widest[node / 2] = Math.max(widest[node / 2], widest[node]);
        }
    }

    /** The sum at a place, without the kernel of the given number; −1 leaves none out. */
    public double at(double x, double y, double z, int without) {
        return tree.size() == 0 ? 0 : sum(1, 0, x, y, z, without, 0) / (2 * Math.PI);
    }

    private double sum(int node, double squaredToBox, double x, double y, double z, int without, double before) {
        int at = NODE * node;
        if (squaredToBox > 0) {
            double dx = x - nodes[at + 1];
            double dy = y - nodes[at + 2];
            double dz = z - nodes[at + 3];
            double squared = dx * dx + dy * dy + dz * dz;
            if (nodes[at + 6] < 16 * squaredToBox + OPENING * squared) {
                double inverse = 1 / (squared + nodes[at + 4]);
                double whole = nodes[at]
                        * inverse
                        * Math.sqrt(inverse)
                        * (1 + nodes[at + 5] * inverse * (3.75 * squared * inverse - 1.5));
                if (nodes[at + 6] < OPENING * squared || whole < MINOR * before * squaredToBox * inverse) {
                    return before + whole;
                }
            }
        }
        if (tree.isLeaf(node)) {
            double sum = before;
            for (int slot = tree.start(node), end = tree.end(node); slot < end; slot++) {
                double squared = tree.squaredToPoint(slot, x, y, z) + squaredBandwidths[slot];
                sum += tree.row(slot) == without ? 0 : strengths[slot] / (squared * Math.sqrt(squared));
            }
            return sum;
        }
        double left = tree.squaredToBox(2 * node, x, y, z);
        double right = tree.squaredToBox(2 * node + 1, x, y, z);
        return left <= right
                ? sum(2 * node + 1, right, x, y, z, without, sum(2 * node, left, x, y, z, without, before))
                : sum(2 * node, left, x, y, z, without, sum(2 * node + 1, right, x, y, z, without, before));
    }

    /** Merges a kernel or a group into a node's moments. */
    private void join(int node, double strength, double x, double y, double z, double squaredBandwidth, double spread) {
        if (strength > 0) {
            int at = NODE * node;
            nodes[at] += strength;
            double share = strength / nodes[at];
            double dx = x - nodes[at + 1];
            double dy = y - nodes[at + 2];
            double dz = z - nodes[at + 3];
            nodes[at + 1] += share * dx;
            nodes[at + 2] += share * dy;
            nodes[at + 3] += share * dz;
            nodes[at + 4] += share * (squaredBandwidth - nodes[at + 4]);
            nodes[at + 5] += share * (spread - nodes[at + 5] + (1 - share) * (dx * dx + dy * dy + dz * dz));
        }
    }
}
