package org.aftershock.etas.data;

import java.io.Serializable;
import org.aftershock.catalog.Outages;
import org.aftershock.law.DetectionGap;

/**
 * The time over which a likelihood is taken: from a start to an end, both included, less any outages and the gaps after large events.
 * The events within it are the targets.
 */
public record ObservationWindow(long start, long end, DetectionGap gap, Outages outages) implements Serializable {
    /** Whether a time lies in it, were there no gaps. */
    public boolean spans(long time) {
        return time >= start && time <= end && !outages.contains(time);
    }

    /** How much of it lies before a time, were there no gaps. */
    public long microsUntil(long time) {
        return outages.observedMicros(start, time);
    }
}
