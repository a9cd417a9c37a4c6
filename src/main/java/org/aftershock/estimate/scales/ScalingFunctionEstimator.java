package org.aftershock.estimate.scales;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveRows;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.Trend;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;

/**
 * Measures the decay exponent p from a wavelet-like transform C(s) of the lags at time scale s, as 1 minus the slope of
 * ln C on ln s. It needs no binning and no fitted background (Ouillon, Ribeiro and Sornette, appendix A).
 */
public record ScalingFunctionEstimator(
        @Key("The mother functions, each as {n_b, n_d}. The first makes this estimator's p(M).")
        List<Orders> functions,

        @Key(
                "Scaling ranges are sought only at scales that barely see lags before this: days, auto for 5c of the bin's omori fit within 0.001 to 10 days, or a map from a bin's lower edge to days.")
        StartTime startDays,

        @Key("The last lag that is read, in days. The largest scale is about half of it.")
        double endDays,

        @Key("The first and last scale of the fit, in days, as a list of two; if empty, scaling ranges are found.")
        List<Double> rangeDays)
        implements Estimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
                    "scaling-function",
                    ScalingFunctionEstimator.class,
                    "the scaling function analysis of Ouillon et al.",
                    Citation.OUILLON)
            .writing(List.of(Coefficient.class, MotherPoint.class));

    public static final ScalingFunctionEstimator DEFAULTS = new ScalingFunctionEstimator(
            List.of(new Orders(0, 0), new Orders(3, 0), new Orders(0, 10)),
            StartTime.AUTO,
            Time.DAYS_PER_YEAR,
            List.of());

    private static final double SMALLEST_SCALE_DAYS = 1e-3;
    private static final int SCALES_PER_DECADE = 8;
    private static final int STEPS_PER_DECADE = 40;

    public ScalingFunctionEstimator {
        functions = List.copyOf(functions);
        rangeDays = List.copyOf(rangeDays);
        Require.that(
                !functions.isEmpty() && Set.copyOf(functions).size() == functions.size(),
                "functions",
                "must list at least one function, and none twice");
        startDays.requireBefore(endDays);
        Require.that(
                rangeDays.isEmpty()
                        || (rangeDays.size() == 2
                                && rangeDays.get(0) > 0
                                && rangeDays.get(0) < rangeDays.get(1)
                                && rangeDays.get(1) <= endDays),
                "range_days",
                "must be empty, or two rising scales above 0 and up to end_days");
    }

    @Override
    public String model() {
        return functions.get(0).model();
    }

    @Override
    public EstimatorResult estimate(String name, Bin bin) {
        LagWindow window = rangeDays.isEmpty() ? bin.window(startDays, endDays) : bin.window(rangeDays.get(0), endDays);
        double end = window.endDays();
        double minScaleDays = Math.min(SMALLEST_SCALE_DAYS, window.startDays());
        LagGrid scales = LagGrid.logarithmic(minScaleDays, endDays, SCALES_PER_DECADE)
                .with(rangeDays.stream().mapToDouble(Double::doubleValue));
        int mainshocks = bin.mainshocks().count();
        List<Transform> transforms = Lists.map(
                functions, orders -> new Transform(new MotherFunction(orders), scales.edges(), end, mainshocks));
        Transform.scan(bin.stack(), bin.mainshocks(), end, transforms);
        GroupedHistogram groups = bin.histogram(LagGrid.logarithmic(minScaleDays / 1000, end, STEPS_PER_DECADE), true);
        NoEstimate.unlessEnough(groups.whole().lags());
        Optional<LagWindow> given = rangeDays.isEmpty()
                ? Optional.empty()
                : Optional.of(new LagWindow(rangeDays.get(0), rangeDays.get(1), null));
        String caution = CurveRows.caution(bin, groups);
        List<ScaleReading> readings = Lists.map(
                transforms, transform -> new ScaleReading(bin.key(name), transform, groups, bin.bootstrap(), caution));
        return new EstimatorResult(
                model(), Lists.flatMap(readings, each -> each.rows(window.startDays(), given)), null);
    }

    @Override
    public List<Record> combine(String selection, String name, List<BinResult> bins) {
        List<Record> rows = new ArrayList<>(Trend.ofP(selection, name, bins));
        functions.stream()
                .skip(1)
                .forEach(orders -> rows.add(Trend.slopeOfModel(selection, name, orders.model(), bins)));
        functions.forEach(orders -> rows.addAll(new MotherFunction(orders).curve(selection, name)));
        return rows;
    }
}
