package org.aftershock.partition.stacking;

import java.io.Serializable;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Time;

/**
 * The limits of a catalog's coverage: which events may be mainshocks, which aftershocks count, and when observation
 * ends.
 *
 * @param end the last moment of observation
 */
public record Observation(Completeness completeness, MainshockArea area, Bins bins, long end, Outages outages)
        implements Serializable {
    /** With no outage. */
    public Observation(Completeness completeness, MainshockArea area, Bins bins, long end) {
        this(completeness, area, bins, end, Outages.NONE);
    }

    public boolean admitsMainshock(Events events, int i) {
        double magnitude = events.magnitudes()[i];
        return Magnitudes.reaches(magnitude, completeness.at(events.times()[i]))
                && !outages.contains(events.times()[i])
                && !Double.isNaN(bins.low(magnitude))
                && area.contains(events.latitudes()[i], events.longitudes()[i], events.depthsKm()[i]);
    }

    /** How long a window of so many days, opened at this time, is observed. An outage ends it. */
    public long followUpMicros(long time, double windowDays) {
        return Math.min(Time.micros(windowDays), Math.min(end, outages.observedUntil(time)) - time);
    }
}
