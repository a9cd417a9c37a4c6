package org.aftershock.forecast.recurrence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aftershock.catalog.Events;
import org.aftershock.numeric.Measured;

/**
 * Finds the least magnitude from which counts follow one Gutenberg-Richter line. Declustering takes the small events most, and
 * scales of magnitude bend, so a line through the many small events can miss the large ones severalfold.
 */
public final class StraightPart {
    /** b is compared with its values from these magnitudes higher. */
    private static final double[] RISES = {0.5, 1, 1.5};

    private static final double ERRORS = 2.5;

    /** A change of b by less moves a rate three units away by under a quarter, however sure it is. */
    private static final double LEAST_CHANGE = 0.03;

    private StraightPart() {}

    /** The coverage from the lowest bin whose b no higher bin contradicts, or from the last that leaves events enough for a test. */
    public static Coverage of(Events events, Coverage coverage) {
        Events counted = coverage.counted(events);
        Map<Integer, Optional<Measured>> known = new HashMap<>();
        IntFunction<Optional<Measured>> from = bin -> known.computeIfAbsent(
                bin, first -> new Weichert(counted, coverage.from(bin), coverage.lowerEdge()).b());
        int bin = coverage.firstBin();
        while (from.apply(bin + 1).isPresent() && isBent(bin, from, coverage.width())) {
            bin++;
        }
        return coverage.from(bin);
    }

    private static boolean isBent(int bin, IntFunction<Optional<Measured>> from, double width) {
        Measured own = from.apply(bin).orElse(Measured.NONE);
        return Arrays.stream(RISES)
                .mapToObj(rise -> from.apply(bin + (int) Math.round(rise / width)))
                .flatMap(Optional::stream)
                .anyMatch(higher -> Math.abs(higher.value() - own.value())
                        > Math.max(
                                LEAST_CHANGE,
                                ERRORS
                                        * Math.sqrt(Math.abs(
                                                Math.pow(higher.stdError(), 2) - Math.pow(own.stdError(), 2)))));
    }
}
