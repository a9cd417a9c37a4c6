package org.aftershock.merge;

import java.io.Serializable;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;

/** How the second record of a pair differs from the first. The same four numbers also hold typical offsets. */
record Offset(double seconds, double northKm, double eastKm, double magnitude) implements Serializable {
    static final Offset NONE = new Offset(0, 0, 0, 0);

    static Offset between(Events events, int first, int second) {
        double latitude = (events.latitudes()[first] + events.latitudes()[second]) / 2;
        double east = events.longitudes()[second] - events.longitudes()[first];
        return new Offset(
                (events.times()[second] - events.times()[first]) / 1e6,
                Sphere.KM_PER_DEGREE * (events.latitudes()[second] - events.latitudes()[first]),
                Sphere.KM_PER_DEGREE * (east - 360 * Math.rint(east / 360)) * Math.cos(Math.toRadians(latitude)),
                events.magnitudes()[second] - events.magnitudes()[first]);
    }

    Offset minus(Offset other) {
        return new Offset(
                seconds - other.seconds, northKm - other.northKm, eastKm - other.eastKm, magnitude - other.magnitude);
    }

    double km() {
        return Math.sqrt(northKm * northKm + eastKm * eastKm);
    }
}
