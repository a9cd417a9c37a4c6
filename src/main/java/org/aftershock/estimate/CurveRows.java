package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** Turns a fitted curve into rows, with intervals from resampling whole sequences. */
public final class CurveRows {

    private static final double SWARM_DAYS = 0.5;

    private CurveRows() {}

    /** The estimates and the rates. With no fit there is a null p with the reason, and the observed rates alone. */
    public static List<Record> rows(
            EstimateKey key,
            String model,
            Bin bin,
            LagWindow window,
            GroupedHistogram groups,
            Function<Histogram, CurveFit> fitter) {
        Histogram whole = groups.whole();
        List<Record> rows = new ArrayList<>();
        try {
            CurveFit fit = fitter.apply(whole);
            rows.addAll(estimates(key, model, bin, window, groups, fit));
            rows.addAll(key.rates(model, fit.steps(), fit::rate));
        } catch (NoEstimate none) {
            rows.add(key.estimate(model, "p", Measured.NONE, window, none.reason()));
            rows.addAll(key.rates(model, whole.shownSteps(), days -> Double.NaN));
        }
        return rows;
    }

    /** No interval is narrower than the likelihood's: resamples of one dominant sequence barely differ. */
    private static List<Estimate> estimates(
            EstimateKey key, String model, Bin bin, LagWindow window, GroupedHistogram groups, CurveFit fit) {
        List<double[]> resamples = Lists.where(
                bin.bootstrap().eachSum(groups, resample -> resample.count() > 0 ? fit.again(resample) : new double[0]),
                values -> values.length > 0);
        String note = Notes.join(
                caution(bin, groups), bin.bootstrap().leftOut(resamples.size()), secondSolution(fit, resamples));
        List<Estimate> rows = new ArrayList<>();
        fit.parameters().forEach((parameter, poisson) -> {
            int column = rows.size();
            DoubleStream values = resamples.stream().mapToDouble(resample -> resample[column]);
            Measured resampled = parameter.equals("K")
                    ? Bootstrap.logInterval(poisson.value(), values, groups.effectiveSequences())
                    : Bootstrap.interval(poisson.value(), values, groups.effectiveSequences());
            Measured measured = resampled.atLeastAsWideAs(poisson).within(0, Double.POSITIVE_INFINITY);
            String zero = measured.value() == 0 ? parameter + " rests on its bound of 0" : null;
            rows.add(key.estimate(model, parameter, measured, window, Notes.join(zero, note)));
        });
        fit.diagnostics()
                .forEach((parameter, value) ->
                        rows.add(key.estimate(model, parameter, Measured.bare(value), window, null)));
        return rows;
    }

    /**
     * Swarms keep a level rate for days. A resample that draws more of them is fitted by a long c and a steep p, which
     * gives the interval of p a long upper tail.
     */
    private static @Nullable String secondSolution(CurveFit fit, List<double[]> resamples) {
        Map<String, Measured> parameters = fit.parameters();
        int column = List.copyOf(parameters.keySet()).indexOf("c");
        double far = Math.max(
                SWARM_DAYS, 10 * parameters.getOrDefault("c", Measured.NONE).value());
        long count = resamples.stream()
                .filter(values -> column >= 0 && values[column] > far)
                .count();
        return count <= 0.025 * resamples.size()
                ? null
                : Math.round(100.0 * count / resamples.size()) + "% of the resamples are fitted by a c of over "
                        + TableValues.plain(Math.rint(10 * far) / 10)
                        + " days with a steeper p, as swarms are, and make the interval's upper end";
    }

    public static @Nullable String caution(Bin bin, GroupedHistogram groups) {
        boolean dominated = bin.mainshocks().count() > 1 && groups.largestShare() > 0.5;
        String lone = "one sequence holds " + Math.round(100 * groups.largestShare()) + "% of the fitted aftershocks";
        return Notes.join(bin.whyNotResampled(), dominated ? lone : null);
    }
}
