package org.aftershock.estimate.sample;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a histogram of lags, ascending and above zero. Steps are [low, high), but the last holds its end too.
 */
public final class LagGrid implements Serializable {
    private final double[] edges;
    private final double logStart;
    private final double cellsPerLog;
    private final int[] firstStep;

    private LagGrid(double[] edges) {
        this.edges = edges;
        logStart = Math.log(edges[0]);
        firstStep = new int[4 * edges.length];
        cellsPerLog = (firstStep.length - 1) / Math.max(1e-9, Math.log(endDays()) - logStart);
        for (int cell = 1, step = 0; cell < firstStep.length; cell++) {
            double safelyBelow = Math.exp(logStart + (cell - 0.01) / cellsPerLog);
            while (step < steps() - 1 && edges[step + 1] <= safelyBelow) {
                step++;
            }
            firstStep[cell] = step;
        }
    }

    public static LagGrid of(DoubleStream edgesDays) {
        return new LagGrid(edgesDays.sorted().distinct().toArray());
    }

    /** Equal steps in the logarithm, at least this many to a decade, with the first and last edge exact. */
    public static LagGrid logarithmic(double startDays, double endDays, int perDecade) {
        int steps = Math.max(1, (int) Math.ceil(Math.log10(endDays / startDays) * perDecade - 1e-9));
        return of(IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        k -> k == steps ? endDays : startDays * Math.pow(endDays / startDays, (double) k / steps)));
    }

    /** The same with those of these edges added that lie inside it. */
    public LagGrid with(DoubleStream more) {
        return of(DoubleStream.concat(edges(), more.filter(edge -> edge > startDays() && edge < endDays())));
    }

    public int steps() {
        return edges.length - 1;
    }

    public double edge(int k) {
        return edges[k];
    }

    /** The number of the first edge at or after each of these lags, or else of the last edge. */
    public int[] places(double[] lagsDays) {
        return Arrays.stream(lagsDays)
                .mapToInt(lag -> Arrays.binarySearch(edges, lag))
                .map(found -> Math.min(steps(), found < 0 ? -found - 1 : found))
                .toArray();
    }

    double widthDays(int step) {
        return edges[step + 1] - edges[step];
    }

    public DoubleStream edges() {
        return Arrays.stream(edges);
    }

    public double startDays() {
        return edges[0];
    }

    public double endDays() {
        return edges[edges.length - 1];
    }

    /** The step that holds this lag, or −1. The caller passes the logarithm too, since many grids share it. */
    public int step(double lagDays, double logLag) {
        if (lagDays < edges[0] || lagDays > endDays()) {
            return -1;
        }
        int step = firstStep[(int) ((logLag - logStart) * cellsPerLog)];
        while (step < edges.length - 2 && edges[step + 1] <= lagDays) {
            step++;
        }
        return step;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LagGrid grid && Arrays.equals(edges, grid.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }
}
