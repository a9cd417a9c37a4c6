package org.aftershock.estimate.selfsimilar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.FixedSum;

/** The statistics of a stack that depend on its aftershocks' magnitudes, gathered in one pass. */
public final class AftershockMagnitudes {
    /** A minute, an hour, a day, a month and a year. */
    private static final double[] LIMITS_DAYS = {1 / 1440.0, 1 / 24.0, 1, 30, Time.DAYS_PER_YEAR};

    private static final double MAGNITUDE_STEP = 0.2;

    /** The least magnitude seen lies a little above the catalog's threshold. */
    private static final double SLACK = 0.05;

    final WeightedMagnitudes all = new WeightedMagnitudes();
    final WeightedMagnitudes ofLargeTriggers = new WeightedMagnitudes();

    private final double width;
    private final Mainshocks mainshocks;

    /** By step of Δm: the weight, and the weighted sum of Δm. */
    private final Map<Long, long[]> gaps = new TreeMap<>();

    /** By step of magnitude: for each limit the weight up to it, then the same scaled to all triggers. */
    private final Map<Long, long[]> early = new TreeMap<>();

    /** The cells count the lags of the window; the b-values count all. */
    public AftershockMagnitudes(
            Stack stack, Mainshocks mainshocks, LagWindow window, double width, double leastLargeTrigger) {
        this.width = width;
        this.mainshocks = mainshocks;
        DoubleUnaryOperator followed = mainshocks.followed();
        stack.forEachAftershock((key, trigger, lagDays, magnitude, weight) -> {
            long term = FixedSum.term(weight);
            all.add(magnitude, term);
            if (Magnitudes.reaches(trigger, leastLargeTrigger)) {
                ofLargeTriggers.add(magnitude, term);
            }
            if (lagDays >= window.startDays() && lagDays <= window.endDays()) {
                long[] sums = gaps.computeIfAbsent(step(trigger - magnitude, width), cell -> new long[2]);
                sums[0] += term;
                sums[1] += FixedSum.term(weight * (trigger - magnitude));
            }
            long scaled = FixedSum.term(weight * mainshocks.count() / followed.applyAsDouble(lagDays));
            long[] sums =
                    early.computeIfAbsent(step(magnitude, MAGNITUDE_STEP), cell -> new long[2 * LIMITS_DAYS.length]);
            for (int k = LIMITS_DAYS.length - 1; k >= 0 && lagDays <= LIMITS_DAYS[k]; k--) {
                sums[2 * k] += term;
                sums[2 * k + 1] += scaled;
            }
        });
    }

    private static long step(double value, double width) {
        return (long) Math.floor((value + Magnitudes.TOLERANCE) / width);
    }

    /** The ranges of Δm with at least this many links, rising. */
    public List<MagnitudeGap> cells(double fewestLinks) {
        return gaps.entrySet().stream()
                .filter(cell -> FixedSum.count(cell.getValue()[0]) >= fewestLinks)
                .map(cell -> new MagnitudeGap(
                        Magnitudes.rounded(cell.getKey() * width), Magnitudes.rounded((cell.getKey() + 1) * width)))
                .toList();
    }

    /** False for a range of magnitude that starts under the least aftershock, and so is only partly filled. */
    boolean isCompleteFrom(double magnitude) {
        return magnitude >= all.least() - SLACK;
    }

    double meanGap(MagnitudeGap cell) {
        long[] sums = Objects.requireNonNull(gaps.get(Math.round(cell.low() / width)));
        return (double) sums[1] / sums[0];
    }

    /** The bin's b-values by threshold, and its time-limited magnitude distributions (eq. 10). */
    public List<Record> rows(EstimateKey key) {
        List<Record> rows = new ArrayList<>(all.byThreshold(key.selection(), key.binLow(), key.estimator()));
        for (int k = 0; k < LIMITS_DAYS.length && LIMITS_DAYS[k] <= mainshocks.longestFollowUpDays(); k++) {
            for (Map.Entry<Long, long[]> cell : early.entrySet()) {
                long[] sums = cell.getValue();
                if (sums[2 * k] > 0 && isCompleteFrom(cell.getKey() * MAGNITUDE_STEP)) {
                    rows.add(new EarlyMagnitudes(
                            key.selection(),
                            key.binLow(),
                            key.estimator(),
                            LIMITS_DAYS[k],
                            Magnitudes.rounded(cell.getKey() * MAGNITUDE_STEP),
                            FixedSum.count(sums[2 * k]),
                            FixedSum.value(sums[2 * k + 1]) / mainshocks.count() / MAGNITUDE_STEP));
                }
            }
        }
        return rows;
    }
}
