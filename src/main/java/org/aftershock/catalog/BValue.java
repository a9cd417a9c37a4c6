package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aftershock.law.GutenbergRichter;

/**
 * The b-value, the slope of the {@link GutenbergRichter} law, by maximum likelihood from the magnitude of completeness Mc
 * up. The step is the δ to which magnitudes are rounded. There is no estimate from fewer than two events, or from events
 * that all lie at Mc.
 */
public record BValue(double b, double stdError, long events, double mc) implements Serializable {
    /** From fewer events, b is uncertain by a fifth or more. */
    public static final int FEWEST_EVENTS = 25;

    /** Mc and b of any sample of magnitudes, such as those of one year or one place. */
    public static Optional<BValue> of(MagnitudeHistogram magnitudes, McMethod method, double step) {
        OptionalDouble mc = method.of(magnitudes, step);
        return mc.isEmpty() ? Optional.empty() : of(magnitudes, mc.getAsDouble(), step);
    }

    /** An Mc between two steps counts as the upper one. */
    public static Optional<BValue> of(MagnitudeHistogram magnitudes, double mc, double step) {
        double least = onGrid(mc, step);
        MagnitudeHistogram.Moments above = magnitudes.from(least - step / 2);
        double excess = above.mean() - least;
        if (above.count() < 2 || excess <= Magnitudes.TOLERANCE) {
            return Optional.empty();
        }
        double b = GutenbergRichter.likeliestB(excess, step);
        double error = GutenbergRichter.errorOfB(b, above.squares(), (double) above.count());
        return Optional.of(new BValue(b, error, above.count(), least));
    }

    /** The b of each event's excess over the completeness of its own time, so that every period counts. */
    public static Optional<BValue> above(Completeness completeness, Events events, double step) {
        double[] excesses = IntStream.range(0, events.size())
                .mapToDouble(i -> events.magnitudes()[i] - onGrid(completeness.at(events.times()[i]), step))
                .filter(Double::isFinite)
                .toArray();
        return of(MagnitudeHistogram.of(excesses), 0, step);
    }

    /**
     * Van der Elst's b-positive: the same estimator on the rises of at least δ from one event to the next, which the
     * events missed after a large one do not bias.
     */
    public static Optional<BValue> positive(double[] magnitudesInTimeOrder, double mc, double step) {
        double least = onGrid(mc, step);
        double[] counted = Arrays.stream(magnitudesInTimeOrder)
                .filter(magnitude -> Magnitudes.reaches(magnitude, least - step / 2))
                .toArray();
        double[] rises = IntStream.range(1, counted.length)
                .mapToDouble(i -> counted[i] - counted[i - 1])
                .filter(rise -> Magnitudes.exceeds(rise, 0))
                .toArray();
        return of(MagnitudeHistogram.of(rises), step, step)
                .map(found -> new BValue(found.b, found.stdError, found.events, least));
    }

    private static double onGrid(double magnitude, double step) {
        double grid = step == 0 ? 0.001 : step;
        return Magnitudes.rounded(Math.ceil(magnitude / grid - 1e-6) * grid);
    }
}
