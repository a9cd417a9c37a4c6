package org.aftershock.estimate.binned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A power law fitted to rates in geometric bins of lag (Ouillon, Ribeiro and Sornette, section 2.2). There is a
 * least-squares fit for each ratio r = 1.1 … 3.0 of successive bin widths. The result is their mean, without those
 * whose exponent p is more than two standard deviations from it.
 */
public final class BinnedCurve implements CurveFit {
    private static final int FEWEST_STEPS = 4;
    private static final int RATIOS = 20;

    private final List<Binning> kept;

    private record Binning(int[] edges, RateRegression regression, RateRegression.Solution solution) {}

    /** The histogram is on {@link #grid}. */
    public BinnedCurve(Histogram histogram) {
        Lags lags = histogram.lags();
        NoEstimate.unlessEnough(lags);
        List<Binning> all = new ArrayList<>();
        for (double[] edges :
                edges(histogram.grid().startDays(), histogram.grid().endDays())) {
            RateRegression regression = new RateRegression(histogram.steps(edges));
            if (regression.steps().size() >= FEWEST_STEPS) {
                all.add(new Binning(histogram.grid().places(edges), regression, regression.best()));
            }
        }
        if (all.isEmpty()) {
            throw new NoEstimate("the range of the fit is too short for " + FEWEST_STEPS + " bins");
        }
        LawFit.of(OmoriLaw.POWER_LAW, false, lags).requireDecay();
        List<Binning> inside = Lists.where(all, binning -> binning.solution.interior());
        if (2 * inside.size() <= all.size()) {
            throw new NoEstimate("the fit stops on the bound of p for most bin ratios");
        }
        kept = withoutOutliers(inside, binning -> binning.solution.p());
    }

    /** The edges of all twenty binnings together. */
    public static LagGrid grid(double startDays, double endDays) {
        return LagGrid.of(edges(startDays, endDays).stream().flatMapToDouble(Arrays::stream));
    }

    private static List<double[]> edges(double startDays, double endDays) {
        return Lists.of(RATIOS, k -> {
            double ratio = 1 + (k + 1) / 10.0;
            DoubleStream starts =
                    DoubleStream.iterate(startDays, edge -> edge < endDays * (1 - 1e-9), edge -> edge * ratio);
            return Vectors.concat(starts.toArray(), endDays);
        });
    }

    private static <T> List<T> withoutOutliers(List<T> fits, ToDoubleFunction<T> p) {
        double[] values = Vectors.of(fits, p);
        double mean = StatUtils.mean(values);
        double limit = 2 * Math.sqrt(StatUtils.variance(values)) + 1e-12;
        return Lists.where(fits, fit -> Math.abs(p.applyAsDouble(fit) - mean) <= limit);
    }

    private static double[] mean(List<RateRegression.Solution> solutions) {
        double[] mean = new double[3];
        for (RateRegression.Solution solution : solutions) {
            mean[0] += solution.k() / solutions.size();
            mean[1] += solution.p() / solutions.size();
            mean[2] += solution.background() / solutions.size();
        }
        return mean;
    }

    private double[] mean() {
        return mean(Lists.map(kept, Binning::solution));
    }

    /** The binnings share their data, so the error of their mean is taken as the mean of their errors. */
    @Override
    public Map<String, Measured> parameters() {
        List<double[]> each = Lists.map(kept, binning -> binning.regression.errors(binning.solution));
        IntToDoubleFunction error = k -> each.stream()
                .mapToDouble(errors -> errors[k])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        double[] mean = mean();
        Map<String, Measured> parameters = new LinkedHashMap<>();
        parameters.put("K", Measured.logNormal(mean[0], error.applyAsDouble(0)));
        parameters.put("p", Measured.normal(mean[1], error.applyAsDouble(1)));
        parameters.put("B", Measured.normal(mean[2], error.applyAsDouble(2)).within(0, Double.POSITIVE_INFINITY));
        return parameters;
    }

    @Override
    public double[] again(Histogram resample) {
        Histogram.Totals totals = resample.totals();
        List<RateRegression.Solution> solutions = Lists.map(
                kept,
                binning -> binning.regression.resampled(totals, binning.edges).near(binning.solution.p(), 1.5, 2e-4));
        return mean(withoutOutliers(solutions, RateRegression.Solution::p));
    }

    @Override
    public double rate(double days) {
        RateRegression.Solution shown = typical().solution;
        return shown.k() * Math.pow(days, -shown.p()) + shown.background();
    }

    @Override
    public List<RateStep> steps() {
        return typical().regression.steps();
    }

    /** The paper shows the binning whose p is nearest the mean. */
    private Binning typical() {
        double p = mean()[1];
        return Collections.min(kept, Comparator.comparingDouble(binning -> Math.abs(binning.solution.p() - p)));
    }

    @Override
    public Map<String, Double> diagnostics() {
        return Map.of("p_spread", Math.sqrt(StatUtils.variance(Vectors.of(kept, binning -> binning.solution.p()))));
    }
}
