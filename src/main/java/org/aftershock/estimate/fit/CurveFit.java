package org.aftershock.estimate.fit;

import java.util.List;
import java.util.Map;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Measured;

/** A fitted decay curve with an exponent p, which can be fitted again to a resample. */
public interface CurveFit {
    /** The parameters by name, with the errors that a Poisson process would give them. */
    Map<String, Measured> parameters();

    /** The parameters for a resample on the same grid, in the same order. Values on a bound are kept. There are none if the fit does not converge. */
    double[] again(Histogram resample);

    /** Per day and mainshock. */
    double rate(double days);

    /** The binned rates to show beside the curve. */
    List<RateStep> steps();

    /** Figures that describe the fit and have no error. */
    Map<String, Double> diagnostics();
}
