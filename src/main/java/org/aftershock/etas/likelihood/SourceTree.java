package org.aftershock.etas.likelihood;

import java.util.function.IntToDoubleFunction;
import org.aftershock.catalog.Time;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.index.PointTree;

/**
 * The sources of one unit of magnitude, in a k-d tree to which they are added in time order. Each node lists its members
 * in that order, so any run of them has a bound on its terms: that of the latest, at the nearest corner of the node.
 */
final class SourceTree {
    private static final int LEAF_SIZE = 8;
    private static final double DAYS_PER_MICRO = 1.0 / Time.MICROS_PER_DAY;

    /** A node whose bound is under this share of the tolerance is sampled only now and then. */
    private static final double NEGLIGIBLE = 1 / 32.0;

    /** A term can exceed that of its cell's centre, which the bounds are made of, by at most this factor. */
    private static final double WITHIN_CELL = 4;

    private final PointTree tree;
    private final KernelBounds kernels;
    private final double coreSquaredKm;
    private final long[] times;
    private final int[] bins;
    private final float[] weights;

    /** For each level of the tree, the slots that have been added, node by node. */
    private final int[] members;

    private final int[] firsts;
    private final int[] counts;
    private final long[] latest;
    private final int[] topBins;
    private final float[] heaviest;

    /**
     * Records in {@code slots} where each of its rows went.
     *
     * @param coreSquaredKm within this, the distance kernel of every source is nearly level
     */
    SourceTree(Tile tile, int[] rows, KernelBounds kernels, double coreSquaredKm, int[] slots) {
        tree = new PointTree(rows, tile.places(), LEAF_SIZE);
        this.kernels = kernels;
        this.coreSquaredKm = coreSquaredKm;
        times = new long[rows.length];
        bins = new int[rows.length];
        weights = new float[rows.length];
        for (int slot = 0; slot < rows.length; slot++) {
            int row = tree.row(slot);
            slots[row] = slot;
            times[slot] = tile.sources().times()[row];
            bins[slot] = tile.bins()[row];
            weights[slot] = tile.weights()[row];
        }
        members = new int[Integer.numberOfTrailingZeros(tree.nodes()) * rows.length];
        firsts = new int[tree.nodes()];
        for (int node = 1; node < firsts.length; node++) {
            firsts[node] = (31 - Integer.numberOfLeadingZeros(node)) * rows.length + tree.start(node);
        }
        counts = new int[tree.nodes()];
        latest = new long[tree.nodes()];
        topBins = new int[tree.nodes()];
        heaviest = new float[tree.nodes()];
    }

    void add(int slot) {
        for (int node = tree.leafOf(slot); node > 0; node >>= 1) {
            members[firsts[node] + counts[node]++] = slot;
            latest[node] = times[slot];
            topBins[node] = Math.max(topBins[node], bins[slot]);
            heaviest[node] = Math.max(heaviest[node], weights[slot]);
        }
    }

    /** Adds an unbiased sample of the terms of all sources so far. */
    void sample(TermSample into) {
        if (counts[1] > 0) {
            sample(1, tree.squaredToBox(1, into.x, into.y, into.z), into);
        }
    }

    /** Offers every source whose term may exceed the best so far, which the visitor returns. */
    double search(TermSample event, double best, IntToDoubleFunction visitor) {
        return search(1, event, best, visitor);
    }

    private void sample(int node, double squaredKm, TermSample into) {
        int count = counts[node];
        double inSpace = heaviest[node] * mostDensity(node, squaredKm, into);
        double bound = count * inSpace * mostRate(node, latest[node], into);
        if (bound <= into.tolerance) {
            double chance = Math.min(1, bound / (NEGLIGIBLE * into.tolerance));
            double draw = into.uniform();
            if (draw < chance) {
                take(firsts[node] + Math.min(count - 1, (int) (draw / chance * count)), count / chance, into);
            }
        } else if (tree.isLeaf(node) || tree.squaredDiagonal(node) <= squaredKm + coreSquaredKm) {
            // The distance hardly varies here, so the members are cut into runs of time, from the latest back.
            for (int first = firsts[node], end = first + count; end > first; ) {
                double each = inSpace * mostRate(node, times[members[end - 1]], into);
                int run = (int) Math.max(1, Math.min(end - first, into.tolerance / each));
                end -= run;
                take(run == 1 ? end : end + (int) (into.uniform() * run), run, into);
            }
        } else {
            double left = tree.squaredToBox(2 * node, into.x, into.y, into.z);
            double right = tree.squaredToBox(2 * node + 1, into.x, into.y, into.z);
            int near = left <= right ? 2 * node : 2 * node + 1;
            if (counts[near] > 0) {
                sample(near, left <= right ? left : right, into);
            }
            if (counts[near ^ 1] > 0) {
                sample(near ^ 1, left <= right ? right : left, into);
            }
        }
    }

    private void take(int member, double weight, TermSample into) {
        int slot = members[member];
        into.add(tree.row(slot), weight * weights[slot], term(slot, into));
    }

    private double search(int node, TermSample event, double best, IntToDoubleFunction visitor) {
        if (counts[node] == 0
                || WITHIN_CELL
                                * mostRate(node, latest[node], event)
                                * mostDensity(node, tree.squaredToBox(node, event.x, event.y, event.z), event)
                        < best) {
            return best;
        }
        if (tree.isLeaf(node)) {
            double found = best;
            for (int member = firsts[node]; member < firsts[node] + counts[node]; member++) {
                if (WITHIN_CELL * term(members[member], event) >= found) {
                    found = visitor.applyAsDouble(tree.row(members[member]));
                }
            }
            return found;
        }
        int near = tree.squaredToBox(2 * node, event.x, event.y, event.z)
                        <= tree.squaredToBox(2 * node + 1, event.x, event.y, event.z)
                ? 2 * node
                : 2 * node + 1;
        return search(near ^ 1, event, search(near, event, best, visitor), visitor);
    }

    private double term(int slot, TermSample event) {
        return (double) kernels.rates[bins[slot] * kernels.lags + lagBin(times[slot], event)]
                * kernels.densities[
                        bins[slot] * KernelBounds.DISTANCES
                                + distanceBin(tree.squaredToPoint(slot, event.x, event.y, event.z), event)];
    }

    private double mostRate(int node, long time, TermSample event) {
        return kernels.mostRates[topBins[node] * kernels.lags + lagBin(time, event)];
    }

    private double mostDensity(int node, double squaredKm, TermSample event) {
        return kernels.mostDensities[topBins[node] * KernelBounds.DISTANCES + distanceBin(squaredKm, event)];
    }

    private static int lagBin(long time, TermSample event) {
        return OctaveBins.LAGS.of((event.time - time) * DAYS_PER_MICRO);
    }

    private static int distanceBin(double squaredKm, TermSample event) {
        return OctaveBins.SQUARED_KM.of(squaredKm > event.leastSquaredKm ? squaredKm : event.leastSquaredKm);
    }
}
