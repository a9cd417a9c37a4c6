package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.apache.commons.math3.special.Beta;

/**
 * A test for earthquakes that are listed twice, as when two agencies' files are joined. It counts close pairs of events
 * by their lag, in decades up to 30 s. True aftershocks put several times as many pairs into a decade as into all shorter
 * lags, so the reverse shows duplicates. Large events are also tested apart, since they have few true twins.
 *
 * @param pairs by the decade of lag, and by the half unit of the smaller magnitude
 * @param examples the earliest pair of each count, as two times; null where there is none
 */
public record LikelyDuplicates(long[][] pairs, long[][][] examples) implements Serializable {
    private static final long[] LAG_MICROS = {30_000, 300_000, 3_000_000, 30_000_000};
    private static final int SIZES = 32;
    private static final double WITHIN_KM = 50;
    private static final double WITHIN_MAGNITUDE = 0.5;

    /** The share of the pairs up to a lag that aftershocks put under a tenth of it, at most. */
    private static final double TRUE_SHARE = 0.35;

    /** An event with more than so many within the longest lag is left out, which bounds the work and favours no lag. */
    private static final int MAX_LOOK_BACK = 20;

    /** Counts the events from a time on that closely match one just before them. They must be in time order. */
    public static LikelyDuplicates of(Events events, long from) {
        LikelyDuplicates found =
                new LikelyDuplicates(new long[LAG_MICROS.length][SIZES], new long[LAG_MICROS.length][SIZES][]);
        long[] times = events.times();
        for (int i = Rows.firstAtLeast(times, from); i < times.length; i++) {
            int twin = twinOf(events, i);
            if (twin >= 0) {
                int lag = Rows.firstAtLeast(LAG_MICROS, times[i] - times[twin]);
                int size = Math.max(0, Math.min(SIZES - 1, (int)
                        (2 * Math.min(events.magnitudes()[i], events.magnitudes()[twin]) + 10)));
                if (found.pairs[lag][size]++ == 0) {
                    found.examples[lag][size] = new long[] {times[twin], times[i]};
                }
            }
        }
        return found;
    }

    public static List<Warning> warnings(Events events) {
        return of(events, Long.MIN_VALUE).warnings();
    }

    public List<Warning> warnings() {
        for (int lag = LAG_MICROS.length - 2; lag >= 0; lag--) {
            for (int size = 0; size < SIZES; size++) {
                long close = count(0, lag, size);
                long later = count(lag + 1, lag + 1, size);
                boolean few = size == 0 && lag == LAG_MICROS.length - 2 && later == 0;
                if (close > later && (few || Beta.regularizedBeta(TRUE_SHARE, (double) close, later + 1.0) < 1e-4)) {
                    return List.of(warning(lag, size, close, later));
                }
            }
        }
        return List.of();
    }

    public LikelyDuplicates followedBy(LikelyDuplicates later) {
        LikelyDuplicates both =
                new LikelyDuplicates(new long[LAG_MICROS.length][SIZES], new long[LAG_MICROS.length][SIZES][]);
        for (int lag = 0; lag < pairs.length; lag++) {
            for (int size = 0; size < SIZES; size++) {
                both.pairs[lag][size] = pairs[lag][size] + later.pairs[lag][size];
                both.examples[lag][size] = (pairs[lag][size] > 0 ? this : later).examples[lag][size];
            }
        }
        return both;
    }

    /** The example is the pair of the largest events. */
    private Warning warning(int lag, int size, long close, long later) {
        long[] example = IntStream.iterate(SIZES - 1, k -> k >= size, k -> k - 1)
                .boxed()
                .flatMap(k -> IntStream.rangeClosed(0, lag)
                        .filter(decade -> pairs[decade][k] > 0)
                        .mapToObj(decade -> examples[decade][k]))
                .findFirst()
                .orElseThrow();
        return Problem.LIKELY_DUPLICATES.warning(
                close,
                close < count(0, lag, 0) ? (size - 10) / 2.0 : null,
                LAG_MICROS[lag] / 1e6,
                Time.instant(example[0]),
                Time.instant(example[1]),
                later);
    }

    private long count(int firstLag, int lastLag, int leastSize) {
        return IntStream.rangeClosed(firstLag, lastLag)
                .mapToLong(lag -> Arrays.stream(pairs[lag], leastSize, SIZES).sum())
                .sum();
    }

    private static int twinOf(Events events, int i) {
        long earliest = events.times()[i] - LAG_MICROS[LAG_MICROS.length - 1];
        if (i > MAX_LOOK_BACK && events.times()[i - MAX_LOOK_BACK - 1] >= earliest) {
            return -1;
        }
        for (int j = i - 1; j >= 0 && events.times()[j] >= earliest; j--) {
            if (!Magnitudes.exceeds(Math.abs(events.magnitudes()[i] - events.magnitudes()[j]), WITHIN_MAGNITUDE)
                    && Math.abs(events.latitudes()[i] - events.latitudes()[j]) < 1
                    && events.distanceKm(i, events, j) <= WITHIN_KM) {
                return j;
            }
        }
        return -1;
    }
}
