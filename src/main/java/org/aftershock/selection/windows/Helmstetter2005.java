package org.aftershock.selection.windows;

import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.selection.Shadow;
import org.aftershock.selection.WindowRule;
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
        implements WindowRule {
    public static final Helmstetter2005 DEFAULTS = new Helmstetter2005(Time.DAYS_PER_YEAR, 1, null);

    public Helmstetter2005 {
        Require.positive("window_days", windowDays);
        Require.atLeast("magnitude_difference", magnitudeDifference, 0);
        if (maxDays != null) {
            Require.positive("max_days", maxDays);
        }
    }

    @Override
    public Shadow shadow() {
        return Shadow.ofComparable(windowDays, this::radiusKm, magnitudeDifference, false);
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
