package org.aftershock.catalog;

import java.io.Serializable;
import org.aftershock.law.Rupture;

/**
 * How far apart two records of one earthquake may lie.
 *
 * @param plusDuration whether a large event also gets three half durations, since a centroid is later than the hypocentre
 * @param plusLength whether it also gets half its rupture's length
 */
public record MatchLimits(double seconds, boolean plusDuration, double km, boolean plusLength, double magnitude)
        implements Serializable {
    /** No rupture is taken for larger, whatever its record says. */
    private static final double LARGEST = 9.6;

    /** Smaller ruptures are too short to matter. */
    private static final double SMALLEST = 5;

    public long micros(double largerMagnitude) {
        return Math.round(1e6
                * (seconds
                        + (plusDuration && largerMagnitude > SMALLEST
                                ? 3 * Rupture.halfDurationSeconds(Math.min(LARGEST, largerMagnitude))
                                : 0)));
    }

    /** Whether two events are near enough in place and size. Their times are the caller's to compare. */
    public boolean areNear(Events events, int i, Events others, int j) {
        double larger = Math.max(events.magnitudes()[i], others.magnitudes()[j]);
        double reach = km + (plusLength && larger > SMALLEST ? Rupture.lengthKm(Math.min(LARGEST, larger)) / 2 : 0);
        return !Magnitudes.exceeds(Math.abs(events.magnitudes()[i] - others.magnitudes()[j]), magnitude)
                && Math.abs(events.latitudes()[i] - others.latitudes()[j]) * Sphere.KM_PER_DEGREE <= reach
                && events.distanceKm(i, others, j) <= reach;
    }
}
