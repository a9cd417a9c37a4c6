package org.aftershock.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Cases;
import org.aftershock.catalog.Rows;
import org.aftershock.numeric.Matrices;

/**
 * The counts of a merge. They add up in any order.
 *
 * @param pairs the events that two sources share, by {@link SurePairs#key}
 * @param kept for each source, the records that stand for their earthquakes
 * @param matched for each source, the records whose earthquakes have another
 * @param fates what became of the kept magnitudes
 * @param doubts the largest of the doubtful pairs
 */
record MergeTally(
        Map<Integer, Long> pairs,
        long[] kept,
        long[] matched,
        Map<Outcome, Cases> fates,
        long doubtful,
        List<MergeRows.DoubtRow> doubts)
        implements Serializable {
    private static final Comparator<MergeRows.DoubtRow> LARGEST_FIRST = Comparator.comparingDouble(
                    (MergeRows.DoubtRow row) -> -row.magnitude())
            .thenComparing(MergeRows.DoubtRow::time)
            .thenComparing(MergeRows.DoubtRow::toString);

    /** What became of magnitudes of one scale. */
    record Outcome(Conversion.Scale scale, Conversion.Fate fate) implements Serializable {}

    static MergeTally of(MergedBlock block, int sources, Conversion conversion, List<MergeRows.DoubtRow> doubts) {
        SourceRecords records = block.records();
        long[] members = new long[records.size()];
        IntStream.range(0, members.length)
                .forEach(row -> members[block.preferred()[row]] |= 1L << records.sources()[row]);
        long[] pairs = new long[SurePairs.key(sources, 0)];
        MergeTally tally = new MergeTally(
                new TreeMap<>(),
                new long[sources],
                new long[sources],
                new HashMap<>(),
                doubts.size(),
                largest(doubts.stream()));
        for (int row = 0; row < members.length; row++) {
            int source = records.sources()[row];
            long all = members[block.preferred()[row]];
            tally.matched[source] += Long.bitCount(all) > 1 ? 1 : 0;
            for (long earlier = all & ((1L << source) - 1); earlier != 0; earlier &= earlier - 1) {
                pairs[SurePairs.key(Long.numberOfTrailingZeros(earlier), source)]++;
            }
            tally.kept[source] += block.preferred()[row] == row ? 1 : 0;
            if (block.preferred()[row] == row && conversion.isAsked()) {
                tally.fates.merge(
                        new Outcome(
                                Conversion.Scale.of(records, row),
                                conversion.convert(records, row).fate()),
                        new Cases(
                                1,
                                records.events().magnitudes()[row],
                                records.events().ids().get(row)),
                        Cases::plus);
            }
        }
        Arrays.stream(Rows.where(pairs.length, key -> pairs[key] > 0)).forEach(key -> tally.pairs.put(key, pairs[key]));
        return tally;
    }

    MergeTally plus(MergeTally other) {
        Map<Integer, Long> bothPairs = new TreeMap<>(pairs);
        other.pairs.forEach((key, count) -> bothPairs.merge(key, count, Long::sum));
        Map<Outcome, Cases> bothFates = new HashMap<>(fates);
        other.fates.forEach((outcome, cases) -> bothFates.merge(outcome, cases, Cases::plus));
        return new MergeTally(
                bothPairs,
                Matrices.sum(kept, other.kept),
                Matrices.sum(matched, other.matched),
                bothFates,
                doubtful + other.doubtful,
                largest(Stream.concat(doubts.stream(), other.doubts.stream())));
    }

    private static List<MergeRows.DoubtRow> largest(Stream<MergeRows.DoubtRow> doubts) {
        return doubts.sorted(LARGEST_FIRST).limit(MergeRows.DoubtRow.MOST).toList();
    }
}
