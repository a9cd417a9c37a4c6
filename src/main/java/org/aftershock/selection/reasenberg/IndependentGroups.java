package org.aftershock.selection.reasenberg;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.WindowIndex;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.SpatialCells;
import org.aftershock.partition.linking.SpanningGroups;

/**
 * Splits a catalog into blocks such that no two events of different blocks lie within a distance and a time of each other. Each
 * spatial cell follows the chains that start just outside it, and only the events on those chains move.
 */
final class IndependentGroups {
    private IndependentGroups() {}

    /** Each block is in time order. */
    static Parts<Events> gather(DistributedCatalog catalog, double km, double days) {
        Parts<Events> residents = catalog.residents();
        int count = residents.count();
        if (count == 1) {
            return residents;
        }
        Engine.Shared<SpatialCells> cells = catalog.engine().share(catalog.cells());
        Parts<List<Events>> neighbours = residents.exchange(count, (cell, own, outbox) -> {
            int[][] rows = cells.get().touched(own, magnitude -> km);
            rows[cell] = new int[0];
            IdPartitioner.send(rows, outbox, own::pick);
        });
        Parts<int[][]> routes = SpanningGroups.routes(
                catalog.engine(),
                residents.zip(neighbours, (cell, own, near) -> chains(own, Events.concat(near), km, days)));
        return residents
                .zip(routes, (cell, own, rows) -> Map.entry(own, rows))
                .<Events>exchange(
                        count, (cell, both, outbox) -> IdPartitioner.send(both.getValue(), outbox, both.getKey()::pick))
                .map((part, blocks) -> Events.concat(blocks).inTimeOrder());
    }

    /** A flood fill from each event of another cell. The cell's events that none reaches are groups of one. */
    private static SpanningGroups.Local chains(Events own, Events near, double km, double days) {
        Events all = Events.concat(List.of(own, near));
        double[] places = all.places();
        long span = Time.micros(days);
        WindowIndex unreached = new WindowIndex(near.size() == 0 ? Events.NONE : all, km, days);
        int[] heads = IntStream.range(0, own.size()).toArray();
        IntStream.Builder tiedRows = IntStream.builder();
        LongStream.Builder tiedTo = LongStream.builder();
        int[] reached = new int[all.size()];
        int[] count = {0};
        WindowIndex.Visitor reach = (row, distanceKm) -> {
            unreached.remove(row);
            reached[count[0]++] = row;
        };
        for (int seed = own.size(); seed < all.size(); seed++) {
            if (unreached.has(seed)) {
                count[0] = 0;
                reach.visit(seed, 0);
                int head = Integer.MAX_VALUE;
                for (int k = 0; k < count[0]; k++) {
                    long time = all.times()[reached[k]];
                    unreached.forEach(places, reached[k], km, time - span, time + span, reach);
                    head = Math.min(head, reached[k]);
                }
                for (int k = 0; k < count[0] && head < own.size(); k++) {
                    if (reached[k] < own.size()) {
                        heads[reached[k]] = head;
                    } else {
                        tiedRows.add(head);
                        tiedTo.add(all.ids().hash(reached[k]));
                    }
                }
            }
        }
        return new SpanningGroups.Local(
                own.ids(), heads, tiedRows.build().toArray(), tiedTo.build().toArray());
    }
}
