package org.aftershock.catalog;

import java.util.List;
import java.util.Locale;

/** Finds events that are probably one earthquake reported twice, as happens when two agencies' files are joined. */
public final class LikelyDuplicates {
    private static final long WITHIN_MICROS = 3_000_000;
    private static final double WITHIN_KM = 50;
    private static final double WITHIN_MAGNITUDE = 0.5;

    /** Bounds the work where a catalog gives thousands of events one time. */
    private static final int MAX_LOOK_BACK = 20;

    private LikelyDuplicates() {}

    /** A warning if any of these events, which are in time order, closely matches one just before it. */
    public static List<String> warnings(Events events) {
        int[] twins = Rows.where(events.size(), i -> twinOf(events, i) >= 0);
        if (twins.length == 0) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "likely duplicates: %,d within 3 s, 50 km and 0.5 magnitude units of another event, such as %s and %s;"
                        + " they are kept, and will count as early aftershocks",
                twins.length,
                events.ids().get(twinOf(events, twins[0])),
                events.ids().get(twins[0])));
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
