package org.aftershock.selection.thinning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.index.ParentIndex;
import org.aftershock.index.ParentMetric;

/**
 * The events that are far from any earlier one, from which catalogs without clustering are made. A shuffle keeps their places,
 * permutes their magnitudes and draws their times evenly over the span.
 *
 * @param events in time order
 * @param withMagnitudes false if the proximity ignores them, which lets one tree hold all events
 */
record ShuffledPool(Events events, long first, long last, boolean withMagnitudes, long seed) implements Serializable {
    /**
     * For each of some events in time order, the mean log10 proximity to its nearest neighbor in a shuffle; NaN if it never has one.
     *
     * @param metric must pass over the events at the very same place, among which is an event's own copy
     */
    double[] meanLog10Proximities(Events real, ParentMetric metric, int shuffles) {
        double[] sums = new double[real.size()];
        int[] counts = new int[real.size()];
        double[] scores = new double[real.size()];
        long before = real.size() == 0 ? first : real.times()[real.size() - 1];
        for (int shuffle = 0; shuffle < shuffles; shuffle++) {
            Arrays.fill(scores, ParentIndex.ANY_SCORE);
            int[] parents = new ParentIndex(shuffle(shuffle, before), metric).parents(real, Long.MAX_VALUE, scores);
            for (int i = 0; i < parents.length; i++) {
                if (parents[i] >= 0) {
                    sums[i] += scores[i];
                    counts[i]++;
                }
            }
        }
        Arrays.setAll(sums, i -> sums[i] / counts[i]);
        return sums;
    }

    /** The events of one shuffle before a time, in time order. */
    Events shuffle(int number, long before) {
        SplittableRandom random = new SplittableRandom(Texts.hashOf(seed + "/" + number));
        long[] times = random.longs(events.size(), first, last + 1).sorted().toArray();
        int count = Rows.firstAtLeast(times, before);
        Events placed = events.pick(Arrays.copyOf(permutation(random), count));
        return new Events(
                placed.ids(),
                Arrays.copyOf(times, count),
                placed.latitudes(),
                placed.longitudes(),
                placed.depthsKm(),
                withMagnitudes
                        ? Rows.pick(events.magnitudes(), Arrays.copyOf(permutation(random), count))
                        : new double[count]);
    }

    private int[] permutation(SplittableRandom random) {
        int[] rows = new int[events.size()];
        for (int i = 0; i < rows.length; i++) {
            int other = random.nextInt(i + 1);
            rows[i] = rows[other];
            rows[other] = i;
        }
        return rows;
    }
}
