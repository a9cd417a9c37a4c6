package org.aftershock.partition.stacking;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.WindowIndex;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.RowMessage;
import org.aftershock.partition.layout.SpatialCells;

/** Ends each sequence just before the next independent event whose zone overlaps its mainshock's. */
final class NextMainshock {
    private NextMainshock() {}

    static Parts<Sequences> cut(
            DistributedCatalog catalog, Parts<Sequences> sequences, Parts<Events> independent, ExclusionZone zone) {
        Engine.Shared<SpatialCells> cells = catalog.engine().share(catalog.cells());
        Parts<List<RowMessage<Events>>> asked = sequences.exchange(catalog.partitions(), (part, block, outbox) -> {
            Events mainshocks = block.mainshocks();
            double[] own = Vectors.map(mainshocks.magnitudes(), zone.radius()::km);
            double[] theirs = cells.get().byNode(bounds -> zone.radius().km(bounds.largest()));
            int[][] rowsByCell = cells.get()
                    .route(
                            mainshocks,
                            (i, node, chordSquared) -> Sphere.mayBeWithin(chordSquared, own[i] + theirs[node]));
            IdPartitioner.send(rowsByCell, outbox, rows -> new RowMessage<>(part, rows, mainshocks.pick(rows)));
        });
        Parts<List<RowMessage<long[]>>> answers = RowMessage.answer(
                catalog.cells().gather(independent), asked, sequences.count(), (cell, events) -> finder(events, zone));
        return sequences.zip(answers, (part, block, replies) -> {
            long[] until = block.until().clone();
            for (RowMessage<long[]> reply : replies) {
                for (int k = 0; k < reply.rows().length; k++) {
                    until[reply.rows()[k]] = Math.min(until[reply.rows()[k]], reply.content()[k] - 1);
                }
            }
            return new Sequences(block.mainshocks(), block.least(), until, block.seeds(), block.owners());
        });
    }

    /** Looks ahead in spans that double, and in an index for each unit of magnitude, so that small zones stay small. */
    private static Function<Events, long[]> finder(Events events, ExclusionZone zone) {
        List<MagnitudeBand> units = Arrays.stream(events.magnitudes())
                .map(Math::ceil)
                .distinct()
                .mapToObj(top -> MagnitudeBand.of(events.where(i -> Math.ceil(events.magnitudes()[i]) == top), zone))
                .toList();
        long last = Arrays.stream(events.times()).max().orElse(Long.MIN_VALUE);
        return mainshocks -> {
            double[] places = mainshocks.places();
            long[] next = new long[mainshocks.size()];
            Arrays.fill(next, Long.MAX_VALUE);
            for (int i = 0; i < next.length; i++) {
                long from = mainshocks.times()[i] + 1;
                for (long span = zone.lookBackMicros() + 1;
                        next[i] == Long.MAX_VALUE && from <= last;
                        from += span, span *= 2) {
                    for (MagnitudeBand unit : units) {
                        next[i] = Math.min(
                                next[i],
                                unit.first(
                                        places,
                                        i,
                                        zone.radius().km(mainshocks.magnitudes()[i]),
                                        from,
                                        from + span - 1));
                    }
                }
            }
            return next;
        };
    }

    private record MagnitudeBand(long[] times, double[] radiiKm, double widestKm, WindowIndex index) {
        static MagnitudeBand of(Events events, ExclusionZone zone) {
            double[] radii = Vectors.map(events.magnitudes(), zone.radius()::km);
            double widest = Arrays.stream(radii).max().orElseThrow();
            return new MagnitudeBand(
                    events.times(),
                    radii,
                    widest,
                    new WindowIndex(events, 2 * widest, Time.days(zone.lookBackMicros())));
        }

        long first(double[] places, int i, double radiusKm, long from, long to) {
            long[] first = {Long.MAX_VALUE};
            index.forEach(places, i, radiusKm + widestKm, from, to, (row, km) -> {
                if (km < radiusKm + radiiKm[row]) {
                    first[0] = Math.min(first[0], times[row]);
                }
            });
            return first[0];
        }
    }
}
