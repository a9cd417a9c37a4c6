package org.aftershock.estimate.sample;

import java.io.Serializable;

/** The aftershocks between two lags, and the mainshock-days of observation there. */
public record RateStep(double lowDays, double highDays, double count, double exposureDays) implements Serializable {
    public double centreDays() {
        return Math.sqrt(lowDays * highDays);
    }

    public double rate() {
        return count / exposureDays;
    }
}
