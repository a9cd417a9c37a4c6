package org.aftershock.selection.gardnerknopoff;

import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/** Gardner and Knopoff's (1974) declustering, with their window or one of two later ones. Foreshocks are not stacked. */
public record GardnerKnopoff(
        @Key("The window's size by magnitude") Window window,

        @Key("A mainshock also claims events this share of its window's length before it")
        double foreshockShare,

        @Key("Caps the window's length, days") @Nullable Double maxDays,

        @Key("The cap holds only from this magnitude up") @Nullable
        Double maxDaysFromMagnitude)
        implements OrderedWindowRule {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "gardner-knopoff",
            GardnerKnopoff.class,
            "the declustering of Gardner and Knopoff (1974)",
            new Citation(
                    "Gardner, J. K. and Knopoff, L. (1974). Is the sequence of earthquakes in Southern California, with aftershocks removed, Poissonian? Bull. Seismol. Soc. Am. 64, 1363–1367, doi:10.1785/BSSA0640051363."));

    public static final GardnerKnopoff DEFAULTS = new GardnerKnopoff(Window.GARDNER_KNOPOFF, 0, null, null);

    /** The usual fits to the published tables. Gruenthal's roots fail below M 0, where the M 0 window serves. */
    public enum Window {
        GARDNER_KNOPOFF,
        GRUENTHAL,
        UHRHAMMER;

        public double radiusKm(double m) {
            return switch (this) {
                case GARDNER_KNOPOFF -> Math.pow(10, 0.1238 * m + 0.983);
                case GRUENTHAL -> Math.exp(1.77 + Math.sqrt(0.037 + 1.02 * Math.max(0, m)));
                case UHRHAMMER -> Math.exp(-1.024 + 0.804 * m);
            };
        }

        public double days(double m) {
            boolean large = Magnitudes.reaches(m, 6.5);
            return switch (this) {
                case GARDNER_KNOPOFF -> Math.pow(10, large ? 0.032 * m + 2.7389 : 0.5409 * m - 0.547);
                case GRUENTHAL ->
                    large ? Math.pow(10, 2.8 + 0.024 * m) : Math.exp(-3.95 + Math.sqrt(0.62 + 17.32 * Math.max(0, m)));
                case UHRHAMMER -> Math.exp(-2.87 + 1.235 * m);
            };
        }
    }

    public GardnerKnopoff {
        Require.within("foreshock_share", foreshockShare, 0, 1);
        Require.positive("max_days", maxDays);
        Require.that(maxDaysFromMagnitude == null || maxDays != null, "max_days_from_magnitude", "needs max_days");
    }

    @Override
    public double radiusKm(double magnitude) {
        return window.radiusKm(magnitude);
    }

    @Override
    public double daysAfter(double magnitude) {
        double days = window.days(magnitude);
        return maxDays != null && (maxDaysFromMagnitude == null || Magnitudes.reaches(magnitude, maxDaysFromMagnitude))
                ? Math.min(maxDays, days)
                : days;
    }

    @Override
    public double daysBefore(double magnitude) {
        return foreshockShare * daysAfter(magnitude);
    }
}
