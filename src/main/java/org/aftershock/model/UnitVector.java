package org.aftershock.model;

import java.util.SplittableRandom;
import org.aftershock.catalog.Sphere;

/** A unit vector from the Earth's centre. */
public record UnitVector(double x, double y, double z) {
    public static UnitVector at(double latitude, double longitude) {
        double ring = Math.cos(Math.toRadians(latitude));
        double east = Math.toRadians(longitude);
        return new UnitVector(ring * Math.cos(east), ring * Math.sin(east), Math.sin(Math.toRadians(latitude)));
    }

    public double latitude() {
        return Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y)));
    }

    public double longitude() {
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
    public UnitVector moved(double km, double azimuth) {
        double go = Math.sin(km / Sphere.RADIUS_KM);
        return moved(Math.cos(km / Sphere.RADIUS_KM), go * Math.cos(azimuth), go * Math.sin(azimuth));
    }

    /** So many points at one distance, in evenly spaced directions from the first azimuth on. */
    UnitVector[] around(double km, double firstAzimuth, int count) {
        double stay = Math.cos(km / Sphere.RADIUS_KM);
        double north = Math.sin(km / Sphere.RADIUS_KM) * Math.cos(firstAzimuth);
        double east = Math.sin(km / Sphere.RADIUS_KM) * Math.sin(firstAzimuth);
        double cosTurn = Math.cos(2 * Math.PI / count);
        double sinTurn = Math.sin(2 * Math.PI / count);
        UnitVector[] points = new UnitVector[count];
        for (int k = 0; k < count; k++) {
            points[k] = moved(stay, north, east);
            double turned = north * cosTurn - east * sinTurn;
            east = east * cosTurn + north * sinTurn;
            north = turned;
        }
        return points;
    }

    /** The unit vector with these parts along this one, northwards and eastwards. */
    private UnitVector moved(double stay, double north, double east) {
        double ring = Math.sqrt(x * x + y * y);
        double cosLongitude = ring == 0 ? 1 : x / ring;
        double sinLongitude = ring == 0 ? 0 : y / ring;
        return new UnitVector(
                stay * x - north * z * cosLongitude - east * sinLongitude,
                stay * y - north * z * sinLongitude + east * cosLongitude,
                stay * z + north * ring);
    }
}
