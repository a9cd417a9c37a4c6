package org.aftershock.law;

/**
 * How many aftershocks an earthquake has, as a share of those of a shallow one of its magnitude. The share is 1 down to 35 km,
 * and falls exponentially to a twentieth at 80 km. That follows the mean counts after ComCat's mainshocks of M 6 to 7.5, which
 * docs/validation.md lists.
 */
public final class DepthProductivity {
    private static final double SHALLOW_KM = 35;
    private static final double DEEP_KM = 80;
    private static final double DEEP_SHARE = 0.05;

    private DepthProductivity() {}

    /** An unknown depth counts as shallow. */
    public static double share(double depthKm) {
        return depthKm > SHALLOW_KM
                ? Math.pow(DEEP_SHARE, Math.min(1, (depthKm - SHALLOW_KM) / (DEEP_KM - SHALLOW_KM)))
                : 1;
    }
}
