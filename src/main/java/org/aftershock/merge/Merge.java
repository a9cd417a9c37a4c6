package org.aftershock.merge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.contract.Refusal;
import org.aftershock.contract.Warning;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;

/**
 * A merge of several sources, made in slices of time. One pass learns how the sources differ, and a second matches their records.
 * Neither depends on where the slices are cut.
 *
 * @param blocks the merged events of each slice, kept until the engine's scope ends
 * @param rows those of the small tables
 */
public record Merge(Parts<MergedBlock> blocks, List<Record> rows, List<Warning> warnings) {
    private static final int SAMPLE_PER_SLICE = 100;

    private record Slice(MergedBlock block, MergeTally tally) implements Serializable {}

    /** @param names of the sources, in order of priority */
    public static Merge of(
            Parts<SourceRecords> records,
            List<String> names,
            MergeRules rules,
            LongToIntFunction slicesFor,
            Engine engine) {
        int count = names.size();
        List<SourceSurvey> sources = records.aggregate(
                (part, block) -> Lists.of(count, source -> SourceSurvey.of(block, source)),
                (one, other) -> Lists.of(count, source -> one.get(source).merge(other.get(source))));
        List<Warning> clocks = clockWarnings(sources, names);
        if (!clocks.isEmpty() && rules.clocks().isEmpty()) {
            throw new Refusal(clocks.get(0));
        }
        long total = sources.stream().mapToLong(SourceSurvey::records).sum();
        long[] edges = edges(records, total, slicesFor.applyAsInt(total));
        long zeroIsNone = IntStream.range(0, count)
                .filter(k -> sources.get(k).nearZero().hasSpikeAtZero())
                .mapToLong(k -> 1L << k)
                .sum();
        Parts<SourceRecords> slices = sliced(records, edges)
                .map((slice, own) -> Records.with(own, "zeroIsNone", zeroIsNone))
                .keep();
        NavigableMap<Integer, SurePairs> sure = slices.aggregate(
                (slice, own) -> SurePairs.of(own, rules.limits(), owned(own, edges, slice)), (one, other) -> {
                    NavigableMap<Integer, SurePairs> both = new TreeMap<>(one);
                    other.forEach((key, pairs) -> both.merge(key, pairs, SurePairs::merge));
                    return both;
                });
        Map<Integer, Agreement> agreements = new TreeMap<>();
        sure.forEach((key, pairs) -> agreements.put(
                key,
                Agreement.of(
                        pairs,
                        sources.get(SurePairs.firstSource(key)).records(),
                        sources.get(SurePairs.secondSource(key)).records())));
        Engine.Shared<Map<Integer, Agreement>> shared = engine.share(agreements);
        Conversion conversion = Conversion.of(rules.magnitudes(), sure);
        Parts<Slice> merged = slices.map((slice, own) -> {
                    Matching matching = new Matching(own, rules, shared.get());
                    IntPredicate owned = owned(own, edges, slice);
                    MergedBlock block = MergedBlock.of(own, matching.preferred(), owned, conversion);
                    List<MergeRows.DoubtRow> doubts = matching.doubts().stream()
                            .filter(doubt -> owned.test(doubt.link().first()))
                            .map(doubt -> MergeRows.DoubtRow.of(own, names, doubt))
                            .toList();
                    return new Slice(block, MergeTally.of(block, count, conversion, doubts));
                })
                .keep();
        MergeFindings findings = new MergeFindings(
                names,
                sources,
                sure,
                agreements,
                conversion,
                merged.aggregate((slice, own) -> own.tally, MergeTally::plus));
        return new Merge(
                merged.map((slice, own) -> own.block), findings.rows(), Lists.concat(clocks, findings.warnings()));
    }

    private static List<Warning> clockWarnings(List<SourceSurvey> sources, List<String> names) {
        List<Warning> warnings = new ArrayList<>();
        for (int first = 0; first < sources.size(); first++) {
            for (int second = first + 1; second < sources.size(); second++) {
                Optional<ClockOffset> offset = sources.get(first).overlaps(sources.get(second))
                        ? ClockOffset.between(
                                sources.get(first).largest(),
                                sources.get(second).largest())
                        : Optional.empty();
                if (offset.isPresent()) {
                    warnings.add(offset.get().warning(names, first, second));
                }
            }
        }
        return warnings;
    }

    /** The times at which slices of about equal size begin, and the end of the last. */
    private static long[] edges(Parts<SourceRecords> records, long total, int slices) {
        int stride = (int) Math.max(1, total / ((long) SAMPLE_PER_SLICE * slices));
        long[] sample = records
                .map((part, block) -> Rows.pick(block.events().times(), Rows.where(block.size(), i -> i % stride == 0)))
                .collect()
                .stream()
                .flatMapToLong(Arrays::stream)
                .sorted()
                .toArray();
        return LongStream.concat(
                        LongStream.of(-Time.FOREVER, Time.FOREVER),
                        IntStream.range(1, sample.length == 0 ? 1 : slices)
                                .mapToLong(k -> sample[(int) ((long) sample.length * k / slices)]))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Each slice also gets the records about it that can bear on its own. */
    private static Parts<SourceRecords> sliced(Parts<SourceRecords> records, long[] edges) {
        return records.<SourceRecords>exchange(edges.length - 1, (part, block, outbox) -> {
                    int[] order = block.order();
                    long[] times = Rows.pick(block.events().times(), order);
                    for (int slice = 0; slice + 1 < edges.length; slice++) {
                        outbox.send(
                                slice,
                                block.pick(Arrays.copyOfRange(
                                        order,
                                        Rows.firstAtLeast(times, edges[slice] - Matching.REACH_MICROS),
                                        Rows.firstAtLeast(times, edges[slice + 1] + Matching.REACH_MICROS))));
                    }
                })
                .map((slice, blocks) -> {
                    SourceRecords all = SourceRecords.concat(blocks);
                    return all.pick(all.order());
                });
    }

    private static IntPredicate owned(SourceRecords records, long[] edges, int slice) {
        return row -> records.events().times()[row] >= edges[slice]
                && records.events().times()[row] < edges[slice + 1];
    }
}
