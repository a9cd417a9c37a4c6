package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.stacking.ExclusionZone;
import org.aftershock.selection.Selection;

/**
 * Hainzl and Marsan, method 1. An event is no mainshock if its rupture zone overlaps that of a recent one of comparable
 * size. A mainshock's aftershocks are the events in its zone until the next mainshock whose zone overlaps it.
 */
public record HainzlMarsan(
        @Key("How long an event disqualifies later ones, days")
        double lookBackDays,

        @Key("How much smaller an earlier event may be and still disqualify")
        double magnitudeDifference)
        implements WindowSelection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "hainzl-marsan", HainzlMarsan.class, "method 1 of Hainzl and Marsan", Citation.HAINZL_MARSAN);

    public static final HainzlMarsan DEFAULTS = new HainzlMarsan(Time.DAYS_PER_YEAR, 1);

    public HainzlMarsan {
        Require.positive("look_back_days", lookBackDays);
        Require.atLeast("magnitude_difference", magnitudeDifference, 0);
    }

    /** L = 10 · 10^(0.45 (M − 6)) km, and at least 10 km to allow for location errors. */
    static double ruptureLengthKm(double magnitude) {
        return magnitude <= 6 ? 10 : 10 * Math.pow(10, 0.45 * (magnitude - 6));
    }

    @Override
    public ExclusionZone exclusionZone() {
        return ExclusionZone.ofComparable(lookBackDays, this::radiusKm, magnitudeDifference, true);
    }

    @Override
    public double radiusKm(double magnitude) {
        return ruptureLengthKm(magnitude);
    }

    @Override
    public double windowDays() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean endsAtNextMainshock() {
        return true;
    }
}
