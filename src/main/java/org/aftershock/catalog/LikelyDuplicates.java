package org.aftershock.catalog;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * Events that are probably one earthquake reported twice, as happens when two agencies' files are joined.
 *
 * @param example the ids of the first such pair
 */
public record LikelyDuplicates(long count, String example) implements Serializable {
    private static final long WITHIN_MICROS = 3_000_000;
    private static final double WITHIN_KM = 50;
    private static final double WITHIN_MAGNITUDE = 0.5;

    /** Bounds the work where a catalog gives thousands of events one time. */
    private static final int MAX_LOOK_BACK = 20;

    /** Counts the events from a time on that closely match one just before them. They must be in time order. */
    public static LikelyDuplicates of(Events events, long from) {
        int[] twins = Rows.where(events.size(), i -> events.times()[i] >= from && twinOf(events, i) >= 0);
        return new LikelyDuplicates(
                twins.length,
                twins.length == 0
                        ? ""
                        : events.ids().get(twinOf(events, twins[0])) + " and "
                                + events.ids().get(twins[0]));
    }

    public static List<String> warnings(Events events) {
        return of(events, Long.MIN_VALUE).warnings();
    }

    public List<String> warnings() {
        return count == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "likely duplicates: %,d within 3 s, 50 km and 0.5 magnitude units of another event, such as %s;"
                                + " they are kept, and will count as early aftershocks",
                        count,
                        example));
    }

    public LikelyDuplicates followedBy(LikelyDuplicates later) {
        return new LikelyDuplicates(count + later.count, count > 0 ? example : later.example);
    }

    private static int twinOf(Events events, int i) {
        for (int j = i - 1;
                j >= Math.max(0, i - MAX_LOOK_BACK) && events.times()[i] - events.times()[j] <= WITHIN_MICROS;
                j--) {
            double km = Sphere.distanceKm(
                    events.latitudes()[i], events.longitudes()[i], events.latitudes()[j], events.longitudes()[j]);
            if (km <= WITHIN_KM
                    && !Magnitudes.exceeds(
                            Math.abs(events.magnitudes()[i] - events.magnitudes()[j]), WITHIN_MAGNITUDE)) {
                return j;
            }
        }
        return -1;
    }
}
