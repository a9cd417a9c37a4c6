package org.aftershock.partition.stacking;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.RowMessage;
import org.aftershock.partition.layout.SpatialCells;
import org.aftershock.partition.linking.Edges;

/**
 * Builds the stacks of a {@link WindowRule}. Each mainshock is sent to the spatial cells that its window touches, once
 * to count its aftershocks and once to list them, so a dense sequence is shared among tasks. Where aftershocks open
 * windows of their own, counting repeats until no new one reaches another cell; if that takes many rounds the cells are
 * made larger, which bounds the number of Spark jobs.
 */
public final class WindowStacker {
    private static final int ROUNDS_PER_LAYOUT = 8;

    private WindowStacker() {}

    private record Counted(Sequences sequences, SequenceCounts totals, boolean grew) implements Serializable {}

    private record Progress(long rows, boolean grew) implements Serializable {}

    public static List<Parts<StackSink.Factory>> stack(
            DistributedCatalog catalog, WindowRule rule, Parts<Edges> edges, Observation observation, RowLimit limit) {
        Parts<Events> independent = catalog.byId()
                .zip(
                        Triggered.byId(edges, catalog.partitions()),
                        (part, local, triggered) -> Triggered.without(local, triggered));
        Parts<Sequences> sequences = independent
                .map((part, events) -> Sequences.of(
                        events.where(i -> rule.sees(events.depthsKm()[i])
                                && rule.opensWindow(events.magnitudes()[i])
                                && observation.admitsMainshock(events, i)),
                        rule,
                        observation))
                .keep();
        if (rule.endsAtNextMainshock()) {
            sequences = NextMainshock.cut(catalog, sequences, independent, rule.exclusionZone())
                    .keep();
        }
        SpatialCells layout = catalog.cells();
        Parts<Events> residents = catalog.residents();
        for (int round = 1; ; round++) {
            Engine.Shared<SpatialCells> cells = catalog.engine().share(layout);
            Parts<Counted> counted =
                    count(sequences, residents, cells, rule, limit).keep();
            List<Progress> progress = counted.map((part, block) ->
                            new Progress(Arrays.stream(block.totals.counts()).sum(), block.grew))
                    .collect();
            limit.check(progress.stream().mapToLong(Progress::rows).sum(), SequenceCounts.remedy(rule));
            if (progress.stream().noneMatch(Progress::grew)) {
                return List.of(
                        counted.map((part, block) -> sink -> listMainshocks(block, rule, sink)),
                        listAftershocks(counted, residents, cells, rule));
            }
            sequences = counted.map((part, block) -> block.sequences);
            if (round % ROUNDS_PER_LAYOUT == 0) {
                layout = catalog.cells(Math.max(1, layout.count() / 4));
                residents = layout.gather(catalog.events()).keep();
                sequences = sequences.map((part, block) -> seeded(block, Events.NONE, new int[0]));
            }
        }
    }

    private static Parts<Counted> count(
            Parts<Sequences> sequences,
            Parts<Events> residents,
            Engine.Shared<SpatialCells> cells,
            WindowRule rule,
            RowLimit limit) {
        Parts<List<RowMessage<Sequences>>> asked = sequences.exchange(
                residents.count(), (part, block, outbox) -> block.post(part, i -> true, cells.get(), rule, outbox));
        Parts<List<RowMessage<SequenceCounts>>> answers = RowMessage.answer(
                residents,
                asked,
                sequences.count(),
                (cell, events) -> SequenceCounts.taker(cell, events, cells.get(), rule, limit));
        return sequences.zip(answers, (part, block, replies) -> {
            SequenceCounts totals = SequenceCounts.merge(block.size(), replies);
            boolean grew = block.size() + totals.border().size() > block.seeds().size();
            return new Counted(grew ? seeded(block, totals.border(), totals.borderOwners()) : block, totals, grew);
        });
    }

    private static Sequences seeded(Sequences block, Events border, int[] borderOwners) {
        int[] owners = IntStream.concat(IntStream.range(0, block.size()), Arrays.stream(borderOwners))
                .toArray();
        int[] order = Rows.sorted(owners.length, (i, j) -> Integer.compare(owners[i], owners[j]));
        return new Sequences(
                block.mainshocks(),
                block.least(),
                block.until(),
                Events.concat(List.of(block.mainshocks(), border)).pick(order),
                Rows.pick(owners, order));
    }

    private static WindowRule.Standing standing(Counted block, WindowRule rule, int i) {
        return rule.standing(
                block.sequences.mainshocks().magnitudes()[i],
                block.totals.counts()[i],
                block.totals.largest()[i]);
    }

    private static void listMainshocks(Counted block, WindowRule rule, StackSink sink) throws IOException {
        Events mainshocks = block.sequences.mainshocks();
        for (int i = 0; i < mainshocks.size(); i++) {
            WindowRule.Standing standing = standing(block, rule, i);
            if (standing != WindowRule.Standing.DROPPED) {
                long time = mainshocks.times()[i];
                long lastWindow = rule.chains() ? Math.max(time, block.totals.last()[i]) : time;
                long end = Math.min(block.sequences.until()[i], lastWindow + Time.micros(rule.windowDays()));
                boolean complex = standing == WindowRule.Standing.COMPLEX;
                sink.mainshock(
                        mainshocks,
                        i,
                        complex ? 0 : Time.days(end - time),
                        complex ? 0 : (double) block.totals.counts()[i],
                        complex);
            }
        }
    }

    private static Parts<StackSink.Factory> listAftershocks(
            Parts<Counted> counted, Parts<Events> residents, Engine.Shared<SpatialCells> cells, WindowRule rule) {
        Parts<List<RowMessage<Sequences>>> asked = counted.exchange(
                residents.count(),
                (part, block, outbox) -> block.sequences.post(
                        part,
                        i -> block.totals.counts()[i] > 0 && standing(block, rule, i) == WindowRule.Standing.STACKED,
                        cells.get(),
                        rule,
                        outbox));
        return residents.zip(asked, (cell, events, blocks) -> sink -> {
            SequenceWalk walk = new SequenceWalk(events, rule);
            double[] places = walk.events.places();
            for (RowMessage<Sequences> block : blocks) {
                Events mainshocks = block.content().mainshocks();
                double[] centres = mainshocks.places();
                walk.forEach(block.content(), (sequence, rows, count) -> {
                    for (int k = 0; k < count; k++) {
                        sink.aftershock(
                                mainshocks,
                                sequence,
                                walk.events,
                                rows[k],
                                Sphere.arcKm(Sphere.chordSquared(centres, 3 * sequence, places, 3 * rows[k])),
                                1);
                    }
                });
            }
        });
    }
}
