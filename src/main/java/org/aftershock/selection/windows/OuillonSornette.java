package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.law.Rupture;
import org.aftershock.partition.stacking.ExclusionZone;
import org.aftershock.selection.Selection;

/**
 * Ouillon, Ribeiro and Sornette, section 2.1. The window's radius is twice the rupture length, log10 L = −2.44 + 0.59 M
 * (Wells and Coppersmith's subsurface length), and at least the location accuracy. An event in the window of a strictly
 * larger one is no mainshock. All events in a mainshock's window are its aftershocks, larger ones too.
 */
public record OuillonSornette(
        @Key("The least radius of a window, km") double locationAccuracyKm,
        @Key("Length of a window, days") double windowDays)
        implements WindowSelection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "ouillon-sornette", OuillonSornette.class, "the space-time windows of Ouillon et al.", Citation.OUILLON);

    public static final OuillonSornette DEFAULTS = new OuillonSornette(5, Time.DAYS_PER_YEAR);

    public OuillonSornette {
        Require.atLeast("location_accuracy_km", locationAccuracyKm, 0);
        Require.positive("window_days", windowDays);
    }

    @Override
    public ExclusionZone exclusionZone() {
        return ExclusionZone.ofLarger(windowDays, this::radiusKm);
    }

    @Override
    public double radiusKm(double magnitude) {
        return Math.max(locationAccuracyKm, 2 * Rupture.lengthKm(magnitude));
    }
}
