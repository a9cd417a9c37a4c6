package org.aftershock.estimate.sample;

/** The aftershocks between two lags, and the mainshock-days of observation there. */
public record RateStep(double lowDays, double highDays, double count, double exposureDays) {
    public double centreDays() {
        return Math.sqrt(lowDays * highDays);
    }

    public double rate() {
        return count / exposureDays;
    }
}
