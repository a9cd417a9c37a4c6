package org.aftershock.merge;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MatchLimits;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;

/**
 * The sure matches between two sources: pairs within the limits, neither of which has another candidate within twice the time. It
 * merges in any order.
 *
 * @param later the pairs that are as lonely but lie in the second half of that time, which only chance and aftershocks give
 * @param firstNear the records of the first source that have any candidate in the second
 * @param secondNear those of the second with any in the first
 * @param sample some thousands of the matches, chosen and ordered by the hash of their ids
 */
record SurePairs(long count, long later, long firstNear, long secondNear, List<Pair> sample) implements Serializable {
    static final SurePairs NONE = new SurePairs(0, 0, 0, 0, List.of());

    private static final int MOST_SAMPLED = 20_000;
    private static final int FEWEST_TO_LEARN = 10;
    private static final int OVER_CHANCE = 3;
    private static final Comparator<Pair> BY_HASH = Comparator.comparingLong(Pair::hash);

    /** The magnitude is the first record's. */
    record Pair(long hash, double magnitude, String scale, String secondScale, Offset offset) implements Serializable {
        double secondMagnitude() {
            return magnitude + offset.magnitude();
        }

        double meanMagnitude() {
            return magnitude + offset.magnitude() / 2;
        }
    }

    /** By the {@link #key} of the sources. Only the pairs count whose first record is one of the wanted. */
    static NavigableMap<Integer, SurePairs> of(SourceRecords records, MatchLimits limits, IntPredicate wanted) {
        int[] sources = records.sources();
        long[] once = new long[records.size()];
        long[] twice = new long[records.size()];
        LongStream.Builder firstSeen = LongStream.builder();
        Candidates.forEach(records, limits, 2, (i, j) -> {
            twice[i] |= once[i] & 1L << sources[j];
            twice[j] |= once[j] & 1L << sources[i];
            once[i] |= 1L << sources[j];
            once[j] |= 1L << sources[i];
            if ((twice[i] >> sources[j] & 1) + (twice[j] >> sources[i] & 1) == 0 && wanted.test(i)) {
                firstSeen.add((long) i << 32 | j);
            }
        });
        Map<Integer, Sampler> found = new TreeMap<>();
        firstSeen.build().forEach(rows -> {
            int i = (int) (rows >> 32);
            int j = (int) rows;
            if ((twice[i] >> sources[j] & 1) + (twice[j] >> sources[i] & 1) == 0) {
                found.computeIfAbsent(key(sources[i], sources[j]), first -> new Sampler())
                        .add(records, i, j, limits);
            }
        });
        for (int row : Rows.where(records.size(), wanted)) {
            for (long others = once[row]; others != 0; others &= others - 1) {
                int other = Long.numberOfTrailingZeros(others);
                found.computeIfAbsent(
                                key(Math.min(other, sources[row]), Math.max(other, sources[row])),
                                first -> new Sampler())
                        .near[sources[row] < other ? 0 : 1]++;
            }
        }
        NavigableMap<Integer, SurePairs> all = new TreeMap<>();
        found.forEach((key, own) -> all.put(
                key,
                new SurePairs(
                        own.count,
                        own.later,
                        own.near[0],
                        own.near[1],
                        own.sample.stream().sorted(BY_HASH).toList())));
        return all;
    }

    static int key(int firstSource, int secondSource) {
        return firstSource * MergeRules.MOST_SOURCES + secondSource;
    }

    static int firstSource(int key) {
        return key / MergeRules.MOST_SOURCES;
    }

    static int secondSource(int key) {
        return key % MergeRules.MOST_SOURCES;
    }

    SurePairs merge(SurePairs other) {
        return new SurePairs(
                count + other.count,
                later + other.later,
                firstNear + other.firstNear,
                secondNear + other.secondNear,
                Stream.concat(sample.stream(), other.sample.stream())
                        .sorted(BY_HASH)
                        .limit(MOST_SAMPLED)
                        .toList());
    }

    /** Whether they are enough, and more than chance gives, to show how the sources differ. */
    boolean areTelling() {
        return sample.size() >= FEWEST_TO_LEARN && count >= OVER_CHANCE * later;
    }

    private static final class Sampler {
        private final PriorityQueue<Pair> sample = new PriorityQueue<>(BY_HASH.reversed());
        private final long[] near = new long[2];
        private long count;
        private long later;

        void add(SourceRecords records, int i, int j, MatchLimits limits) {
            Events events = records.events();
            if (Math.abs(events.times()[j] - events.times()[i])
                    > limits.micros(Math.max(events.magnitudes()[i], events.magnitudes()[j]))) {
                later++;
                return;
            }
            count++;
            long hash = 31 * events.ids().hash(i) + events.ids().hash(j);
            if (records.hasMagnitude(i)
                    && records.hasMagnitude(j)
                    && (sample.size() < MOST_SAMPLED || hash < sample.element().hash)) {
                sample.add(new Pair(
                        hash,
                        events.magnitudes()[i],
                        scale(records, i),
                        scale(records, j),
                        Offset.between(events, i, j)));
                if (sample.size() > MOST_SAMPLED) {
                    sample.remove();
                }
            }
        }

        private static String scale(SourceRecords records, int row) {
            return Magnitudes.scaleOf(records.magnitudeTypes().get(row)).intern();
        }
    }
}
