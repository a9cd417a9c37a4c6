package org.aftershock.partition.stacking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.partition.layout.RowMessage;
import org.aftershock.partition.layout.SpatialCells;

/**
 * The number, largest magnitude and last time of the aftershocks of some sequences, within one spatial cell or summed
 * over all.
 *
 * @param last the time of each sequence's last member
 * @param border in a chain, the members whose windows reach another cell
 * @param borderOwners the sequence of each of those
 */
record SequenceCounts(long[] counts, double[] largest, long[] last, Events border, int[] borderOwners)
        implements Serializable {
    static SequenceCounts empty(int sequences) {
        SequenceCounts totals = new SequenceCounts(
                new long[sequences], new double[sequences], new long[sequences], Events.NONE, new int[0]);
        Arrays.fill(totals.largest, Double.NEGATIVE_INFINITY);
        Arrays.fill(totals.last, Long.MIN_VALUE);
        return totals;
    }

    /** Counts in one cell, and gives up as soon as that alone passes the limit. */
    static Function<Sequences, SequenceCounts> taker(
            int cell, Events residents, SpatialCells cells, WindowRule rule, RowLimit limit) {
        SequenceWalk walk = new SequenceWalk(residents, rule);
        Events events = walk.events;
        BitSet onBorder = new BitSet();
        int[][] touched = rule.chains() ? cells.touched(events, rule::radiusKm) : new int[0][];
        IntStream.range(0, touched.length)
                .filter(other -> other != cell)
                .flatMap(other -> Arrays.stream(touched[other]))
                .forEach(onBorder::set);
        long[] total = {0};
        return sequences -> {
            SequenceCounts totals = empty(sequences.size());
            Events.Builder border = new Events.Builder();
            IntStream.Builder owners = IntStream.builder();
            walk.forEach(sequences, (sequence, rows, count) -> {
                total[0] += count;
                limit.check(total[0], remedy(rule));
                totals.counts[sequence] = count;
                for (int k = 0; k < count; k++) {
                    totals.largest[sequence] = Math.max(totals.largest[sequence], events.magnitudes()[rows[k]]);
                    totals.last[sequence] = Math.max(totals.last[sequence], events.times()[rows[k]]);
                    if (onBorder.get(rows[k])) {
                        border.add(events, rows[k]);
                        owners.add(sequence);
                    }
                }
            });
            return new SequenceCounts(
                    totals.counts,
                    totals.largest,
                    totals.last,
                    border.build(),
                    owners.build().toArray());
        };
    }

    /** Adds up the cells' answers about a partition's sequences. */
    static SequenceCounts merge(int sequences, List<RowMessage<SequenceCounts>> replies) {
        SequenceCounts all = empty(sequences);
        for (RowMessage<SequenceCounts> reply : replies) {
            for (int k = 0; k < reply.rows().length; k++) {
                int sequence = reply.rows()[k];
                all.counts[sequence] += reply.content().counts[k];
                all.largest[sequence] = Math.max(all.largest[sequence], reply.content().largest[k]);
                all.last[sequence] = Math.max(all.last[sequence], reply.content().last[k]);
            }
        }
        return new SequenceCounts(
                all.counts,
                all.largest,
                all.last,
                Events.concat(Lists.map(replies, reply -> reply.content().border)),
                replies.stream()
                        .flatMapToInt(reply -> Arrays.stream(Rows.pick(reply.rows(), reply.content().borderOwners)))
                        .toArray());
    }

    static String remedy(WindowRule rule) {
        return rule.chains()
                ? "Its chains run away in so dense a catalog: end them with its max_days"
                : "Shrink its windows, list fewer bins.edges";
    }
}
