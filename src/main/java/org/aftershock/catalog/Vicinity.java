package org.aftershock.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;

/**
 * The events within a radius of a mainshock, from a year before it to the end of its sequence.
 *
 * @param events in time order
 * @param mainshock its row
 * @param days how long it is followed
 * @param daysBefore how long the catalog runs before it, up to a year
 */
public record Vicinity(Events events, int mainshock, double radiusKm, double days, double daysBefore) {
    public static final double FORESHOCK_DAYS = 30;

    /** The catalog is in time order. */
    public static Vicinity of(Events catalog, int row, double radiusKm, double days) {
        long origin = catalog.times()[row];
        double before = Math.min(Time.DAYS_PER_YEAR, Time.days(origin - catalog.times()[0]));
        int[] rows = Rows.where(catalog.size(), i -> {
            double lag = Time.days(catalog.times()[i] - origin);
            return lag >= -before && lag <= days && catalog.distanceKm(i, catalog, row) <= radiusKm;
        });
        return new Vicinity(catalog.pick(rows), Arrays.binarySearch(rows, row), radiusKm, days, before);
    }

    /** The same, followed for less long. */
    public Vicinity until(double fewerDays) {
        return new Vicinity(events.where(row -> lagDays(row) <= fewerDays), mainshock, radiusKm, fewerDays, daysBefore);
    }

    public double magnitude() {
        return events.magnitudes()[mainshock];
    }

    public double lagDays(int row) {
        return Time.days(events.times()[row] - events.times()[mainshock]);
    }

    public int[] aftershocks() {
        return Rows.where(events.size(), row -> lagDays(row) > 0);
    }

    public int[] foreshocks() {
        return Rows.where(events.size(), row -> lagDays(row) < 0 && lagDays(row) >= -FORESHOCK_DAYS);
    }

    public OptionalInt largest(int[] rows) {
        return rows.length == 0
                ? OptionalInt.empty()
                : OptionalInt.of(rows[events.pick(rows).largestFirst()[0]]);
    }

    /** The b of the aftershocks from a magnitude and a lag on, if they are enough. */
    public Optional<BValue> b(double minMagnitude, double startDays) {
        MagnitudeHistogram counts =
                MagnitudeHistogram.of(events.where(row -> lagDays(row) > 0 && lagDays(row) >= startDays)
                        .magnitudes());
        return BValue.of(counts, minMagnitude, counts.step()).filter(b -> b.events() >= BValue.FEWEST_EVENTS);
    }

    /** What would mislead a fit of a law with no background to the aftershocks from a magnitude up. */
    public List<Warning> warnings(double minMagnitude) {
        List<Warning> warnings = new ArrayList<>();
        largest(Rows.where(events.size(), row -> lagDays(row) >= -daysBefore && events.magnitudes()[row] > magnitude()))
                .ifPresent(row -> warnings.add(Problem.LARGER_EVENT_IN_RADIUS.warning(
                        events.magnitudes()[row],
                        Math.abs(lagDays(row)),
                        lagDays(row) > 0 ? "after" : "before",
                        events.ids().get(row))));
        IntPredicate counted = row -> Magnitudes.reaches(events.magnitudes()[row], minMagnitude);
        int earlier = Rows.where(events.size(), counted.and(row -> lagDays(row) < -FORESHOCK_DAYS)).length;
        double share = earlier
                * days
                / (daysBefore - FORESHOCK_DAYS)
                / Arrays.stream(aftershocks()).filter(counted).count();
        if (earlier >= 10 && share > 0.2) {
            warnings.add(Problem.MUCH_BACKGROUND.warning(100 * Math.min(1, share)));
        }
        return warnings;
    }
}
