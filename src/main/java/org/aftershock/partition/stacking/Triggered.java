package org.aftershock.partition.stacking;

import org.aftershock.catalog.Events;
import org.aftershock.engine.Parts;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.linking.Edges;

/**
 * Sends the links of triggered events to the partitions of their ids, and removes those events from the candidates for
 * mainshocks.
 */
public final class Triggered {
    private Triggered() {}

    public static Parts<Edges> byId(Parts<Edges> edges, int partitions) {
        return edges.<Edges>exchange(
                        partitions,
                        (part, block, outbox) -> IdPartitioner.route(block.ids(), partitions, outbox, block::pick))
                .map((part, blocks) -> Edges.concat(blocks));
    }

    public static Events without(Events local, Edges triggered) {
        IdIndex ids = new IdIndex(triggered.ids());
        return local.where(i -> ids.rowOf(local.ids(), i) < 0);
    }
}
