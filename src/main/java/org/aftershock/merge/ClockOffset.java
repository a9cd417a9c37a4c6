package org.aftershock.merge;

import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MatchLimits;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A constant offset between two sources' times, as a local clock leaves it.
 *
 * @param quarters by how many quarters of an hour the second source is later
 * @param pairs the large events that show it
 */
record ClockOffset(int quarters, int pairs) {
    private static final MatchLimits ALIKE = new MatchLimits(60, false, 100, false, 0.7);
    private static final long QUARTER = 900_000_000;
    private static final int MOST_QUARTERS = 4 * 14;
    private static final int FEWEST_PAIRS = 5;

    /** Aftershocks give pairs at every offset. A clock gives one offset many times their number, or with summer time two. */
    private static final int OVER_CHANCE = 5;

    static Optional<ClockOffset> between(Events largest, Events othersLargest) {
        Events others = othersLargest.inTimeOrder();
        int[] counts = new int[2 * MOST_QUARTERS + 1];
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
            seen.stream().forEach(k -> counts[k]++);
        }
        int best = Rows.sorted(counts.length, (a, b) -> Integer.compare(counts[b], counts[a]))[0];
        double chance = StatUtils.percentile(Vectors.of(counts.length, k -> counts[k]), 50);
        int beside = Math.max(counts[Math.max(0, best - 2)], counts[Math.min(counts.length - 1, best + 2)]);
        boolean clear =
                counts[best] >= FEWEST_PAIRS + Math.min(OVER_CHANCE * chance, beside + OVER_CHANCE * Math.sqrt(beside))
                        && counts[best] > 1.5 * counts[MOST_QUARTERS];
        return clear && Math.abs(best - MOST_QUARTERS) > 1
                ? Optional.of(new ClockOffset(best - MOST_QUARTERS, counts[best]))
                : Optional.empty();
    }

    /** Names the two sources, and the clocks that would mend either. */
    Warning warning(List<String> names, int first, int second) {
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
