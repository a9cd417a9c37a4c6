package org.aftershock.estimate.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.binned.BinnedRateEstimator;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.powerlaw.PowerLawEstimator;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.numeric.Line;
import org.jspecify.annotations.Nullable;

/** One choice that another analyst might have made, and so one row of the sensitivity table. */
record SensitivityChoice(
        String name, CurveEstimator estimator, @Nullable Double startDays, boolean withoutLargest) {
    private static final List<Double> STARTS_DAYS = List.of(0.001, 0.01, 0.1, 1.0);

    /** The job's own curve estimators first, then the defaults of those that it does not name. */
    static List<SensitivityChoice> all(Map<String, Estimator> estimators) {
        Map<String, CurveEstimator> curves = new LinkedHashMap<>();
        estimators.forEach((name, estimator) -> {
            if (estimator instanceof CurveEstimator curve) {
                curves.put(name, curve);
            }
        });
        curves.putIfAbsent(OmoriUtsuEstimator.METHOD.name(), OmoriUtsuEstimator.DEFAULTS);
        curves.putIfAbsent(PowerLawEstimator.METHOD.name(), PowerLawEstimator.DEFAULTS);
        curves.putIfAbsent(BinnedRateEstimator.METHOD.name(), BinnedRateEstimator.DEFAULTS);
        List<SensitivityChoice> all = new ArrayList<>();
        curves.forEach((name, curve) -> {
            all.add(new SensitivityChoice(name, curve, null, false));
            STARTS_DAYS.forEach(days -> all.add(new SensitivityChoice(name, curve, days, false)));
            all.add(new SensitivityChoice(name, curve, null, true));
        });
        return all;
    }

    LagGrid grid(Bin bin) {
        return estimator.grid(startDays == null ? estimator.window(bin) : bin.window(startDays, estimator.endDays()));
    }

    /** NaN if the bin cannot be fitted this way. */
    double p(Bin bin) {
        try {
            GroupedHistogram groups = bin.histogram(grid(bin), false);
            CurveFit fit = estimator.fit(withoutLargest ? groups.withoutLargestSequence() : groups.whole());
            return Objects.requireNonNull(fit.parameters().get("p")).value();
        } catch (NoEstimate none) {
            return Double.NaN;
        }
    }

    Sensitivity row(String selection, List<BinResult> bins, ToDoubleFunction<BinResult> p) {
        List<Line.Point> points = bins.stream()
                .map(bin -> new Line.Point(bin.centre(bins), p.applyAsDouble(bin), Double.NaN))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        String change = withoutLargest ? "without-largest-sequence" : startDays == null ? "none" : "start";
        Optional<Line> line = Line.through(points, false);
        return new Sensitivity(
                selection,
                name,
                change,
                startDays,
                line.map(found -> found.slope().value()).orElse(null),
                line.map(found -> found.at(0).value()).orElse(null),
                points.size(),
                line.isPresent() ? null : "fewer than " + Line.FEWEST_POINTS + " bins have a fit");
    }
}
