package org.aftershock.estimate.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.Measured;

/**
 * The estimators of one selection: {@link #bin} measures each stack on its own, and {@link #combine} joins the results.
 *
 * @param estimators by their names in the job, in its order
 * @param resamples of the bootstrap; with 0, errors are the likelihood's
 * @param sensitivity whether to fit p again under other choices, for the table of that name
 */
public record Analysis(
        String selection, Map<String, Estimator> estimators, int resamples, long seed, boolean sensitivity)
        implements Serializable {

    public Analysis {
        estimators = Collections.unmodifiableMap(new LinkedHashMap<>(estimators));
    }

    /** An estimator that cannot measure this stack gives a null p with the reason. The top of an open bin is +∞. */
    public BinResult bin(double binLow, double binHigh, Stack stack) {
        Bin bin = new Bin(
                new Bin.BinSettings(selection, resamples, seed, OmoriUtsuEstimator.among(estimators.values())::lawFit),
                binLow,
                binHigh,
                stack);
        bin.histograms(requests(bin));
        Map<String, EstimatorResult> results = new LinkedHashMap<>();
        estimators.forEach((name, estimator) -> results.put(name, measure(name, estimator, bin)));
        return new BinResult(
                binLow,
                binHigh,
                bin.mainshocks().count(),
                bin.mainshocks().aftershocks(),
                bin.mainshocks().meanMagnitude(),
                results,
                choices().stream().map(choice -> choice.p(bin)).toList());
    }

    /** Only a lack of data becomes a note. A bug, or a failure to read the stack, stops the task. */
    private static EstimatorResult measure(String name, Estimator estimator, Bin bin) {
        try {
            EstimatorResult result = estimator.estimate(name, bin).withP(p -> p.asExponent(Parameter.STEEPEST));
            return estimator.ignoresBackground() ? result.withP(bin::withBackgroundNote) : result;
        } catch (NoEstimate none) {
            return new EstimatorResult(
                    estimator.model(),
                    List.of(bin.key(name).estimate(estimator.model(), "p", Measured.NONE, null, none.reason())),
                    null);
        }
    }

    /** The histograms of all curve fits, so that one pass over the stack fills them. */
    private List<GroupedHistogram.Request> requests(Bin bin) {
        List<GroupedHistogram.Request> requests = new ArrayList<>();
        for (Estimator estimator : estimators.values()) {
            if (estimator instanceof CurveEstimator curve) {
                ifAny(() -> curve.grid(curve.window(bin)))
                        .ifPresent(grid -> requests.add(bin.request(grid, true, MagnitudeGap.ANY)));
            }
        }
        for (SensitivityChoice choice : choices()) {
            ifAny(() -> choice.grid(bin)).ifPresent(grid -> requests.add(bin.request(grid, false, MagnitudeGap.ANY)));
        }
        return requests;
    }

    private static Optional<LagGrid> ifAny(Supplier<LagGrid> grid) {
        try {
            return Optional.of(grid.get());
        } catch (NoEstimate emptyWindow) {
            return Optional.empty();
        }
    }

    /** All rows of all tables for this selection. The bins may come in any order. */
    public List<Record> combine(List<BinResult> bins) {
        List<BinResult> sorted = BinResult.sorted(bins);
        List<Record> rows = new ArrayList<>();
        sorted.forEach(bin -> bin.results().values().forEach(result -> rows.addAll(result.rows())));
        estimators.forEach((name, estimator) -> rows.addAll(estimator.combine(selection, name, sorted)));
        List<SensitivityChoice> choices = choices();
        IntStream.range(0, choices.size())
                .forEach(i -> rows.add(choices.get(i)
                        .row(selection, sorted, bin -> bin.sensitivityP().get(i))));
        return rows;
    }

    private List<SensitivityChoice> choices() {
        return sensitivity ? SensitivityChoice.all(estimators) : List.of();
    }
}
