package org.aftershock.estimate.powerlaw;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagWindow;

/**
 * Fits the rate K·t^−p by maximum likelihood, with lag t, decay exponent p and productivity K, which is the χ of Hainzl
 * and Marsan (2008).
 */
public record PowerLawEstimator(
        @Key(StartTime.KEY) StartTime startDays,
        @Key(END_KEY) double endDays) implements CurveEstimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
            "power-law",
            PowerLawEstimator.class,
            "maximum likelihood of a pure power law, as in Hainzl and Marsan",
            Citation.HAINZL_MARSAN);

    public static final PowerLawEstimator DEFAULTS = new PowerLawEstimator(StartTime.AUTO, Time.DAYS_PER_YEAR);

    public PowerLawEstimator {
        startDays.requireBefore(endDays);
    }

    @Override
    public boolean ignoresBackground() {
        return true;
    }

    @Override
    public String model() {
        return OmoriLaw.POWER_LAW.label();
    }

    @Override
    public LagWindow window(Bin bin) {
        return bin.window(startDays, endDays);
    }

    @Override
    public CurveFit fit(Histogram histogram) {
        return LikelihoodCurve.of(OmoriLaw.POWER_LAW, false, histogram);
    }
}
