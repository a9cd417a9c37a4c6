package org.aftershock.catalog;

/** Geometry on a sphere of 6371 km. Chords between points in space order pairs as great circles do, and cost less. */
public final class Sphere {
    public static final double RADIUS_KM = 6371;

    /** Along a great circle. */
    public static final double KM_PER_DEGREE = Math.toRadians(RADIUS_KM);

    private Sphere() {}

    /** Writes the epicentre's x, y and z, in km from the Earth's centre, from the given offset on. */
    public static void place(double latitude, double longitude, double[] into, int offset) {
        double north = Math.toRadians(latitude);
        double east = Math.toRadians(longitude);
        double ring = RADIUS_KM * Math.cos(north);
        into[offset] = ring * Math.cos(east);
        into[offset + 1] = ring * Math.sin(east);
        into[offset + 2] = RADIUS_KM * Math.sin(north);
    }

    public static double chordSquared(double[] a, int offsetA, double[] b, int offsetB) {
        double x = a[offsetA] - b[offsetB];
        double y = a[offsetA + 1] - b[offsetB + 1];
        double z = a[offsetA + 2] - b[offsetB + 2];
        return x * x + y * y + z * z;
    }

    /** The great circle over a chord. Under 255 km the arcsine's series is exact to the last bit, and much faster. */
    public static double arcKm(double chordSquared) {
        double x = Math.sqrt(chordSquared) / (2 * RADIUS_KM);
        if (x >= 0.02) {
            return 2 * RADIUS_KM * Math.asin(Math.min(1, x));
        }
        double s = x * x;
        return 2 * RADIUS_KM * x * (1 + s * (1 / 6.0 + s * (3 / 40.0 + s * (15 / 336.0 + s * (105 / 3456.0)))));
    }

    /** The square of the chord under a great circle of this length. */
    public static double chordSquared(double arcKm) {
        double chord = 2 * RADIUS_KM * Math.sin(arcKm / (2 * RADIUS_KM));
        return chord * chord;
    }

    /** False only if the great circle over this chord is certainly longer than the radius, rounding allowed for. */
    public static boolean mayBeWithin(double chordSquared, double radiusKm) {
        return chordSquared <= radiusKm * radiusKm * (1 + 1e-12);
    }

    public static double hypocentralKm(double epicentralKm, double depthDifferenceKm) {
        return depthDifferenceKm == 0
                ? epicentralKm
                : Math.sqrt(epicentralKm * epicentralKm + depthDifferenceKm * depthDifferenceKm);
    }

    public static double distanceKm(double latitudeA, double longitudeA, double latitudeB, double longitudeB) {
        double[] both = new double[6];
        place(latitudeA, longitudeA, both, 0);
        place(latitudeB, longitudeB, both, 3);
        return arcKm(chordSquared(both, 0, both, 3));
    }
}
