package org.aftershock.partition.stacking;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Parts;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.linking.ConnectedComponents;
import org.aftershock.partition.linking.Edges;

/**
 * Builds the stacks of a rule whose aftershocks are the children or descendants in its links. Each child is sent to the
 * partition of its parent's id or, where all generations count, to that of its tree's root.
 */
public final class FamilyStacker {
    private static final String REMEDY = "List fewer bins.edges";

    private FamilyStacker() {}

    private record Counts(Texts ids, long[] rows) implements Serializable {}

    public static List<Parts<StackSink.Factory>> stack(
            DistributedCatalog catalog, FamilyRule rule, Parts<Edges> links, Observation observation, RowLimit limit) {
        int partitions = catalog.partitions();
        Parts<Events> eventsById = catalog.byId();
        Parts<Edges> edges = Triggered.byId(links, partitions).keep();
        Parts<Families.Arrival> leaving = eventsById.zip(edges, (part, local, own) -> {
            IdIndex ids = new IdIndex(local.ids());
            int[] rows = new int[own.draws().length];
            Arrays.setAll(rows, k -> ids.rowOf(own.ids(), k));
            return new Families.Arrival(local.pick(rows), own);
        });
        Parts<List<Families.Arrival>> arrivals = leaving.zip(
                        rule.allGenerations() ? ConnectedComponents.roots(edges) : edges,
                        (part, own, tops) -> Map.entry(own, tops.parentIds()))
                .exchange(
                        partitions,
                        (part, bound, outbox) -> IdPartitioner.route(
                                bound.getValue(),
                                partitions,
                                outbox,
                                rows -> new Families.Arrival(
                                        bound.getKey().children().pick(rows),
                                        bound.getKey().edges().pick(rows))));
        Parts<Families> families = eventsById
                .zip(arrivals, (part, local, arrived) -> Families.of(local, arrived, rule.allGenerations()))
                .keep();

        RowLimit allDraws = new RowLimit(limit.selection(), limit.rows() * rule.draws());
        Parts<List<Counts>> counts = families.exchange(
                partitions, (part, block, outbox) -> count(block, rule, observation, allDraws, partitions, outbox));
        if (rule.allGenerations()) {
            Parts.Step<List<Counts>, Long> total = (part, blocks) -> blocks.stream()
                    .flatMapToLong(block -> Arrays.stream(block.rows))
                    .sum();
            allDraws.check(counts.aggregate(total, Long::sum), REMEDY);
        }
        Parts<Events> heads = rule.onlyIndependent()
                ? eventsById.zip(edges, (part, local, own) -> Triggered.without(local, own))
                : eventsById;
        return List.of(
                heads.zip(
                        counts,
                        (part, events, blocks) -> sink -> listMainshocks(events, blocks, rule, observation, sink)),
                families.map((part, block) -> sink -> listAftershocks(block, rule, observation, sink)));
    }

    private static void count(
            Families block,
            FamilyRule rule,
            Observation observation,
            RowLimit limit,
            int partitions,
            Parts.Outbox<Counts> outbox)
            throws IOException {
        long[] rows = new long[block.members().size()];
        long[] total = {0};
        block.forEachPair(rule, observation, (mainshock, aftershock) -> {
            rows[mainshock]++;
            limit.check(++total[0], REMEDY);
        });
        int[] withAftershocks = Rows.where(rows.length, i -> rows[i] > 0);
        Counts all = new Counts(block.members().ids().pick(withAftershocks), Rows.pick(rows, withAftershocks));
        IdPartitioner.route(
                all.ids, partitions, outbox, own -> new Counts(all.ids.pick(own), Rows.pick(all.rows, own)));
    }

    private static void listMainshocks(
            Events events, List<Counts> counts, FamilyRule rule, Observation observation, StackSink sink)
            throws IOException {
        IdIndex ids = new IdIndex(events.ids());
        long[] rows = new long[events.size()];
        for (Counts block : counts) {
            for (int k = 0; k < block.rows.length; k++) {
                rows[ids.rowOf(block.ids, k)] += block.rows[k];
            }
        }
        for (int i = 0; i < rows.length; i++) {
            if (observation.admitsMainshock(events, i)) {
                sink.mainshock(
                        events,
                        i,
                        Time.days(observation.followUpMicros(
                                events.times()[i], rule.window().days(events.magnitudes()[i]))),
                        (double) rows[i] / rule.draws(),
                        false);
            }
        }
    }

    private static void listAftershocks(Families block, FamilyRule rule, Observation observation, StackSink sink)
            throws IOException {
        Events members = block.members();
        double[] places = members.places();
        block.forEachPair(
                rule,
                observation,
                (mainshock, aftershock) -> sink.aftershock(
                        members,
                        mainshock,
                        members,
                        aftershock,
                        Sphere.arcKm(Sphere.chordSquared(places, 3 * mainshock, places, 3 * aftershock)),
                        1.0 / rule.draws()));
    }
}
