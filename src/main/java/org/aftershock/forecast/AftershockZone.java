package org.aftershock.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.law.Rupture;
import org.aftershock.model.UnitVector;

/** The circle for which a sequence's forecast holds, between two depths. An event of unknown depth lies between them. */
public record AftershockZone(double latitude, double longitude, double radiusKm, double topKm, double bottomKm)
        implements Serializable {
    /** At any depth. */
    public AftershockZone(double latitude, double longitude, double radiusKm) {
        this(latitude, longitude, radiusKm, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static AftershockZone about(Events events, int row, double radiusKm) {
        return new AftershockZone(events.latitudes()[row], events.longitudes()[row], radiusKm);
    }

    /** The USGS's: about the mean place of the mainshock and of the events that followed near it up to a time. The events are in time order. */
    static AftershockZone of(Events events, int mainshock, long until, Detection detection) {
        double magnitude = events.magnitudes()[mainshock];
        AftershockZone first = about(events, mainshock, Rupture.forecastRadiusKm(magnitude));
        double least = Math.max(detection.centroidMagnitude(), magnitude - Detection.DEEPEST);
        Events near = first.between(events, events.times()[mainshock], until);
        double[] places = Events.concat(List.of(
                        events.pick(new int[] {mainshock}),
                        near.where(i -> Magnitudes.reaches(near.magnitudes()[i], least))))
                .places();
        double[] sum = new double[3];
        for (int k = 0; k < places.length; k++) {
            sum[k % 3] += places[k];
        }
        return new AftershockZone(
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))),
                Math.toDegrees(Math.atan2(sum[1], sum[0])),
                first.radiusKm);
    }

    AftershockZone withRadius(double km) {
        return new AftershockZone(latitude, longitude, km, topKm, bottomKm);
    }

    /** Within some km of a depth, if that is known. */
    AftershockZone atDepth(double depthKm, double km) {
        return Double.isNaN(depthKm)
                ? this
                : new AftershockZone(latitude, longitude, radiusKm, depthKm - km, depthKm + km);
    }

    /** The azimuth is in radians from north. */
    public AftershockZone moved(double km, double azimuth) {
        UnitVector centre = UnitVector.at(latitude, longitude).moved(km, azimuth);
        return new AftershockZone(centre.latitude(), centre.longitude(), radiusKm, topKm, bottomKm);
    }

    double distanceKm(double north, double east) {
        return Sphere.distanceKm(latitude, longitude, north, east);
    }

    /** From the centre. */
    public double distanceKm(Events events, int row) {
        return distanceKm(events.latitudes()[row], events.longitudes()[row]);
    }

    public boolean holds(Events events, int row) {
        double depth = events.depthsKm()[row];
        return !(depth < topKm || depth > bottomKm)
                && Sphere.mayBeWithin(
                        Math.pow(Sphere.RADIUS_KM * Math.toRadians(events.latitudes()[row] - latitude), 2), radiusKm)
                && distanceKm(events, row) <= radiusKm;
    }

    /** The events in the zone after one time and up to another. They are in time order. */
    public Events between(Events events, long after, long until) {
        return events.pick(rows(events, after, until, Double.NEGATIVE_INFINITY));
    }

    /** Their rows, from a magnitude up. */
    int[] rows(Events events, long after, long until, double least) {
        return IntStream.range(
                        Rows.firstAtLeast(events.times(), after + 1), Rows.firstAtLeast(events.times(), until + 1))
                .filter(row -> Magnitudes.reaches(events.magnitudes()[row], least) && holds(events, row))
                .toArray();
    }
}
