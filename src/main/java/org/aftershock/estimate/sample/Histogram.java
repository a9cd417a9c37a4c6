package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.List;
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
        this(grid, new long[FIELDS * (grid.steps() + 1)]);
    }

    Histogram(LagGrid grid, long[] sums) {
        this.grid = grid;
        this.sums = sums;
    }

    public void addAftershock(double lagDays, double logLag, double weight) {
        int step = grid.step(lagDays, logLag);
        if (step >= 0) {
            sums[FIELDS * step + WEIGHT] += FixedSum.term(weight);
            sums[FIELDS * step + LOG_LAG] += FixedSum.term(weight * logLag);
        }
    }

    public void addMainshock(double followUpDays) {
        if (followUpDays >= grid.endDays()) {
            sums[FIELDS * grid.steps() + ENDED]++;
        } else if (followUpDays > grid.startDays()) {
            int step = grid.step(followUpDays, Math.log(followUpDays));
            sums[FIELDS * step + ENDED]++;
            sums[FIELDS * step + END] += FixedSum.term((followUpDays - grid.edge(step)) / widthDays(step));
        }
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

    private double widthDays(int step) {
        return grid.edge(step + 1) - grid.edge(step);
    }

    /** Counts and exposure between these edges, each of which is an edge of the grid. */
    public List<RateStep> steps(double[] edgesDays) {
        RateStep[] steps = new RateStep[edgesDays.length - 1];
        long followed = sums[FIELDS * grid.steps() + ENDED];
        int fine = grid.steps() - 1;
        for (int k = steps.length - 1; k >= 0; k--) {
            long weight = 0;
            double exposure = 0;
            for (; fine >= 0 && grid.edge(fine) >= edgesDays[k]; fine--) {
                if (grid.edge(fine) < edgesDays[k + 1]) {
                    weight += sums[FIELDS * fine + WEIGHT];
                    exposure += (followed + FixedSum.value(sums[FIELDS * fine + END])) * widthDays(fine);
                }
                followed += sums[FIELDS * fine + ENDED];
            }
            steps[k] = new RateStep(edgesDays[k], edgesDays[k + 1], FixedSum.value(weight), exposure);
        }
        return Arrays.stream(steps).filter(step -> step.exposureDays() > 0).toList();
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
        int steps = grid.steps();
        double[] days = new double[steps];
        double[] weights = new double[steps];
        double[] ends = new double[steps + 1];
        double[] ended = new double[steps + 1];
        int filled = 0;
        int ending = 0;
        for (int step = 0; step <= steps; step++) {
            int at = FIELDS * step;
            if (sums[at + WEIGHT] > 0) {
                double mean = Math.exp((double) sums[at + LOG_LAG] / sums[at + WEIGHT]);
                days[filled] = Math.max(grid.edge(step), Math.min(mean, Math.nextDown(grid.edge(step + 1))));
                weights[filled++] = count(step);
            }
            if (sums[at + ENDED] > 0) {
                double share = FixedSum.value(sums[at + END]) / sums[at + ENDED];
                ends[ending] = grid.edge(step) + (step == steps ? 0 : share * widthDays(step));
                ended[ending++] = (double) sums[at + ENDED];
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
