package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.law.Rupture;
import org.jspecify.annotations.Nullable;

/**
 * A sequence, followed from the event that was named up to a time. Its zone is the smallest circle that holds a disc about
 * the mainshock, and one about each event in those discs that is at most one unit smaller. A larger event in the zone becomes
 * the mainshock.
 *
 * @param first the row of the first event that was its mainshock
 */
public record FollowedSequence(int first, int mainshock, AftershockZone zone) {
    private static final double LEAST_DISC_KM = 20;
    private static final double WITHIN_MAGNITUDE = 1;

    /** Depths are often fixed at 10 or 35 km, so the zone reaches at least this far above and below the mainshock. */
    private static final double LEAST_DEPTH_KM = 50;

    /** No rupture spans more depth than this, however long it is. */
    private static final double MOST_DEPTH_KM = 100;

    private static final long YEAR = Time.micros(Time.DAYS_PER_YEAR);

    /** Twice the rupture's length, since it may run one way from the epicentre, and aftershocks spread beyond it. */
    static double discKm(double magnitude) {
        return Math.max(LEAST_DISC_KM, 2 * Rupture.lengthKm(magnitude));
    }

    /** The events are in time order. With a radius, the zone is that circle about the named event. */
    public static FollowedSequence of(Events events, int named, long until, @Nullable Double radiusKm) {
        Function<List<Integer>, AftershockZone> zoneOf = discs -> {
            int largest = discs.get(0);
            double reach = Math.max(LEAST_DEPTH_KM, Math.min(MOST_DEPTH_KM, discKm(events.magnitudes()[largest])));
            return (radiusKm == null ? enclosing(events, discs) : AftershockZone.about(events, named, radiusKm))
                    .atDepth(events.depthsKm()[largest], reach);
        };
        int end = Rows.firstAtLeast(events.times(), until + 1);
        // The mainshock's disc comes first.
        List<Integer> discs = new ArrayList<>(List.of(named));
        int first = named;
        AftershockZone zone = zoneOf.apply(discs);
        int row = earliest(events, first);
        while (row < end) {
            int mainshock = discs.get(0);
            double excess = events.magnitudes()[row] - events.magnitudes()[mainshock];
            boolean late = events.times()[row] > events.times()[mainshock] + YEAR;
            if (!Magnitudes.reaches(excess, -WITHIN_MAGNITUDE) || !zone.holds(events, row) || discs.contains(row)) {
                row++;
                continue;
            }
            if (Magnitudes.exceeds(excess, 0)) {
                if (late) {
                    discs.clear();
                }
                first = late ? row : Math.min(first, row);
                discs.add(0, row);
            } else if (row > first && !late && inDiscs(events, discs, row)) {
                discs.add(row);
            } else {
                row++;
                continue;
            }
            AftershockZone grown = zoneOf.apply(discs);
            // A wider zone may hold earlier events that the old one did not.
            row = grown.equals(zone) ? row + 1 : earliest(events, first);
            zone = grown;
        }
        return new FollowedSequence(first, discs.get(0), zone);
    }

    /** The first row that can be a foreshock of an event. */
    static int earliest(Events events, int row) {
        return Rows.firstAtLeast(events.times(), events.times()[row] - Time.micros(Vicinity.FORESHOCK_DAYS));
    }

    private static boolean inDiscs(Events events, List<Integer> discs, int row) {
        return discs.stream()
                .anyMatch(disc -> events.distanceKm(row, events, disc) <= discKm(events.magnitudes()[disc]));
    }

    private static AftershockZone enclosing(Events events, List<Integer> rows) {
        return EnclosingCircle.of(rows.stream()
                .map(row -> AftershockZone.about(events, row, discKm(events.magnitudes()[row])))
                .toList());
    }
}
