package org.aftershock.partition.stacking;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.Homes;
import org.aftershock.partition.layout.Posted;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.selection.Observation;

/**
 * Stacks a rule whose aftershocks follow from its links. Children travel to their parent's home; for all generations,
 * to the home of their tree's root, which pointer jumping finds in a number of rounds logarithmic in the tree's depth.
 */
public final class FamilyStacker {
    private static final String REMEDY = "List fewer bins.edges";

    private FamilyStacker() {}

    private record Counts(Texts ids, long[] rows) implements Serializable {}

    private record Ascent(Edges tops, boolean moved) implements Serializable {}

    public static List<Parts<StackSink.Source>> stack(
            SpreadCatalog catalog, Lineage lineage, Parts<Edges> links, Observation observation, RowLimit limit) {
        int partitions = catalog.partitions();
        Parts<Events> homes = catalog.homes();
        Parts<Edges> edges = Triggered.atHome(links, partitions).keep();
        Parts<Families.Arrival> leaving = homes.zip(edges, (part, home, own) -> {
            IdIndex ids = new IdIndex(home.ids());
            return new Families.Arrival(
                    home.pick(IntStream.range(0, own.draws().length)
                            .map(k -> ids.rowOf(own.ids(), k))
                            .toArray()),
                    own);
        });
        Parts<List<Families.Arrival>> arrivals = leaving.zip(
                        lineage.allGenerations() ? roots(edges) : edges,
                        (part, own, tops) -> Map.entry(own, tops.parentIds()))
                .exchange(
                        partitions,
                        (part, bound, outbox) -> Homes.deal(
                                bound.getValue(),
                                partitions,
                                outbox,
                                rows -> new Families.Arrival(
                                        bound.getKey().children().pick(rows),
                                        bound.getKey().edges().pick(rows))));
        Parts<Families> families = homes.zip(
                        arrivals, (part, home, arrived) -> Families.of(home, arrived, lineage.allGenerations()))
                .keep();

        RowLimit allDraws = new RowLimit(limit.selection(), limit.rows() * lineage.draws());
        Parts<List<Counts>> counts = families.exchange(
                partitions, (part, block, outbox) -> count(block, lineage, observation, allDraws, partitions, outbox));
        if (lineage.allGenerations()) {
            allDraws.check(
                    counts
                            .map((part, blocks) -> blocks.stream()
                                    .flatMapToLong(block -> Arrays.stream(block.rows))
                                    .sum())
                            .collect()
                            .stream()
                            .mapToLong(sum -> sum)
                            .sum(),
                    REMEDY);
        }
        Parts<Events> heads =
                lineage.onlyIndependent() ? homes.zip(edges, (part, home, own) -> Triggered.without(home, own)) : homes;
        return List.of(
                heads.zip(
                        counts,
                        (part, events, blocks) -> sink -> listMainshocks(events, blocks, lineage, observation, sink)),
                families.map((part, block) -> sink -> listAftershocks(block, lineage, observation, sink)));
    }

    /** Each link with its tree's root in the place of its parent. */
    private static Parts<Edges> roots(Parts<Edges> edges) {
        int partitions = edges.count();
        Parts<Edges> tops = edges;
        for (boolean moved = true; moved; ) {
            Parts<List<Posted<Edges>>> asked = tops.exchange(
                    partitions,
                    (part, own, outbox) -> Homes.deal(
                            own.parentIds(), partitions, outbox, rows -> new Posted<>(part, rows, own.pick(rows))));
            Parts<List<Posted<Ascent>>> answers = Posted.answer(tops, asked, partitions, (part, own) -> {
                IdIndex index = new IdIndex(own.ids(), own.draws());
                return question -> ascend(question, own, index);
            });
            Parts<Ascent> ascent = answers.map((part, replies) -> {
                        int[] rows = replies.stream()
                                .flatMapToInt(reply -> Arrays.stream(reply.rows()))
                                .toArray();
                        int[] order = new int[rows.length];
                        for (int k = 0; k < rows.length; k++) {
                            order[rows[k]] = k;
                        }
                        return new Ascent(
                                Edges.concat(replies.stream()
                                                .map(reply -> reply.content().tops)
                                                .toList())
                                        .pick(order),
                                replies.stream().anyMatch(reply -> reply.content().moved));
                    })
                    .keep();
            moved = ascent.map((part, step) -> step.moved).collect().contains(true);
            tops = ascent.map((part, step) -> step.tops);
        }
        return tops;
    }

    private static Ascent ascend(Edges asked, Edges own, IdIndex index) {
        Texts.Builder tops = new Texts.Builder();
        boolean moved = false;
        for (int k = 0; k < asked.draws().length; k++) {
            int link = index.rowOf(asked.parentIds(), k, asked.draws()[k]);
            tops.add(link < 0 ? asked.parentIds() : own.parentIds(), link < 0 ? k : link);
            moved |= link >= 0;
        }
        return new Ascent(new Edges(asked.ids(), tops.build(), asked.draws()), moved);
    }

    private static void count(
            Families block,
            Lineage lineage,
            Observation observation,
            RowLimit limit,
            int partitions,
            Parts.Outbox<Counts> outbox)
            throws IOException {
        long[] rows = new long[block.members().size()];
        long[] total = {0};
        block.forEachPair(lineage, observation, (mainshock, aftershock) -> {
            rows[mainshock]++;
            limit.check(++total[0], REMEDY);
        });
        int[] fertile = Rows.where(rows.length, i -> rows[i] > 0);
        Counts all = new Counts(block.members().ids().pick(fertile), Rows.pick(rows, fertile));
        Homes.deal(all.ids, partitions, outbox, own -> new Counts(all.ids.pick(own), Rows.pick(all.rows, own)));
    }

    private static void listMainshocks(
            Events events, List<Counts> counts, Lineage lineage, Observation observation, StackSink sink)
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
                                events.times()[i], lineage.window().days(events.magnitudes()[i]))),
                        (double) rows[i] / lineage.draws(),
                        false);
            }
        }
    }

    private static void listAftershocks(Families block, Lineage lineage, Observation observation, StackSink sink)
            throws IOException {
        Events members = block.members();
        double[] places = members.places();
        block.forEachPair(
                lineage,
                observation,
                (mainshock, aftershock) -> sink.aftershock(
                        members,
                        mainshock,
                        members,
                        aftershock,
                        Sphere.arcKm(Sphere.chordSquared(places, 3 * mainshock, places, 3 * aftershock)),
                        1.0 / lineage.draws()));
    }
}
