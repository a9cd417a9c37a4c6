package org.aftershock.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.law.Rupture;

/** The circle for which a sequence's forecast holds. */
public record AftershockZone(double latitude, double longitude, double radiusKm) {
    /** About the mean place of the mainshock and of the events that followed near it up to a time. The events are in time order. */
    static AftershockZone of(Events events, int mainshock, long until, Detection detection) {
        double magnitude = events.magnitudes()[mainshock];
        AftershockZone first = new AftershockZone(
                events.latitudes()[mainshock], events.longitudes()[mainshock], Rupture.forecastRadiusKm(magnitude));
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

    /** The events in the zone after one time and up to another. They are in time order. */
    public Events between(Events events, long after, long until) {
        return events.pick(IntStream.range(
                        Rows.firstAtLeast(events.times(), after + 1), Rows.firstAtLeast(events.times(), until + 1))
                .filter(i -> Sphere.distanceKm(latitude, longitude, events.latitudes()[i], events.longitudes()[i])
                        <= radiusKm)
                .toArray());
    }
}
