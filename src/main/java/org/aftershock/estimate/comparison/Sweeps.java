package org.aftershock.estimate.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.table.EstimateKey;
import org.jspecify.annotations.Nullable;

/**
 * Repeats the comparison of decay laws for later start times and higher minimum magnitudes, on a stack or a single
 * sequence.
 */
public final class Sweeps {
    /** Criteria differ by whole units, so a sweep needs no finer maximum than this. */
    private static final double TOLERANCE = 1e-3;

    private Sweeps() {}

    /** A grid with an edge at each start of the sweep. */
    public static LagGrid grid(LagWindow window, int perDecade) {
        return LagGrid.logarithmic(window.startDays(), window.endDays(), perDecade)
                .with(SweepStep.STARTS.stream().mapToDouble(SweepStep::at));
    }

    /** The aftershocks that each step of the magnitude sweep keeps. */
    public static List<MagnitudeGap> gaps(double deepest) {
        return Lists.map(SweepStep.magnitudes(deepest), step -> MagnitudeGap.upTo(-step.at()));
    }

    /** The lags of each magnitude step are in the order of {@link #gaps}. No step starts before the lags do. */
    public static List<LawScore> scores(
            EstimateKey key, @Nullable String mainshockId, Lags lags, double deepest, List<Lags> byMagnitude) {
        Map<SweepStep, Lags> steps = new LinkedHashMap<>();
        SweepStep.STARTS.forEach(step ->
                steps.put(step, lags.between(Math.max(step.at(), lags.startDays()), lags.endDays())));
        List<SweepStep> magnitudes = SweepStep.magnitudes(deepest);
        IntStream.range(0, magnitudes.size()).forEach(k -> steps.put(magnitudes.get(k), byMagnitude.get(k)));
        Map<List<Double>, LawComparison> done = new HashMap<>();
        List<LawScore> rows = new ArrayList<>();
        steps.forEach((step, kept) -> rows.addAll(done.computeIfAbsent(
                        List.of(kept.startDays(), kept.count()),
                        same -> new LawComparison(kept.binned(stepsPerDecade(kept)), TOLERANCE))
                .scores(key, mainshockId, step)));
        return rows;
    }

    /** Binning moves ln L by at most n·h²·p/96 for steps of h in ln t; this keeps that near 0.05. */
    private static int stepsPerDecade(Lags lags) {
        return (int) Math.max(10, Math.sqrt(lags.count()));
    }
}
