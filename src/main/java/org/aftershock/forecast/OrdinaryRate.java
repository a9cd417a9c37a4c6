package org.aftershock.forecast;

import java.util.Arrays;
import java.util.Optional;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.law.GutenbergRichter;

/**
 * How often a zone had earthquakes before its sequence began. Earlier sequences are not ordinary, so no month counts for
 * more than three times the median month, plus two.
 *
 * @param perDay from the magnitude up; with no event at all, it is that of half an event
 * @param events those that were counted
 * @param days how long the zone was watched
 */
public record OrdinaryRate(double perDay, double magnitude, int events, double days) {
    private static final int MONTH_DAYS = 30;
    private static final int FEWEST_MONTHS = 3;
    private static final int MOST_MONTHS = 122;

    /** Events are counted from the highest magnitude that leaves so many, which shortens the extrapolation to large ones. */
    private static final int ENOUGH = 50;

    private static final int ENOUGH_IN_A_YEAR = 10;

    /** That of up to ten years. Empty if the catalog starts less than three months before the sequence's foreshocks. */
    static Optional<OrdinaryRate> of(ObservedCatalog catalog, FollowedSequence sequence, double completeness) {
        return of(catalog, sequence, completeness, MOST_MONTHS);
    }

    /** That of the last year, if it had enough events to tell. */
    static Optional<OrdinaryRate> recent(ObservedCatalog catalog, FollowedSequence sequence, double completeness) {
        return of(catalog, sequence, completeness, 12)
                .filter(year -> year.events >= ENOUGH_IN_A_YEAR)
                .or(() -> of(catalog, sequence, completeness));
    }

    private static Optional<OrdinaryRate> of(
            ObservedCatalog catalog, FollowedSequence sequence, double completeness, int mostMonths) {
        long month = Time.micros(MONTH_DAYS);
        long end = catalog.events().times()[sequence.first()] - Time.micros(Vicinity.FORESHOCK_DAYS);
        int months = (int) Math.min(mostMonths, (end - catalog.from()) / month);
        if (months < FEWEST_MONTHS) {
            return Optional.empty();
        }
        Events earlier = sequence.zone().between(catalog.events(), end - months * month, end);
        double least = Math.max(
                completeness,
                Arrays.stream(earlier.magnitudes())
                        .map(m -> -m)
                        .sorted()
                        .skip(ENOUGH)
                        .map(m -> Math.floor(-10 * m + 1e-6) / 10)
                        .findFirst()
                        .orElse(completeness));
        int[] counts = new int[months];
        for (int i = 0; i < earlier.size(); i++) {
            counts[(int) ((end - earlier.times()[i]) / month)] +=
                    Magnitudes.reaches(earlier.magnitudes()[i], least) ? 1 : 0;
        }
        Arrays.sort(counts);
        int most = 3 * counts[months / 2] + 2;
        int events = Arrays.stream(counts).map(count -> Math.min(most, count)).sum();
        double days = (double) months * MONTH_DAYS;
        return Optional.of(new OrdinaryRate(Math.max(0.5, events) / days, least, events, days));
    }

    /** With b = 1. */
    public double perDay(double least) {
        return perDay * GutenbergRichter.shareAbove(1, least - magnitude);
    }

    /** Of one event or more in so many days. */
    public double probability(double least, double spanDays) {
        return -Math.expm1(-spanDays * perDay(least));
    }
}
