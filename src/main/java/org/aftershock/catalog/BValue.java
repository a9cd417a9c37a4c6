package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The b-value, the slope of the Gutenberg-Richter law, by maximum likelihood. For magnitudes rounded to a step δ, from
 * the magnitude of completeness Mc up, b = ln(1 + δ/(mean − Mc)) / (δ ln 10), which for δ = 0 is Aki's 1 / (ln 10 (mean
 * − Mc)). The error is Shi and Bolt's. There is no estimate from fewer than two events, or from events that all lie at
 * Mc.
 */
public record BValue(double b, double stdError, long events, double mc) implements Serializable {
    private static final double LN_10 = Math.log(10);
    private static final int STABILITY_TENTHS = 5;
    private static final int LEAST_FOR_STABILITY = 30;

    /** An Mc between two steps counts as the upper one. */
    public static Optional<BValue> of(MagnitudeHistogram magnitudes, double mc, double step) {
        double least = onGrid(mc, step);
        MagnitudeHistogram.Moments above = magnitudes.from(least - step / 2);
        double excess = above.mean() - least;
        if (above.count() < 2 || excess <= Magnitudes.TOLERANCE) {
            return Optional.empty();
        }
        double b = (step == 0 ? 1 / excess : Math.log1p(step / excess) / step) / LN_10;
        double error = LN_10 * b * b * Math.sqrt(above.squares() / above.count() / (above.count() - 1));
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

    /**
     * Mc by b-stability: the lowest tenth whose b is within its error of the mean b over the half unit from there up.
     * Empty if b does not become stable while 30 events remain.
     */
    public static OptionalDouble stableMc(MagnitudeHistogram magnitudes, double step) {
        NavigableMap<Integer, Long> tenths = magnitudes.byTenths();
        for (int tenth = tenths.isEmpty() ? 0 : tenths.firstKey(); ; tenth++) {
            List<BValue> run = IntStream.range(tenth, tenth + STABILITY_TENTHS)
                    .mapToObj(next -> of(magnitudes, next / 10.0, step))
                    .flatMap(Optional::stream)
                    .toList();
            if (run.size() < STABILITY_TENTHS || run.get(0).events < LEAST_FOR_STABILITY) {
                return OptionalDouble.empty();
            }
            double mean = run.stream().mapToDouble(BValue::b).average().orElseThrow();
            if (Math.abs(mean - run.get(0).b) <= run.get(0).stdError) {
                return OptionalDouble.of(run.get(0).mc);
            }
        }
    }

    private static double onGrid(double magnitude, double step) {
        double grid = step == 0 ? 0.001 : step;
        return Magnitudes.rounded(Math.ceil(magnitude / grid - 1e-6) * grid);
    }
}
