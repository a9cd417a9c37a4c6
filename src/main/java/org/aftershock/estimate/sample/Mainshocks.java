package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.aftershock.numeric.FixedSum;

/**
 * The mainshocks of a stack that were observed for any time, in the groups that the bootstrap resamples. In a small
 * stack each is its own group; in a large one they are grouped by hash. Group 0 is always the largest sequence alone.
 */
public final class Mainshocks {
    /** Fewer mainshocks than this cannot be resampled. */
    public static final int FEWEST_TO_RESAMPLE = 5;

    private static final int MOST_GROUPS = 1024;

    private final long[] keys;
    private final double[] followUpDays;
    private final long[] sortedOthers;
    private long magnitudeSum;
    private long aftershockSum;
    private long largestKey;
    private long largestCount = -1;
    private double longestDays;

    public Mainshocks(Stack stack) {
        LongStream.Builder seenKeys = LongStream.builder();
        DoubleStream.Builder seenDays = DoubleStream.builder();
        stack.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
            if (days > 0) {
                seenKeys.add(key);
                seenDays.add(days);
                tally(key, magnitude, days, aftershocks);
            }
        });
        keys = seenKeys.build().toArray();
        followUpDays = seenDays.build().toArray();
        sortedOthers = keys.length > MOST_GROUPS
                ? new long[0]
                : Arrays.stream(keys).filter(key -> key != largestKey).sorted().toArray();
    }

    private void tally(long key, double magnitude, double days, double aftershocks) {
        magnitudeSum += FixedSum.term(magnitude);
        long count = FixedSum.term(aftershocks);
        aftershockSum += count;
        longestDays = Math.max(longestDays, days);
        if (count > largestCount || (count == largestCount && key < largestKey)) {
            largestCount = count;
            largestKey = key;
        }
    }

    public int count() {
        return keys.length;
    }

    /** NaN with no mainshock. */
    public double meanMagnitude() {
        return FixedSum.value(magnitudeSum) / keys.length;
    }

    public double aftershocks() {
        return FixedSum.count(aftershockSum);
    }

    public double longestFollowUpDays() {
        return longestDays;
    }

    /** How many mainshocks are still followed at a lag. */
    public DoubleUnaryOperator followed() {
        double[] sorted = followUpDays.clone();
        Arrays.sort(sorted);
        return lagDays -> {
            int low = 0;
            int high = sorted.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] < lagDays) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return Math.max(1, sorted.length - low);
        };
    }

    public int groups() {
        return keys.length > MOST_GROUPS ? MOST_GROUPS : sortedOthers.length + 1;
    }

    public int group(long key) {
        if (key == largestKey) {
            return 0;
        }
        return 1
                + (keys.length > MOST_GROUPS
                        ? Math.floorMod(key, MOST_GROUPS - 1)
                        : Arrays.binarySearch(sortedOthers, key));
    }

    long key(int i) {
        return keys[i];
    }

    double followUpDays(int i) {
        return followUpDays[i];
    }
}
