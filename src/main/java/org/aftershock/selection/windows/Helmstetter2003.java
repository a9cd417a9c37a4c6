package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.selection.Shadow;
import org.aftershock.selection.WindowRule;

/**
 * Helmstetter (2003), as Hainzl and Marsan's method 2. An event soon after a strictly larger one within a fixed distance
 * is no mainshock. A mainshock's aftershocks are the events within its rupture length.
 */
public record Helmstetter2003(
        @Key("How far a larger event disqualifies later ones, km")
        double exclusionKm,

        @Key("Length of a window, and how long a larger event disqualifies, days")
        double windowDays)
        implements WindowRule {
    public static final Helmstetter2003 DEFAULTS = new Helmstetter2003(50, Time.DAYS_PER_YEAR);

    public Helmstetter2003 {
        Require.positive("exclusion_km", exclusionKm);
        Require.positive("window_days", windowDays);
    }

    @Override
    public Shadow shadow() {
        return Shadow.ofLarger(windowDays, magnitude -> exclusionKm);
    }

    @Override
    public double radiusKm(double magnitude) {
        return HainzlMarsan.ruptureLengthKm(magnitude);
    }
}
