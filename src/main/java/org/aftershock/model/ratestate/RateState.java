package org.aftershock.model.ratestate;

import java.io.Serializable;
import java.util.List;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * Hainzl and Marsan's rate-and-state model of seismicity on a rupture. The stress change is Gaussian, with a standard
 * deviation that grows with the rupture's size (eqs. 4 and 5). The defaults are the paper's. At or under magnitude m0
 * the rupture is one patch of uniform stress.
 */
public record RateState(
        @Key("Spread of the stress change of a magnitude 7 rupture, over the mean stress drop")
        double cv,

        @Key("Hurst exponent of the slip") double hurst,
        @Key("Mean stress drop, MPa") double stressDropMpa,
        @Key("Frictional resistance Aσ, MPa") double aSigmaMpa,

        @Key("Magnitude of a rupture the size of a nucleation patch")
        double m0,

        @Key("Stress that afterslip adds within ta, over the stress drop; negative unloads")
        double afterslipShare,

        @Key("Onset time t* of afterslip, in units of ta") double afterslipTime,

        @Key("Keep the steady tectonic loading after the mainshock")
        boolean tectonicLoading,

        @Key("Start of the range over which p is measured, in units of ta")
        double fitStart,

        @Key("End of that range, in units of ta") double fitEnd)
        implements Serializable {
    public static final RateState DEFAULTS = new RateState(2.3, 0.7, 1, 0.1, -2, 0, 1e-7, true, 1e-4, 0.1);

    private static final double LOG_LENGTH_PER_MAGNITUDE = 0.45;
    private static final double CV_MAGNITUDE = 7;
    /** In units of Aσ. Much more, and the rate in the stress shadow underflows. */
    private static final double MOST_DROP = 500;

    private static final int FIT_TIMES = 31;

    /** The line log10 rate = log10Intercept − p·log10(t/ta), with the rate over its background. */
    public record Decay(double p, double log10Intercept) {}

    public RateState {
        Require.within("cv", cv, 0, 1000);
        Require.within("hurst", hurst, 0.01, 0.99);
        Require.positive("a_sigma_mpa", aSigmaMpa);
        Require.positive("stress_drop_mpa", stressDropMpa);
        Require.that(
                stressDropMpa <= MOST_DROP * aSigmaMpa, "stress_drop_mpa", "must be at most 500 times a_sigma_mpa");
        Require.within("m0", m0, -10, 6);
        Require.within("afterslip_share", afterslipShare, -20, 20);
        Require.within("afterslip_time", afterslipTime, 1e-12, 0.1);
        Require.within("fit_start", fitStart, 1e-12, 10);
        Require.within("fit_end", fitEnd, 1.01 * fitStart, 100);
    }

    public RateState with(double cv, double hurst, double stressDropMpa, double afterslipShare) {
        return new RateState(
                cv,
                hurst,
                stressDropMpa,
                aSigmaMpa,
                m0,
                afterslipShare,
                afterslipTime,
                tectonicLoading,
                fitStart,
                fitEnd);
    }

    RateState withCv(double cv) {
        return with(cv, hurst, stressDropMpa, afterslipShare);
    }

    /** The standard deviation of the stress change at the nucleation scale. */
    public double spreadMpa(double magnitude) {
        return spreadAtScaleMpa(scaleRatio(magnitude));
    }

    /** The rate over its background, t/ta after a mainshock. */
    public double log10Rate(double magnitude, double time) {
        return history().logMeanRate(time, -stressDropMpa / aSigmaMpa, spreadMpa(magnitude) / aSigmaMpa) / Math.log(10);
    }

    public Decay decay(double magnitude) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < FIT_TIMES; i++) {
            double time = fitStart * Math.pow(fitEnd / fitStart, i / (FIT_TIMES - 1.0));
            line.addData(Math.log10(time), log10Rate(magnitude, time));
        }
        return new Decay(-line.getSlope(), line.getIntercept());
    }

    /** The rate at t = ta of the fitted line, times the rupture area in nucleation patches. */
    public double log10Productivity(double magnitude) {
        return decay(magnitude).log10Intercept() + 2 * LOG_LENGTH_PER_MAGNITUDE * (magnitude - m0);
    }

    /** The growth of log10 productivity with magnitude; null without two different magnitudes. */
    public @Nullable Double alpha(List<Double> magnitudes) {
        SimpleRegression line = new SimpleRegression();
        magnitudes.forEach(magnitude -> line.addData(magnitude, log10Productivity(magnitude)));
        return Double.isNaN(line.getSlope()) ? null : line.getSlope();
    }

    boolean takesStressDrop(double mpa) {
        return mpa <= MOST_DROP * aSigmaMpa;
    }

    /** Eq. 5 for a rupture this many times the length at which it is seen. */
    double spreadAtScaleMpa(double scaleRatio) {
        return cv * stressDropMpa * roughness(scaleRatio) / roughness(scaleRatio(CV_MAGNITUDE));
    }

    private double scaleRatio(double magnitude) {
        return Math.pow(10, LOG_LENGTH_PER_MAGNITUDE * (magnitude - m0));
    }

    private double roughness(double scaleRatio) {
        return Math.sqrt(Math.max(0, Math.pow(scaleRatio, 2 - 2 * hurst) - 1));
    }

    private StressHistory history() {
        double strength = afterslipShare * stressDropMpa / aSigmaMpa / Math.log1p(1 / afterslipTime);
        return new StressHistory(strength, afterslipTime, tectonicLoading);
    }
}
