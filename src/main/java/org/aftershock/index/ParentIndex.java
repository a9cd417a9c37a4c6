package org.aftershock.index;

import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;

/**
 * Finds each event's parent: the strictly earlier event of least {@link ParentMetric} score, ties going to the
 * earliest. There is a tree for each unit of magnitude, so that one old, large event does not weaken the bounds of many
 * small ones.
 */
public final class ParentIndex {
    /** The limit of an event with no parent yet: any finite score meets it. */
    public static final double ANY_SCORE = Double.MAX_VALUE;

    private static final int BATCH = 256;

    private final Events candidates;
    private final ParentMetric metric;
    private final ParentTree[] trees;
    private final int[] slots;
    private final int topUnit;
    private int switchedOn;

    /** The candidates must be in time order. */
    public ParentIndex(Events candidates, ParentMetric metric) {
        this.candidates = candidates;
        this.metric = metric;
        var range = Arrays.stream(candidates.magnitudes()).summaryStatistics();
        topUnit = (int) Math.floor(range.getMax());
        int units = candidates.size() == 0 ? 0 : topUnit - (int) Math.floor(range.getMin()) + 1;
        slots = new int[candidates.size()];
        double[] places = candidates.places();
        int[][] rows = Rows.grouped(candidates.size(), units, this::treeOf);
        trees = new ParentTree[units];
        Arrays.setAll(trees, tree -> new ParentTree(candidates, places, rows[tree], metric, slots));
    }

    /**
     * The row of each child's parent among the candidates before the given time, or −1 if none meets the child's entry
     * in {@code scores}, which the parent's score replaces. Children come in time order, from call to call too.
     */
    public int[] parents(Events children, long before, double[] scores) {
        int[] parents = new int[children.size()];
        double[] points = new double[KdLayout.WIDTH * BATCH];
        int[][] leaves = new int[trees.length][BATCH];
        ParentQuery query = new ParentQuery();
        for (int first = 0; first < parents.length; first += BATCH) {
            int count = Math.min(BATCH, parents.length - first);
            locate(children, first, count, points, leaves);
            for (int k = 0, i = first; k < count; k++, i++) {
                query.time = children.times()[i];
                switchOnBefore(Math.min(before, query.time));
                query.x = points[KdLayout.WIDTH * k];
                query.y = points[KdLayout.WIDTH * k + 1];
                query.z = points[KdLayout.WIDTH * k + 2];
                query.depthKm = points[KdLayout.WIDTH * k + 3];
                query.child = metric.child(query.time, children.magnitudes()[i]);
                query.best = scores[i];
                query.parent = -1;
                search(query, leaves, k);
                parents[i] = query.parent;
                scores[i] = query.best;
            }
        }
        return parents;
    }

    private void locate(Events children, int first, int count, double[] points, int[][] leaves) {
        for (int k = 0; k < count; k++) {
            Sphere.place(children.latitudes()[first + k], children.longitudes()[first + k], points, KdLayout.WIDTH * k);
            points[KdLayout.WIDTH * k + 3] = metric.usesDepth() ? children.depthsKm()[first + k] : 0;
        }
        for (int tree = 0; tree < trees.length; tree++) {
            trees[tree].findLeaves(points, count, leaves[tree]);
        }
    }

    /** The leaves around the child come first, since their best score rules out most other nodes. */
    private void search(ParentQuery query, int[][] leaves, int k) {
        for (int tree = trees.length - 1; tree >= 0; tree--) {
            trees[tree].search(leaves[tree][k], query);
        }
        for (int tree = 0; tree < trees.length; tree++) {
            trees[tree].searchAllBut(leaves[tree][k], query);
        }
    }

    private void switchOnBefore(long time) {
        for (; switchedOn < slots.length && candidates.times()[switchedOn] < time; switchedOn++) {
            trees[treeOf(switchedOn)].switchOn(slots[switchedOn], candidates.times()[switchedOn]);
        }
    }

    private int treeOf(int row) {
        return topUnit - (int) Math.floor(candidates.magnitudes()[row]);
    }
}
