package org.aftershock.api;

import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Require;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.Calendar;
import org.jspecify.annotations.Nullable;

/**
 * A program's own events, in any order, as arrays of one length.
 *
 * @param ids null to have them made from each event's time, place and magnitude
 * @param times microseconds since 1970, in UTC
 * @param depthsKm positive downwards, and NaN where unknown
 */
public record EventColumns(
        String @Nullable [] ids,
        long[] times,
        double[] latitudes,
        double[] longitudes,
        double[] depthsKm,
        double[] magnitudes) {
    public EventColumns {
        Require.that(
                Stream.of(latitudes, longitudes, depthsKm, magnitudes).allMatch(column -> column.length == times.length)
                        && (ids == null || ids.length == times.length),
                "the columns",
                "must all be as long as the times, " + times.length);
    }

    RawEvent event(int row) {
        RawEvent event = new RawEvent();
        event.id = ids == null ? "" : ids[row];
        event.time = Math.abs(times[row]) < Time.FOREVER ? times[row] : Calendar.INVALID;
        event.latitude = latitudes[row];
        event.longitude = longitudes[row];
        event.depth = depthsKm[row];
        event.magnitude = magnitudes[row];
        return event;
    }
}
