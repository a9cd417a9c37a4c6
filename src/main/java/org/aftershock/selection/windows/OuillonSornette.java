package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.selection.Shadow;
import org.aftershock.selection.WindowRule;

/**
 * Ouillon, Ribeiro and Sornette, section 2.1. The window's radius is twice the rupture length, log10 L = −2.44 + 0.59 M
 * (Wells and Coppersmith's subsurface length), and at least the location accuracy. An event in the window of a strictly
 * larger one is no mainshock. All events in a mainshock's window are its aftershocks, larger ones too.
 */
public record OuillonSornette(
        @Key("The least radius of a window, km") double locationAccuracyKm,
        @Key("Length of a window, days") double windowDays)
        implements WindowRule {
    public static final OuillonSornette DEFAULTS = new OuillonSornette(5, Time.DAYS_PER_YEAR);

    public OuillonSornette {
        Require.atLeast("location_accuracy_km", locationAccuracyKm, 0);
        Require.positive("window_days", windowDays);
    }

    @Override
    public Shadow shadow() {
        return Shadow.ofLarger(windowDays, this::radiusKm);
    }

    @Override
    public double radiusKm(double magnitude) {
        return Math.max(locationAccuracyKm, 2 * Math.pow(10, -2.44 + 0.59 * magnitude));
    }
}
