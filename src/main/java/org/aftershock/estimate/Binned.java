package org.aftershock.estimate;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.estimate.fit.BinnedCurve;
import org.aftershock.estimate.fit.CurveFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Window;

/** Least squares of K·t^−p + B on binned rates, averaged over twenty binnings (Ouillon, Ribeiro and Sornette, §2.2). */
public record Binned(
        @Key(StartTime.KEY) StartTime startDays,
        @Key(END_KEY) double endDays) implements CurveEstimator {
    public static final Binned DEFAULTS = new Binned(StartTime.AUTO, Time.DAYS_PER_YEAR);

    public Binned {
        startDays.requireBefore(endDays);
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
    public LagGrid grid(Window window) {
        return BinnedCurve.grid(window.startDays(), window.endDays());
    }

    @Override
    public CurveFit fit(Histogram histogram) {
        return new BinnedCurve(histogram);
    }
}
