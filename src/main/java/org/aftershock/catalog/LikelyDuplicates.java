package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.apache.commons.math3.special.Beta;

/**
 * A test for earthquakes that are listed twice, as when two agencies' files are joined. It counts close pairs of events
 * by their lag, in decades up to 300 s. True aftershocks put several times as many pairs into a decade as into all shorter
 * lags, so the reverse shows duplicates. Large events are also tested apart, since they have few true twins.
 *
 * @param pairs by the decade of lag, and by the half unit of the smaller magnitude
 * @param examples the earliest pair of each count, as two times; null where there is none
 */
public record LikelyDuplicates(long[][] pairs, long[][][] examples) implements Serializable {
    private static final long[] LAG_MICROS = {30_000, 300_000, 3_000_000, 30_000_000};
    /** The counts are those of the near pairs by decade, and then those of the far pairs up to 30 s and beyond. */
    private static final int FAR_CLOSE = 4;

    private static final int COUNTS = 6;
    private static final int SIZES = 32;

    /** A merge's test of a candidate, with narrower limits. Centroids, which come seconds late, also lie farther off. */
    private static final MatchLimits NEAR = new MatchLimits(30, false, 50, false, 0.5);

    private static final MatchLimits FAR = new MatchLimits(300, false, 100, false, 0.5);

    /** The share of the pairs up to a lag that aftershocks put under a tenth of it, at most. */
    private static final double TRUE_SHARE = 0.35;

    /** The same for the last decade, in which the rate of a complete sequence already falls. */
    private static final double TRUE_SHARE_OF_LAST = 0.7;

    /** An event with more than so many within the longest lag is left out, which bounds the work and favours no lag. */
    private static final int MAX_LOOK_BACK = 20;

    /** Counts the events from a time on that closely match one just before them. They must be in time order. */
    public static LikelyDuplicates of(Events events, long from) {
        LikelyDuplicates found = new LikelyDuplicates(new long[COUNTS][SIZES], new long[COUNTS][SIZES][]);
        long[] times = events.times();
        for (int i = Rows.firstAtLeast(times, from); i < times.length; i++) {
            int near = twinOf(events, i, NEAR);
            if (near >= 0) {
                found.add(Rows.firstAtLeast(LAG_MICROS, times[i] - times[near]), events, near, i);
            }
            int far = twinOf(events, i, FAR);
            if (far >= 0) {
                found.add(times[i] - times[far] <= NEAR.micros(0) ? FAR_CLOSE : FAR_CLOSE + 1, events, far, i);
            }
        }
        return found;
    }

    public static List<Warning> warnings(Events events) {
        return of(events, Long.MIN_VALUE).warnings();
    }

    public List<Warning> warnings() {
        Optional<Warning> far = warning(FAR_CLOSE, FAR_CLOSE, TRUE_SHARE_OF_LAST, NEAR.seconds(), FAR.km());
        return Stream.concat(
                        far.stream(),
                        IntStream.of(2, 1, 0)
                                .mapToObj(lag -> warning(0, lag, TRUE_SHARE, LAG_MICROS[lag] / 1e6, NEAR.km()))
                                .flatMap(Optional::stream))
                .limit(1)
                .toList();
    }

    private void add(int count, Events events, int twin, int i) {
        int size = Math.max(0, Math.min(SIZES - 1, (int)
                (2 * Math.min(events.magnitudes()[i], events.magnitudes()[twin]) + 10)));
        if (pairs[count][size]++ == 0) {
            examples[count][size] = new long[] {events.times()[twin], events.times()[i]};
        }
    }

    public LikelyDuplicates followedBy(LikelyDuplicates later) {
        LikelyDuplicates both = new LikelyDuplicates(new long[COUNTS][SIZES], new long[COUNTS][SIZES][]);
        for (int lag = 0; lag < pairs.length; lag++) {
            for (int size = 0; size < SIZES; size++) {
                both.pairs[lag][size] = pairs[lag][size] + later.pairs[lag][size];
                both.examples[lag][size] = (pairs[lag][size] > 0 ? this : later).examples[lag][size];
            }
        }
        return both;
    }

    /** Tests the counts from a first to a last against the next. The example is the pair of the largest events. */
    private Optional<Warning> warning(int first, int last, double trueShare, double seconds, double km) {
        for (int size = 0; size < SIZES; size++) {
            long close = count(first, last, size);
            long later = count(last + 1, last + 1, size);
            boolean few = size == 0 && last == LAG_MICROS.length - 2 && later == 0;
            if (close > later && (few || Beta.regularizedBeta(trueShare, (double) close, later + 1.0) < 1e-4)) {
                long[] example = IntStream.iterate(SIZES - 1, k -> k >= 0, k -> k - 1)
                        .boxed()
                        .flatMap(k -> IntStream.rangeClosed(first, last)
                                .filter(decade -> pairs[decade][k] > 0)
                                .mapToObj(decade -> examples[decade][k]))
                        .findFirst()
                        .orElseThrow();
                return Optional.of(Problem.LIKELY_DUPLICATES.warning(
                        close,
                        close < count(first, last, 0) ? (size - 10) / 2.0 : null,
                        seconds,
                        km,
                        Time.instant(example[0]),
                        Time.instant(example[1]),
                        later));
            }
        }
        return Optional.empty();
    }

    private long count(int firstLag, int lastLag, int leastSize) {
        return IntStream.rangeClosed(firstLag, lastLag)
                .mapToLong(lag -> Arrays.stream(pairs[lag], leastSize, SIZES).sum())
                .sum();
    }

    private static int twinOf(Events events, int i, MatchLimits limits) {
        long earliest = events.times()[i] - limits.micros(0);
        if (i > MAX_LOOK_BACK && events.times()[i - MAX_LOOK_BACK - 1] >= earliest) {
            return -1;
        }
        for (int j = i - 1; j >= 0 && events.times()[j] >= earliest; j--) {
            if (limits.areNear(events, i, events, j)) {
                return j;
            }
        }
        return -1;
    }
}
