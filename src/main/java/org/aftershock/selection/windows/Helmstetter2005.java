package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.stacking.ExclusionZone;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Helmstetter, Kagan and Jackson (2005), as Hainzl and Marsan's method 3. An event within the rupture length of a recent
 * one of comparable size is no mainshock. A sequence holds what lies in the window of its mainshock or of any of its
 * aftershocks. It is meant for large events: in a dense catalog such a chain never ends.
 */
public record Helmstetter2005(
        @Key("Length of each window, and how long an event disqualifies later ones, days")
        double windowDays,

        @Key("How much smaller an earlier event may be and still disqualify")
        double magnitudeDifference,

        @Key("Ends every sequence this long after its mainshock, days") @Nullable
        Double maxDays)
        implements WindowSelection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "helmstetter-2005",
            Helmstetter2005.class,
            "the chained windows of Helmstetter et al. (2005), as in method 3 of Hainzl and Marsan",
            new Citation(
                    "Helmstetter, A., Kagan, Y. Y. and Jackson, D. D. (2005). Importance of small earthquakes for stress transfers and earthquake triggering. J. Geophys. Res. 110, B05S08."),
            Citation.HAINZL_MARSAN);

    public static final Helmstetter2005 DEFAULTS = new Helmstetter2005(Time.DAYS_PER_YEAR, 1, null);

    public Helmstetter2005 {
        Require.positive("window_days", windowDays);
        Require.atLeast("magnitude_difference", magnitudeDifference, 0);
        Require.positive("max_days", maxDays);
    }

    @Override
    public ExclusionZone exclusionZone() {
        return ExclusionZone.ofComparable(windowDays, this::radiusKm, magnitudeDifference, false);
    }

    @Override
    public double radiusKm(double magnitude) {
        return HainzlMarsan.ruptureLengthKm(magnitude);
    }

    @Override
    public boolean chains() {
        return true;
    }

    @Override
    public double sequenceDays() {
        return maxDays == null ? Double.POSITIVE_INFINITY : maxDays;
    }
}
