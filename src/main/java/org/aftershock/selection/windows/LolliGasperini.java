package org.aftershock.selection.windows;

import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.stacking.ExclusionZone;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;

/**
 * Lolli and Gasperini's well-recorded, simple sequences: shallow mainshocks outside the zone of a larger event, with
 * Gardner and Knopoff's radius. A sequence with an aftershock close to its mainshock's size is complex, and is listed
 * but not stacked. An event of unknown depth counts as shallow.
 */
public record LolliGasperini(
        @Key("Events at this depth or deeper are ignored, km")
        double maxDepthKm,

        @Key("The least mainshock magnitude") double minMagnitude,
        @Key("Length of a window, days") double windowDays,

        @Key("Aftershocks count down to this far below their mainshock's magnitude")
        double magnitudeRange,

        @Key("Sequences with fewer aftershocks are dropped") int minAftershocks,

        @Key("A sequence is complex if an aftershock exceeds its mainshock's magnitude less this")
        double complexGap)
        implements WindowSelection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "lolli-gasperini",
            LolliGasperini.class,
            "the sequence criteria of Lolli and Gasperini",
            Citation.LOLLI_GASPERINI);

    public static final LolliGasperini DEFAULTS = new LolliGasperini(40, 5, Time.DAYS_PER_YEAR, 3.5, 100, 0.6);

    public LolliGasperini {
        Require.finite("max_depth_km", maxDepthKm);
        Require.finite("min_magnitude", minMagnitude);
        Require.positive("window_days", windowDays);
        Require.positive("magnitude_range", magnitudeRange);
        Require.atLeast("min_aftershocks", minAftershocks, 0);
        Require.finite("complex_gap", complexGap);
    }

    @Override
    public ExclusionZone exclusionZone() {
        return ExclusionZone.ofLarger(windowDays, this::radiusKm);
    }

    @Override
    public double radiusKm(double magnitude) {
        return GardnerKnopoff.Window.GARDNER_KNOPOFF.radiusKm(magnitude);
    }

    @Override
    public boolean sees(double depthKm) {
        return Double.isNaN(depthKm) || depthKm < maxDepthKm;
    }

    @Override
    public boolean opensWindow(double magnitude) {
        return Magnitudes.reaches(magnitude, minMagnitude);
    }

    @Override
    public double leastAftershock(double mainshockMagnitude) {
        return mainshockMagnitude - magnitudeRange;
    }

    @Override
    public Standing standing(double mainshockMagnitude, long aftershocks, double largestAftershock) {
        if (aftershocks < minAftershocks) {
            return Standing.DROPPED;
        }
        return Magnitudes.exceeds(largestAftershock, mainshockMagnitude - complexGap)
                ? Standing.COMPLEX
                : Standing.STACKED;
    }
}
