package org.aftershock.estimate.fit;

import java.util.List;
import java.util.Map;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Measured;

/** A law of the Omori family fitted to a histogram by maximum likelihood. */
public record LikelihoodCurve(LawFit fit, Histogram histogram) implements CurveFit {
    /** Steps to a decade. On this grid p differs from the fit of the unbinned lags by less than 0.001. */
    public static final int STEPS_PER_DECADE = 20;

    public static LikelihoodCurve of(DecayLaw law, boolean withBackground, Histogram histogram) {
        Lags lags = histogram.lags();
        NoEstimate.unlessEnough(lags);
        return of(LawFit.of(law, withBackground, lags), histogram);
    }

    /** Refuses a fit whose p would mean nothing. */
    public static LikelihoodCurve of(LawFit fit, Histogram histogram) {
        fit.requireDecay();
        String trouble = fit.trouble();
        if (trouble != null) {
            throw new NoEstimate(trouble);
        }
        return new LikelihoodCurve(fit, histogram);
    }

    @Override
    public Map<String, Measured> parameters() {
        return fit.parameters();
    }

    @Override
    public double[] again(Histogram resample) {
        return fit.allValuesAgain(resample.lags());
    }

    @Override
    public double rate(double days) {
        return fit.rate(days);
    }

    @Override
    public List<RateStep> steps() {
        return histogram.shownSteps();
    }

    /** The share of the variance of the logarithms of the binned rates that the curve explains. */
    @Override
    public Map<String, Double> diagnostics() {
        List<RateStep> filled = Lists.where(steps(), step -> step.count() > 0);
        double mean = filled.stream()
                .mapToDouble(step -> Math.log(step.rate()))
                .average()
                .orElse(0);
        double total = 0;
        double left = 0;
        for (RateStep step : filled) {
            total += Math.pow(Math.log(step.rate()) - mean, 2);
            left += Math.pow(Math.log(step.rate() / rate(step.centreDays())), 2);
        }
        return filled.size() < 3 ? Map.of() : Map.of("r_squared", 1 - left / total);
    }
}
