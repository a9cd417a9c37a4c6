package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Parts;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.RowMessage;

/**
 * The clusters that links form. Each event has at most one parent in a draw, so a cluster is a tree, and is named by its
 * root. Pointer jumping replaces every parent by its grandparent until nothing changes, which takes a number of rounds
 * logarithmic in the depth of the trees.
 */
public final class ConnectedComponents {
    private ConnectedComponents() {}

    /** Links that each point to an ancestor, and whether the last round changed any. */
    private record Jump(Edges ancestors, boolean changed) implements Serializable {}

    /**
     * Each link with its tree's root in the place of its parent, in the same partition and order.
     *
     * @param edges partitioned by the child's id, as {@link IdPartitioner} does; they must hold no cycle
     */
    public static Parts<Edges> roots(Parts<Edges> edges) {
        int partitions = edges.count();
        Parts<Edges> ancestors = edges;
        for (boolean changed = true; changed; ) {
            Parts<List<RowMessage<Edges>>> asked = ancestors.exchange(
                    partitions,
                    (part, own, outbox) -> IdPartitioner.route(
                            own.parentIds(), partitions, outbox, rows -> new RowMessage<>(part, rows, own.pick(rows))));
            Parts<List<RowMessage<Jump>>> answers = RowMessage.answer(ancestors, asked, partitions, (part, own) -> {
                IdIndex index = new IdIndex(own.ids(), own.draws());
                return question -> jump(question, own, index);
            });
            Parts<Jump> jumps =
                    answers.map((part, replies) -> inOriginalOrder(replies)).keep();
            changed = jumps.aggregate((part, jump) -> jump.changed, Boolean::logicalOr);
            ancestors = jumps.map((part, jump) -> jump.ancestors);
        }
        return ancestors;
    }

    private static Jump jump(Edges asked, Edges own, IdIndex index) {
        Texts.Builder ancestors = new Texts.Builder();
        boolean changed = false;
        for (int k = 0; k < asked.draws().length; k++) {
            int link = index.rowOf(asked.parentIds(), k, asked.draws()[k]);
            ancestors.add(link < 0 ? asked.parentIds() : own.parentIds(), link < 0 ? k : link);
            changed |= link >= 0;
        }
        return new Jump(new Edges(asked.ids(), ancestors.build(), asked.draws()), changed);
    }

    private static Jump inOriginalOrder(List<RowMessage<Jump>> replies) {
        int[] rows = replies.stream()
                .flatMapToInt(reply -> Arrays.stream(reply.rows()))
                .toArray();
        int[] order = new int[rows.length];
        for (int k = 0; k < rows.length; k++) {
            order[rows[k]] = k;
        }
        return new Jump(
                Edges.concat(Lists.map(replies, reply -> reply.content().ancestors))
                        .pick(order),
                replies.stream().anyMatch(reply -> reply.content().changed));
    }
}
