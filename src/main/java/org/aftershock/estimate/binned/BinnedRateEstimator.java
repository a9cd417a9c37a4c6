package org.aftershock.estimate.binned;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;

/**
 * Fits the rate K·t^−p + B to binned rates by least squares, averaged over twenty binnings (Ouillon, Ribeiro and
 * Sornette, §2.2). Here t is the lag, K the productivity, p the decay exponent and B the background rate.
 */
public record BinnedRateEstimator(
        @Key(StartTime.KEY) StartTime startDays,
        @Key(END_KEY) double endDays) implements CurveEstimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
            "binned",
            BinnedRateEstimator.class,
            "least squares on logarithmically binned rates, as in Ouillon et al.",
            Citation.OUILLON);

    public static final BinnedRateEstimator DEFAULTS = new BinnedRateEstimator(StartTime.AUTO, Time.DAYS_PER_YEAR);

    public BinnedRateEstimator {
        startDays.requireBefore(endDays);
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
    public LagGrid grid(LagWindow window) {
        return BinnedCurve.grid(window.startDays(), window.endDays());
    }

    @Override
    public CurveFit fit(Histogram histogram) {
        return new BinnedCurve(histogram);
    }
}
