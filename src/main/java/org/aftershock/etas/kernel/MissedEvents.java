package org.aftershock.etas.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The aftershocks of the events that a gap hides. They are added to the kernel of the event that opened the gap.
 *
 * <p>That event's missed children of each size are those due while it still hides that size. They have missed children
 * of their own, and so on: a geometric series whose ratio is the mean number of missed children of a missed event. Each
 * missed event then triggers as any event of its size does. Every vector here is a value followed by its derivatives.
 */
final class MissedEvents {
    private static final double STEP = 0.2;
    private static final int GENERATIONS = 20;

    /** An event that is hidden for less than this is as good as never missed. */
    private static final double SHORTEST_DAYS = 1e-6;

    private final DirectKernel direct;
    private final Gap gap;
    private final MagnitudeLaw law;
    private final int stride;
    private final int lags;
    private final List<double[]> rows = new ArrayList<>();
    private final List<double[]> integrals = new ArrayList<>();

    MissedEvents(DirectKernel direct, Gap gap, MagnitudeLaw law, int lags) {
        this.direct = direct;
        this.gap = gap;
        this.law = law;
        this.lags = lags;
        stride = direct.stride;
    }

    /** Adds to the direct row of an event of excess m. */
    void addTo(double[] row, double m) {
        if (gap.days(m) == 0) {
            return;
        }
        int sizes = 0;
        while (excess(sizes) < law.largest() && gap.hidesFor(m - excess(sizes)) > SHORTEST_DAYS) {
            if (sizes == rows.size()) {
                rows.add(direct.row(excess(sizes)));
                integrals.add(integral(rows.get(sizes)));
            }
            sizes++;
        }
        double[] hiddenDays = IntStream.range(0, sizes)
                .mapToDouble(size -> gap.hidesFor(m - excess(size)))
                .toArray();
        double[] shares = IntStream.range(0, sizes)
                .mapToDouble(size -> law.share(lowEdge(size), lowEdge(size + 1)))
                .toArray();
        double[] own = integral(row);
        double[][] children = new double[sizes][stride];
        double[] allChildren = new double[stride];
        double[] grandchildren = new double[stride];
        for (int size = 0; size < sizes; size++) {
            addCount(own, hiddenDays[size], shares[size], children[size]);
            addCount(own, hiddenDays[size], shares[size], allChildren);
            double[] theirs = new double[stride];
            for (int next = 0; next < sizes; next++) {
                addCount(integrals.get(size), hiddenDays[next], shares[next], theirs);
            }
            addProduct(children[size], theirs, 0, grandchildren, 0);
        }
        if (!(allChildren[0] > 0)) {
            return;
        }
        double[] series = series(grandchildren, allChildren);
        for (int size = 0; size < sizes; size++) {
            double[] missed = new double[stride];
            addProduct(children[size], series, 0, missed, 0);
            for (int at = 0; at < row.length; at += stride) {
                addProduct(missed, rows.get(size), at, row, at);
            }
        }
    }

    /** 1 + r + r² + … for the ratio of two counts. It is cut off, so that it stays finite while the search passes r = 1. */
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

    /** The count up to the start of each bin of lag, and up to the end of the last. */
    private double[] integral(double[] row) {
        double[] sums = new double[row.length + stride];
        for (int lag = 0, at = 0; lag < lags; lag++) {
            double width = OctaveBins.LAGS.width(lag);
            for (int k = 0; k < stride; k++, at++) {
                sums[at + stride] = sums[at] + width * row[at];
            }
        }
        return sums;
    }

    private void addCount(double[] integral, double untilDays, double share, double[] into) {
        OctaveBins bins = OctaveBins.LAGS;
        int lag = Math.min(lags - 1, bins.of(untilDays));
        double part = Math.min(1, (untilDays - bins.edge(lag)) / (bins.edge(lag + 1) - bins.edge(lag)));
        for (int k = 0, at = lag * stride; k < stride; k++, at++) {
            into[k] += share * (integral[at] + part * (integral[at + stride] - integral[at]));
        }
    }

    private void addProduct(double[] a, double[] b, int atB, double[] into, int at) {
        double value = b[atB];
        into[at] += a[0] * value;
        for (int k = 1; k < stride; k++) {
            into[at + k] += a[0] * b[atB + k] + a[k] * value;
        }
    }

    private double lowEdge(int size) {
        return size * STEP - law.step() / 2;
    }

    /** The mean excess within a step, to first order in its width. */
    private double excess(int size) {
        return Math.max(0, lowEdge(size) + STEP / 2 - law.b() * ParameterVector.LN_10 * STEP * STEP / 12);
    }
}
