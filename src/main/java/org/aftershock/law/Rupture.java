package org.aftershock.law;

/** The length of an earthquake's fault, by Wells and Coppersmith (1994) for all styles of faulting, and the zone of its sequence. */
public final class Rupture {
    private static final double LEAST_RADIUS_KM = 10;
    private static final double MOST_FORECAST_RADIUS_KM = 2000;

    private Rupture() {}

    /** The length below the surface. */
    public static double lengthKm(double magnitude) {
        return Math.pow(10, -2.44 + 0.59 * magnitude);
    }

    /** Half the time that it breaks for, which is about the centroid's delay: Global CMT's 1.05e-8·M0^(1/3), with M0 in dyne·cm. */
    public static double halfDurationSeconds(double magnitude) {
        return 1.05e-8 * Math.pow(10, (1.5 * magnitude + 16.1) / 3);
    }

    /** The radius about the epicentre within which a sequence is cut for a fit: twice that length. */
    public static double sequenceRadiusKm(double magnitude) {
        return Math.max(LEAST_RADIUS_KM, Math.rint(2 * lengthKm(magnitude)));
    }

    /** The radius about the aftershocks' centre for which the USGS forecasts: the length at the surface. */
    public static double forecastRadiusKm(double magnitude) {
        return Math.max(LEAST_RADIUS_KM, Math.min(MOST_FORECAST_RADIUS_KM, Math.pow(10, -3.22 + 0.69 * magnitude)));
    }
}
