package org.aftershock.forecast;

import java.util.List;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Measured;

/** A model that has seen a sequence up to the time of issue, and forecasts the rest. */
public interface SequenceModel {
    /** The terms in which the USGS reports any model: the rate from magnitude m up is 10^(a + b(M − m))·(t + c)^−p. */
    record Parameters(Measured a, double b, Measured p, double cDays) {}

    /** From a magnitude up, between two lags after the mainshock. */
    CountDistribution counts(double least, double fromDays, double toDays);

    Parameters parameters();

    /** The least magnitude that was counted at a lag after the mainshock. */
    double completeness(double lagDays);

    /** The doubts that are this model's own. */
    List<Warning> warnings();
}
