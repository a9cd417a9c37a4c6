package org.aftershock.estimate;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.Window;

/** Maximum likelihood of K·t^−p, where K is the χ of Hainzl and Marsan (2008). */
public record PowerLaw(
        @Key(StartTime.KEY) StartTime startDays,
        @Key(END_KEY) double endDays) implements CurveEstimator {
    public static final PowerLaw DEFAULTS = new PowerLaw(StartTime.AUTO, Time.DAYS_PER_YEAR);

    public PowerLaw {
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
    public Window window(Bin bin) {
        return bin.window(startDays, endDays);
    }

    @Override
    public CurveFit fit(Histogram histogram) {
        return LikelihoodCurve.of(OmoriLaw.POWER_LAW, false, histogram);
    }
}
