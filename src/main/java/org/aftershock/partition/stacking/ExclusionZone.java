package org.aftershock.partition.stacking;

import java.io.Serializable;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.index.ParentMetric;

/**
 * The zone in space and time around an event within which later events cannot be mainshocks. As a {@link ParentMetric}
 * it picks the largest event whose zone holds a given one. Neither radius may shrink as the magnitude grows.
 *
 * @param margin how much larger the earlier event must at least be; negative if it may be smaller
 * @param overlap whether the later event's own radius adds to the earlier one's, in which case the zones must overlap
 *     strictly
 */
public record ExclusionZone(long lookBackMicros, Radius radius, double margin, boolean overlap)
        implements ParentMetric {
    /** A length in km, by magnitude. */
    @FunctionalInterface
    public interface Radius extends Serializable {
        double km(double magnitude);
    }

    /** The zone of strictly larger events. */
    public static ExclusionZone ofLarger(double days, Radius radius) {
        return new ExclusionZone(Time.micros(days), radius, 1.5 * Magnitudes.TOLERANCE, false);
    }

    /** The zone of events that are at most so much smaller. */
    public static ExclusionZone ofComparable(double days, Radius radius, double smallerBy, boolean overlap) {
        return new ExclusionZone(Time.micros(days), radius, -smallerBy - Magnitudes.TOLERANCE, overlap);
    }

    @Override
    public boolean usesDepth() {
        return false;
    }

    @Override
    public double parentTerm(double magnitude) {
        return radius.km(magnitude);
    }

    @Override
    public Child child(long time, double magnitude) {
        return new Child(magnitude, overlap ? radius.km(magnitude) : 0);
    }

    @Override
    public double bound(long lagMicros, double squaredKm, double parentMagnitude, double parentTerm, Child child) {
        return lagMicros <= lookBackMicros
                        && parentMagnitude >= child.magnitude() + margin
                        && Sphere.mayBeWithin(squaredKm, parentTerm + child.term())
                ? -parentMagnitude
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double score(long lagMicros, double distanceKm, double parentMagnitude, double parentTerm, Child child) {
        boolean near = overlap ? distanceKm < parentTerm + child.term() : distanceKm <= parentTerm;
        return near ? bound(lagMicros, 0, parentMagnitude, parentTerm, child) : Double.POSITIVE_INFINITY;
    }
}
