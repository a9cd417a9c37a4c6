package org.aftershock.partition.layout;

import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.engine.Parts;

/** Assigns each event id to a partition by its hash, so that all records about one event can be joined there. */
public final class IdPartitioner {
    private IdPartitioner() {}

    public static int of(long idHash, int partitions) {
        return Math.floorMod(idHash, partitions);
    }

    /** Sends each partition the message for its rows. */
    public static <M> void route(Texts ids, int partitions, Parts.Outbox<M> outbox, Function<int[], M> message) {
        send(Rows.grouped(ids.size(), partitions, i -> of(ids.hash(i), partitions)), outbox, message);
    }

    /** Sends each target the message for its rows, if it has any. */
    public static <M> void send(int[][] rowsByTarget, Parts.Outbox<M> outbox, Function<int[], M> message) {
        for (int target = 0; target < rowsByTarget.length; target++) {
            if (rowsByTarget[target].length > 0) {
                outbox.send(target, message.apply(rowsByTarget[target]));
            }
        }
    }

    public static Parts<Events> gather(Parts<Events> events, int partitions) {
        return events.<Events>exchange(
                        partitions, (part, block, outbox) -> route(block.ids(), partitions, outbox, block::pick))
                .map((part, blocks) -> Events.concat(blocks));
    }
}
