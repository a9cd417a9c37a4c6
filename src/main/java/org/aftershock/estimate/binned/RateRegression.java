package org.aftershock.estimate.binned;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Brent;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/** Least squares of K·t^−p + B, B ≥ 0, on binned rates, each weighted by its geometric centre t. */
final class RateRegression {
    private final List<RateStep> steps;
    private final double[] days;
    private final double[] logDays;
    private final double[] rates;

    record Solution(double k, double p, double background, double explained) {
        boolean interior() {
            return k > 0 && p > 1e-3 && p < Parameter.STEEPEST - 1e-3;
        }
    }

    /** The bins grow by one ratio, but for the last. */
    RateRegression(List<RateStep> steps) {
        this.steps = steps;
        days = Vectors.of(steps, RateStep::centreDays);
        logDays = Vectors.map(days, Math::log);
        rates = Vectors.of(steps, RateStep::rate);
    }

    private RateRegression(RateRegression like, double[] rates) {
        steps = like.steps;
        days = like.days;
        logDays = like.logDays;
        this.rates = rates;
    }

    /** The same bins with the rates of a resample, as far as that is observed. The edges are the bins' places in its grid. */
    RateRegression resampled(Histogram.Totals totals, int[] edges) {
        int observed = rates.length;
        while (observed > 0 && !(totals.exposureDays(edges[observed - 1], edges[observed]) > 0)) {
            observed--;
        }
        double[] others = new double[observed];
        for (int i = 0; i < observed; i++) {
            others[i] = totals.count(edges[i], edges[i + 1]) / totals.exposureDays(edges[i], edges[i + 1]);
        }
        return new RateRegression(this, others);
    }

    List<RateStep> steps() {
        return steps;
    }

    Solution best() {
        List<Solution> trials = Lists.of(25, k -> at(0.1 + 0.2 * k));
        return near(
                Collections.max(trials, Comparator.comparingDouble(Solution::explained))
                        .p(),
                0.2,
                1e-7);
    }

    Solution near(double p, double reach, double tolerance) {
        return at(new Brent(tolerance, tolerance)
                .maximum(
                        trial -> at(trial).explained(),
                        Math.max(0, p - reach),
                        Math.min(Parameter.STEEPEST, p + reach),
                        p));
    }

    /** For a given p the fit is linear in K and B. */
    private Solution at(double p) {
        double w = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        double ratio = Math.exp(-p * (logDays[1] - logDays[0]));
        double power = 0;
        for (int i = 0; i < rates.length; i++) {
            power = i == 0 || i == days.length - 1 ? Math.exp(-p * logDays[i]) : power * ratio;
            w += days[i];
            x += days[i] * power;
            y += days[i] * rates[i];
            xx += days[i] * power * power;
            xy += days[i] * power * rates[i];
        }
        double k = (w * xy - x * y) / (w * xx - x * x);
        double background = (y - k * x) / w;
        if (!(k > 0)) {
            return new Solution(0, p, y / w, y * y / w);
        }
        return background < 0
                ? new Solution(xy / xx, p, 0, xy * xy / xx)
                : new Solution(k, p, background, k * xy + background * y);
    }

    /** The errors of K, p and B that Poisson counts give this estimator, by the sandwich formula. */
    double[] errors(Solution fit) {
        int size = fit.background > 0 ? 3 : 2;
        double[][] bread = new double[size][size];
        double[][] filling = new double[size][size];
        for (int i = 0; i < days.length; i++) {
            double power = Math.exp(-fit.p * logDays[i]);
            double[] slopes = {power, -fit.k * power * logDays[i], 1};
            double variance = (fit.k * power + fit.background) / steps.get(i).exposureDays();
            Matrices.addOuter(bread, slopes, days[i]);
            Matrices.addOuter(filling, slopes, days[i] * days[i] * variance);
        }
        double[][] inverse = Matrices.inverse(bread);
        double[] errors = {Double.NaN, Double.NaN, Double.NaN};
        for (int k = 0; k < size; k++) {
            double variance = 0;
            for (int a = 0; a < size; a++) {
                for (int b = 0; b < size; b++) {
                    variance += inverse[k][a] * filling[a][b] * inverse[b][k];
                }
            }
            errors[k] = Math.sqrt(variance);
        }
        return errors;
    }
}
