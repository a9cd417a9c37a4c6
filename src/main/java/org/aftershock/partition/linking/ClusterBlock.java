package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.layout.IdPartitioner;

/**
 * Whole clusters: the trees that the links of triggered events form. A cluster's mainshock is its largest event, ties going
 * to the earliest. It need not be the root, which is the one event that is not triggered.
 *
 * @param roots for each event, the row of its root
 * @param mainshocks for each event, the row of its mainshock
 * @param leafDepths for an event with no child, the number of links up to its root; otherwise −1
 */
public record ClusterBlock(Events events, int[] roots, int[] mainshocks, int[] leafDepths) {
    /** An event's place in its cluster. */
    public enum Membership {
        SINGLE,
        MAINSHOCK,
        FORESHOCK,
        AFTERSHOCK
    }

    /** Events, with an empty parent for those that are not triggered. */
    private record Members(Events events, Texts parentIds) implements Serializable {
        Members pick(int[] rows) {
            return new Members(events.pick(rows), parentIds.pick(rows));
        }
    }

    /** The links are read twice, so they should be kept. */
    public static Parts<ClusterBlock> gather(Engine engine, Parts<Links> links) {
        Parts<Members> members = links.map((part, block) -> new Members(block.events(), block.triggeringIds()));
        if (links.count() == 1) {
            return members.map((part, whole) -> of(whole));
        }
        return members.zip(
                        SpanningGroups.routes(engine, members.map((part, own) -> fragments(own))),
                        (part, own, routes) -> Map.entry(own, routes))
                .<Members>exchange(
                        links.count(),
                        (part, both, outbox) -> IdPartitioner.send(both.getValue(), outbox, both.getKey()::pick))
                .map((part, blocks) -> of(new Members(
                        Events.concat(blocks.stream().map(Members::events).toList()),
                        Texts.concat(blocks.stream().map(Members::parentIds).toList()))));
    }

    public Membership membership(int row) {
        if (mainshocks[row] == row) {
            return roots[row] == row && leafDepths[row] == 0 ? Membership.SINGLE : Membership.MAINSHOCK;
        }
        return events.compare(row, events, mainshocks[row]) < 0 ? Membership.FORESHOCK : Membership.AFTERSHOCK;
    }

    private static SpanningGroups.Local fragments(Members own) {
        int[] parents = parentRows(own);
        int[] tied = Rows.where(parents.length, row -> parents[row] < 0 && own.parentIds.length(row) > 0);
        // Siblings whose parent is elsewhere share one tie.
        IdIndex byParent = new IdIndex(own.parentIds.pick(tied));
        for (int row : tied) {
            int sibling = tied[byParent.rowOf(own.parentIds, row)];
            parents[row] = sibling == row ? -1 : sibling;
        }
        int[] tops = Arrays.stream(tied).filter(row -> parents[row] < 0).toArray();
        return new SpanningGroups.Local(
                own.events.ids(),
                climb(parents, new int[parents.length]),
                tops,
                Arrays.stream(tops).mapToLong(own.parentIds::hash).toArray());
    }

    private static ClusterBlock of(Members whole) {
        Events events = whole.events;
        int[] parents = parentRows(whole);
        int[] depths = new int[parents.length];
        int[] roots = climb(parents, depths);
        int[] largest = roots.clone();
        for (int row = 0; row < parents.length; row++) {
            int best = largest[roots[row]];
            double excess = events.magnitudes()[row] - events.magnitudes()[best];
            if (excess > 0 || (excess == 0 && events.compare(row, events, best) < 0)) {
                largest[roots[row]] = row;
            }
            if (parents[row] >= 0) {
                depths[parents[row]] = -1;
            }
        }
        return new ClusterBlock(events, roots, Rows.pick(largest, roots), depths);
    }

    private static int[] parentRows(Members members) {
        IdIndex index = new IdIndex(members.events.ids());
        int[] parents = new int[members.events.size()];
        Arrays.setAll(parents, row -> members.parentIds.length(row) == 0 ? -1 : index.rowOf(members.parentIds, row));
        return parents;
    }

    /** Each row's root. Fills in the number of links up to it. */
    private static int[] climb(int[] parents, int[] depths) {
        int[] roots = new int[parents.length];
        Arrays.setAll(roots, row -> parents[row] < 0 ? row : -1);
        int[] path = new int[parents.length];
        for (int row = 0; row < parents.length; row++) {
            int length = 0;
            for (int at = row; roots[at] < 0; at = parents[at]) {
                path[length++] = at;
            }
            while (length > 0) {
                int at = path[--length];
                roots[at] = roots[parents[at]];
                depths[at] = depths[parents[at]] + 1;
            }
        }
        return roots;
    }
}
