package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.numeric.FixedSum;

/**
 * A histogram of a stack's lags. Each step of the grid has the summed weight of its aftershocks and their mean log lag.
 * It also has the number and mean end of the follow-ups that end in it, a follow-up being the time for which a
 * mainshock was observed. Follow-ups that outlast the grid are counted in one more slot.
 */
public final class Histogram {
    private static final int WEIGHT = 0;
    private static final int LOG_LAG = 1;
    private static final int ENDED = 2;
    private static final int END = 3;
    private static final int FIELDS = 4;

    private final LagGrid grid;
    private final long[] sums;

    public Histogram(LagGrid grid) {
        this(grid, new long[slots(grid)]);
    }

    Histogram(LagGrid grid, long[] sums) {
        this.grid = grid;
        this.sums = sums;
    }

    /** Takes an amount for one of a histogram's sums. */
    @FunctionalInterface
    interface Slots {
        void add(int slot, long amount);
    }

    static int slots(LagGrid grid) {
        return FIELDS * (grid.steps() + 1);
    }

    public void addAftershock(double lagDays, double logLag, double weight) {
        addAftershock(grid, this::add, lagDays, logLag, weight);
    }

    public void addMainshock(double followUpDays) {
        addMainshock(grid, this::add, followUpDays);
    }

    static void addAftershock(LagGrid grid, Slots sums, double lagDays, double logLag, double weight) {
        int step = grid.step(lagDays, logLag);
        if (step >= 0) {
            sums.add(FIELDS * step + WEIGHT, FixedSum.term(weight));
            sums.add(FIELDS * step + LOG_LAG, FixedSum.term(weight * logLag));
        }
    }

    static void addMainshock(LagGrid grid, Slots sums, double followUpDays) {
        if (followUpDays >= grid.endDays()) {
            sums.add(FIELDS * grid.steps() + ENDED, 1);
        } else if (followUpDays > grid.startDays()) {
            int step = grid.step(followUpDays, Math.log(followUpDays));
            sums.add(FIELDS * step + ENDED, 1);
            sums.add(FIELDS * step + END, FixedSum.term((followUpDays - grid.edge(step)) / grid.widthDays(step)));
        }
    }

    /** Whether the slot holds the summed weight of a step's aftershocks. */
    static boolean isWeight(int slot) {
        return slot % FIELDS == WEIGHT;
    }

    private void add(int slot, long amount) {
        sums[slot] += amount;
    }

    long[] sums() {
        return sums;
    }

    public LagGrid grid() {
        return grid;
    }

    public double count(int step) {
        return FixedSum.value(sums[FIELDS * step + WEIGHT]);
    }

    public double count() {
        long sum = 0;
        for (int step = 0; step < grid.steps(); step++) {
            sum += sums[FIELDS * step + WEIGHT];
        }
        return FixedSum.value(sum);
    }

    /** The weight and the exposure from the grid's start up to each of its edges. */
    public record Totals(long[] weights, double[] exposuresDays) {
        public double count(int fromEdge, int toEdge) {
            return FixedSum.value(weights[toEdge] - weights[fromEdge]);
        }

        public double exposureDays(int fromEdge, int toEdge) {
            return exposuresDays[toEdge] - exposuresDays[fromEdge];
        }
    }

    public Totals totals() {
        long followed = 0;
        for (int step = 0; step <= grid.steps(); step++) {
            followed += sums[FIELDS * step + ENDED];
        }
        Totals totals = new Totals(new long[grid.steps() + 1], new double[grid.steps() + 1]);
        for (int step = 0; step < grid.steps(); step++) {
            followed -= sums[FIELDS * step + ENDED];
            totals.weights[step + 1] = totals.weights[step] + sums[FIELDS * step + WEIGHT];
            totals.exposuresDays[step + 1] = totals.exposuresDays[step]
                    + (followed + FixedSum.value(sums[FIELDS * step + END])) * grid.widthDays(step);
        }
        return totals;
    }

    /** Counts and exposure between these edges, each of which is an edge of the grid. */
    public List<RateStep> steps(double[] edgesDays) {
        Totals totals = totals();
        int[] at = grid.places(edgesDays);
        return IntStream.range(1, at.length)
                .mapToObj(k -> new RateStep(
                        edgesDays[k - 1],
                        edgesDays[k],
                        totals.count(at[k - 1], at[k]),
                        totals.exposureDays(at[k - 1], at[k])))
                .filter(step -> step.exposureDays() > 0)
                .toList();
    }

    /** The same on steps that each join this many of the grid's. */
    public List<RateStep> steps(int joined) {
        int last = grid.steps();
        return steps(IntStream.rangeClosed(0, last)
                .filter(k -> k == 0 || k == last || (k % joined == 0 && last - k >= joined / 2))
                .mapToDouble(grid::edge)
                .toArray());
    }

    /** The same at about five steps to a decade, for a figure. */
    public List<RateStep> shownSteps() {
        return steps((int) Math.max(1, Math.round(grid.steps() / Math.log10(grid.endDays() / grid.startDays()) / 5)));
    }

    /** Each step's aftershocks at their mean log lag, which is exact for a power law, and its ends at their mean. */
    public Lags lags() {
        return lags(grid, k -> (double) sums[k]);
    }

    /** The same for a weighted sum of histograms, whose slots the function gives. */
    static Lags lags(LagGrid grid, IntToDoubleFunction sums) {
        int steps = grid.steps();
        double[] days = new double[steps];
        double[] weights = new double[steps];
        double[] ends = new double[steps + 1];
        double[] ended = new double[steps + 1];
        int filled = 0;
        int ending = 0;
        for (int step = 0; step <= steps; step++) {
            int at = FIELDS * step;
            if (sums.applyAsDouble(at + WEIGHT) > 0) {
                double mean = Math.exp(sums.applyAsDouble(at + LOG_LAG) / sums.applyAsDouble(at + WEIGHT));
                days[filled] = Math.max(grid.edge(step), Math.min(mean, Math.nextDown(grid.edge(step + 1))));
                weights[filled++] = FixedSum.value(sums.applyAsDouble(at + WEIGHT));
            }
            if (sums.applyAsDouble(at + ENDED) > 0) {
                double share = FixedSum.value(sums.applyAsDouble(at + END)) / sums.applyAsDouble(at + ENDED);
                ends[ending] = grid.edge(step) + (step == steps ? 0 : share * grid.widthDays(step));
                ended[ending++] = sums.applyAsDouble(at + ENDED);
            }
        }
        return new Lags(
                grid.startDays(),
                Arrays.copyOf(days, filled),
                Arrays.copyOf(weights, filled),
                Arrays.copyOf(ends, ending),
                Arrays.copyOf(ended, ending));
    }
}
