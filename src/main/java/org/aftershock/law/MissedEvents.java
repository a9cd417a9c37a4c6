package org.aftershock.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The descendants of an event that its own gap hides, by size. A catalog lacks them, but holds their aftershocks, which the
 * fit and the forecast therefore add to those of the event that hid them.
 *
 * <p>That event's missed children of each size are those due while it still hides that size. They have missed children
 * of their own, and so on: a geometric series whose ratio is the mean number of missed children of a missed event.
 * Magnitudes are excesses over the least. Every count is a vector: its value, followed by any derivatives.
 */
public final class MissedEvents {
    /** The width of a size, in magnitude. */
    private static final double STEP = 0.2;

    private static final int GENERATIONS = 20;

    /** An event that is hidden for less than this is as good as never missed. */
    private static final double SHORTEST_DAYS = 1e-6;

    private final DetectionGap gap;
    private final GutenbergRichter law;
    private final DoubleFunction<Offspring> offspring;
    private final int stride;
    private final List<Offspring> bySize = new ArrayList<>();

    /** The direct aftershocks of one event. */
    public interface Offspring {
        /** Adds a share of their expected count up to a lag. */
        void addCount(double untilDays, double share, double[] into);
    }

    /**
     * @param offspring those of an event of a given excess
     * @param stride the length of a count's vector
     */
    public MissedEvents(DetectionGap gap, GutenbergRichter law, DoubleFunction<Offspring> offspring, int stride) {
        this.gap = gap;
        this.law = law;
        this.offspring = offspring;
        this.stride = stride;
    }

    /** The mean excess of the events of a size, to first order in its width. */
    public double excess(int size) {
        return Math.max(0, lowEdge(size) + STEP / 2 - law.b() * GutenbergRichter.LN_10 * STEP * STEP / 12);
    }

    /** For each size from 0, the expected count that an event of excess m has hidden by an age. Empty if it hides none. */
    public double[][] counts(double m, double ageDays) {
        if (gap.lengthDays(m) == 0) {
            return new double[0][];
        }
        int sizes = 0;
        while (excess(sizes) < law.largestExcess() && gap.hiddenDays(m, excess(sizes)) > SHORTEST_DAYS) {
            if (sizes == bySize.size()) {
                bySize.add(offspring.apply(excess(sizes)));
            }
            sizes++;
        }
        double[] hiddenDays = new double[sizes];
        double[] shares = new double[sizes];
        for (int size = 0; size < sizes; size++) {
            hiddenDays[size] = Math.min(ageDays, gap.hiddenDays(m, excess(size)));
            shares[size] = law.shareBetween(lowEdge(size), lowEdge(size + 1));
        }
        Offspring own = offspring.apply(m);
        double[][] children = new double[sizes][stride];
        double[] allChildren = new double[stride];
        double[] grandchildren = new double[stride];
        for (int size = 0; size < sizes; size++) {
            own.addCount(hiddenDays[size], shares[size], children[size]);
            own.addCount(hiddenDays[size], shares[size], allChildren);
            double[] theirs = new double[stride];
            for (int next = 0; next < sizes; next++) {
                bySize.get(size).addCount(hiddenDays[next], shares[next], theirs);
            }
            addProduct(children[size], theirs, grandchildren, 0);
        }
        if (!(allChildren[0] > 0)) {
            return new double[0][];
        }
        double[] series = series(grandchildren, allChildren);
        double[][] missed = new double[sizes][stride];
        for (int size = 0; size < sizes; size++) {
            addProduct(children[size], series, missed[size], 0);
        }
        return missed;
    }

    /** Adds the product of a count and the vector at a place in an array to the same place in another, by the product rule. */
    public static void addProduct(double[] count, double[] factors, double[] into, int at) {
        double value = factors[at];
        into[at] += count[0] * value;
        for (int k = 1; k < count.length; k++) {
            into[at + k] += count[0] * factors[at + k] + count[k] * value;
        }
    }

    /** 1 + r + r² + … for the ratio of two counts. It is cut off, so that it stays finite while a search passes r = 1. */
    private double[] series(double[] above, double[] below) {
        double ratio = above[0] / below[0];
        double sum = 1;
        double slope = 0;
        for (int generation = 0; generation < GENERATIONS; generation++) {
            slope = sum + ratio * slope;
            sum = 1 + ratio * sum;
        }
        double[] series = new double[stride];
        series[0] = sum;
        for (int k = 1; k < stride; k++) {
            series[k] = slope * (above[k] - ratio * below[k]) / below[0];
        }
        return series;
    }

    private double lowEdge(int size) {
        return size * STEP - law.step() / 2;
    }
}
