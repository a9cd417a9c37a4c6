package org.aftershock.forecast;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.law.GutenbergRichter;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * Tests a {@link Detection} against events. If it holds, the share 1 − 10^(−b·x) of those that it counts lie within x of
 * their completeness (Gutenberg and Richter). A forecast that counts on events which the catalog lacks comes out too low.
 *
 * @param completeness for each magnitude, the least that should have been recorded at its time
 */
record DetectionCheck(double[] magnitudes, double[] completeness, double catalogMagnitude) {
    /** A catalog with no small event at all is taken to be cut if a complete one, with b = 1, is so this seldom. */
    private static final double CUT_LEVEL = 0.01;

    /** Too few small events mean a loss only if even so low a b gives so few this seldom. */
    private static final double LOW_B = 0.6;

    private static final double LOSS_LEVEL = 0.001;

    /** A raised completeness must pass more clearly, with b = 1, since one too high costs only precision. */
    private static final double RAISED_LEVEL = 0.05;

    /** Events are counted under each tenth of a magnitude, for so many tenths. */
    private static final int TENTHS = 30;

    /** Some events about a mainshock. It is itself no test, since it was chosen for its size. */
    static DetectionCheck of(Events events, long origin, double mainshock, Detection detection) {
        int[] others = Rows.where(events.size(), i -> events.times()[i] != origin);
        return new DetectionCheck(
                Rows.pick(events.magnitudes(), others),
                Arrays.stream(Rows.pick(events.times(), others))
                        .mapToDouble(time -> time < origin
                                ? detection.least(mainshock)
                                : detection.completeness(mainshock, Time.days(time - origin)))
                        .toArray(),
                detection.least(mainshock));
    }

    /** The smallest magnitude, if the events were evidently cut there. */
    OptionalDouble cut() {
        double smallest = Arrays.stream(magnitudes).min().orElse(catalogMagnitude);
        double shortfall = Arrays.stream(completeness)
                .map(least -> Math.max(0, smallest - least))
                .sum();
        return Magnitudes.reaches(smallest, catalogMagnitude + 0.1)
                        && GutenbergRichter.shareAbove(1, shortfall) < CUT_LEVEL
                ? OptionalDouble.of(smallest)
                : OptionalDouble.empty();
    }

    /** The least magnitude from which none seem to be missed, if too few are small. */
    OptionalDouble completeFrom() {
        if (!lacksSmallEvents(catalogMagnitude, LOW_B, LOSS_LEVEL)) {
            return OptionalDouble.empty();
        }
        return IntStream.iterate((int) Math.floor(10 * catalogMagnitude) + 1, tenth -> tenth + 1)
                .mapToDouble(tenth -> tenth / 10.0)
                .filter(least -> !lacksSmallEvents(least, 1, RAISED_LEVEL))
                .findFirst();
    }

    /** A binomial law with the events' mean chance is wider than their own, which makes the test cautious. */
    private boolean lacksSmallEvents(double least, double b, double level) {
        double[] floors =
                Arrays.stream(completeness).map(own -> Math.max(least, own)).toArray();
        return IntStream.rangeClosed(1, TENTHS)
                .mapToDouble(tenths -> least + tenths / 10.0)
                .anyMatch(limit -> {
                    int[] rows = Rows.where(
                            floors.length,
                            i -> Magnitudes.reaches(magnitudes[i], floors[i]) && Magnitudes.exceeds(limit, floors[i]));
                    int small = (int) Arrays.stream(rows)
                            .filter(i -> !Magnitudes.reaches(magnitudes[i], limit))
                            .count();
                    double chance = Arrays.stream(rows)
                            .mapToDouble(i -> 1 - GutenbergRichter.shareAbove(b, limit - floors[i]))
                            .average()
                            .orElse(0);
                    return small < chance * rows.length
                            && new BinomialDistribution(null, rows.length, chance).cumulativeProbability(small) < level;
                });
    }
}
