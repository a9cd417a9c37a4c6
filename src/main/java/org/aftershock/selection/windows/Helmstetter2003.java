package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.stacking.ExclusionZone;
import org.aftershock.selection.Selection;

/**
 * Helmstetter (2003), as Hainzl and Marsan's method 2. An event soon after a strictly larger one within a fixed distance
 * is no mainshock. A mainshock's aftershocks are the events within its rupture length.
 */
public record Helmstetter2003(
        @Key("How far a larger event disqualifies later ones, km")
        double exclusionKm,

        @Key("Length of a window, and how long a larger event disqualifies, days")
        double windowDays)
        implements WindowSelection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "helmstetter-2003",
            Helmstetter2003.class,
            "the windows of Helmstetter (2003), as in method 2 of Hainzl and Marsan",
            new Citation(
                    "Helmstetter, A. (2003). Is earthquake triggering driven by small earthquakes? Phys. Rev. Lett. 91, 058501."),
            Citation.HAINZL_MARSAN);

    public static final Helmstetter2003 DEFAULTS = new Helmstetter2003(50, Time.DAYS_PER_YEAR);

    public Helmstetter2003 {
        Require.positive("exclusion_km", exclusionKm);
        Require.positive("window_days", windowDays);
    }

    @Override
    public ExclusionZone exclusionZone() {
        return ExclusionZone.ofLarger(windowDays, magnitude -> exclusionKm);
    }

    @Override
    public double radiusKm(double magnitude) {
        return HainzlMarsan.ruptureLengthKm(magnitude);
    }
}
