package org.aftershock.catalog;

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

    /** Rounds to the tolerance, so that magnitudes which count as equal are equal and can be sorted. */
    public static double rounded(double magnitude) {
        return Math.rint(magnitude * 1e9) / 1e9 + 0.0;
    }
}
