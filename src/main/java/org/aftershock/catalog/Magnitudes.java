package org.aftershock.catalog;

import java.util.Locale;

/** Comparisons of magnitudes, with a tolerance that absorbs the rounding in sums such as 6.1 − 0.6. */
public final class Magnitudes {
    public static final double TOLERANCE = 1e-9;

    private Magnitudes() {}

    public static boolean reaches(double magnitude, double threshold) {
        return magnitude >= threshold - TOLERANCE;
    }

    public static boolean exceeds(double magnitude, double other) {
        return magnitude > other + TOLERANCE;
    }

    /** Types count as one scale when their first two letters agree, as Mw, Mww and mwc do. The broadband mB is not mb. */
    public static String scaleOf(String type) {
        return type.startsWith("mB")
                ? "mB"
                : type.substring(0, Math.min(2, type.length())).toLowerCase(Locale.ROOT);
    }

    /** The nearest multiple of a width, as a count of widths. A half is rounded up. */
    public static int nearest(double magnitude, double width) {
        return (int) Math.floor(magnitude / width + 0.5 + 1e-6);
    }

    /** Rounds to the tolerance, so that magnitudes which count as equal are equal and can be sorted. */
    public static double rounded(double magnitude) {
        return Math.rint(magnitude * 1e9) / 1e9 + 0.0;
    }
}
