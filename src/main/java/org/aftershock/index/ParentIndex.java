package org.aftershock.index;

import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;

/**
 * Finds each event's parent: the strictly earlier event of least {@link ParentMetric} score, ties going to the
 * earliest. There is a tree for each unit of magnitude, so that one old, large event does not weaken the bounds of many
 * small ones.
 */
public final class ParentIndex {
    /** The limit of an event with no parent yet: any finite score meets it. */
    public static final double ANY_SCORE = Double.MAX_VALUE;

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
        double[] places = children.places();
        ParentQuery query = new ParentQuery();
        for (int i = 0; i < parents.length; i++) {
            query.time = children.times()[i];
            switchOnBefore(Math.min(before, query.time));
            query.x = places[3 * i];
            query.y = places[3 * i + 1];
            query.z = places[3 * i + 2];
            query.depthKm = metric.usesDepth() ? children.depthsKm()[i] : 0;
            query.magnitude = children.magnitudes()[i];
            query.term = metric.childTerm(query.time, query.magnitude);
            query.best = scores[i];
            query.parent = -1;
            for (ParentTree tree : trees) {
                tree.search(query);
            }
            parents[i] = query.parent;
            scores[i] = query.best;
        }
        return parents;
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
