package org.aftershock.merge;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MatchLimits;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An offset between two sources' times, as a local clock leaves it.
 *
 * @param quarters by how many quarters of an hour the second source is later
 * @param pairs the large events that show it
 * @param otherQuarters another offset that other events show, as with summer time; else the same
 *
 */
record ClockOffset(int quarters, int pairs, int otherQuarters) {
    private static final MatchLimits ALIKE = new MatchLimits(60, false, 100, false, 0.7);
    private static final long QUARTER = 900_000_000;
    private static final int MOST_QUARTERS = 4 * 14;
    private static final int FEWEST_PAIRS = 5;

    /** Aftershocks give pairs at every offset. A clock gives one offset many times their number, or with summer time two. */
    private static final int OVER_CHANCE = 5;

    static Optional<ClockOffset> between(Events firstLargest, Events othersLargest) {
        Events largest = firstLargest.inTimeOrder();
        Events others = othersLargest.inTimeOrder();
        int[] counts = new int[2 * MOST_QUARTERS + 1];
        int[] days = new int[counts.length];
        long[] lastDay = new long[counts.length];
        Arrays.fill(lastDay, Long.MIN_VALUE);
        long reach = MOST_QUARTERS * QUARTER + ALIKE.micros(0);
        for (int i = 0; i < largest.size(); i++) {
            long time = largest.times()[i];
            BitSet seen = new BitSet();
            for (int j = Rows.firstAtLeast(others.times(), time - reach);
                    j < others.size() && others.times()[j] <= time + reach;
                    j++) {
                long lag = others.times()[j] - time;
                int quarters = (int) Math.round((double) lag / QUARTER);
                if (Math.abs(lag - quarters * QUARTER) <= ALIKE.micros(0) && ALIKE.areNear(largest, i, others, j)) {
                    seen.set(quarters + MOST_QUARTERS);
                }
            }
            long day = Math.floorDiv(time, Time.MICROS_PER_DAY);
            seen.stream().forEach(k -> {
                counts[k]++;
                days[k] += lastDay[k] == day ? 0 : 1;
                lastDay[k] = day;
            });
        }
        int[] fullest = Rows.sorted(counts.length, (a, b) -> Integer.compare(counts[b], counts[a]));
        int[] peaks = Rows.where(fullest, k -> isPeak(days, k));
        int[] shifted = Rows.where(peaks, k -> k != MOST_QUARTERS);
        if (shifted.length > 0) {
            int other = Arrays.stream(peaks)
                    .filter(k -> k != shifted[0])
                    .findFirst()
                    .orElse(shifted[0]);
            return Optional.of(new ClockOffset(shifted[0] - MOST_QUARTERS, counts[shifted[0]], other - MOST_QUARTERS));
        }
        int best = fullest[0];
        double chance = StatUtils.percentile(Vectors.of(counts.length, k -> counts[k]), 50);
        int beside = Math.max(counts[Math.max(0, best - 2)], counts[Math.min(counts.length - 1, best + 2)]);
        boolean clear =
                counts[best] >= FEWEST_PAIRS + Math.min(OVER_CHANCE * chance, beside + OVER_CHANCE * Math.sqrt(beside))
                        && counts[best] > 1.5 * counts[MOST_QUARTERS];
        return clear && Math.abs(best - MOST_QUARTERS) > 1
                ? Optional.of(new ClockOffset(best - MOST_QUARTERS, counts[best], best - MOST_QUARTERS))
                : Optional.empty();
    }

    /** Of the days that show each offset, since two bursts give many pairs at one. Aftershocks make no peak but at zero. */
    private static boolean isPeak(int[] days, int k) {
        int beside = Math.max(k == 0 ? 0 : days[k - 1], k + 1 == days.length ? 0 : days[k + 1]);
        return Math.abs(k - MOST_QUARTERS) != 1
                && days[k] >= 2 * FEWEST_PAIRS + Math.max(beside + OVER_CHANCE * Math.sqrt(beside), 2 * beside);
    }

    /** Names the two sources, and the clocks that would mend either. */
    Warning warning(List<String> names, int first, int second) {
        if (otherQuarters != quarters) {
            return Problem.CHANGING_CLOCK.warning(
                    names.get(second), quarters / 4.0, names.get(first), pairs, otherQuarters / 4.0);
        }
        int later = quarters > 0 ? second : first;
        int earlier = quarters > 0 ? first : second;
        return Problem.LOCAL_CLOCK.warning(
                names.get(later),
                Math.abs(quarters) / 4.0,
                pairs,
                names.get(earlier),
                clocks(names.size(), later, 1),
                clocks(names.size(), earlier, -1));
    }

    private List<String> clocks(int sources, int local, int sign) {
        return Lists.of(
                sources,
                source -> source == local
                        ? ZoneOffset.ofTotalSeconds(sign * Math.abs(quarters) * 900)
                                .getId()
                        : "UTC");
    }
}
