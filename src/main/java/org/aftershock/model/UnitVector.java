package org.aftershock.model;

import java.util.SplittableRandom;
import org.aftershock.catalog.Sphere;

/** A unit vector from the Earth's centre. */
record UnitVector(double x, double y, double z) {
    static UnitVector at(double latitude, double longitude) {
        double ring = Math.cos(Math.toRadians(latitude));
        double east = Math.toRadians(longitude);
        return new UnitVector(ring * Math.cos(east), ring * Math.sin(east), Math.sin(Math.toRadians(latitude)));
    }

    double latitude() {
        return Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y)));
    }

    double longitude() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    double dot(UnitVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** A point drawn about this one, with this standard deviation along each axis. */
    UnitVector scattered(double km, SplittableRandom random) {
        return moved(km * Math.sqrt(-2 * Math.log(1 - random.nextDouble())), random.nextDouble(2 * Math.PI));
    }

    /** The point this far along the great circle that leaves at the azimuth, in radians from north. */
    UnitVector moved(double km, double azimuth) {
        double ring = Math.sqrt(x * x + y * y);
        double cosLongitude = ring == 0 ? 1 : x / ring;
        double sinLongitude = ring == 0 ? 0 : y / ring;
        double stay = Math.cos(km / Sphere.RADIUS_KM);
        double go = Math.sin(km / Sphere.RADIUS_KM);
        double north = go * Math.cos(azimuth);
        double east = go * Math.sin(azimuth);
        return new UnitVector(
                stay * x - north * z * cosLongitude - east * sinLongitude,
                stay * y - north * z * sinLongitude + east * cosLongitude,
                stay * z + north * ring);
    }
}
