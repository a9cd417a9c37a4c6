package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.numeric.FixedSum;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** Summed weights by magnitude, to the nearest 0.001. */
public final class WeightedMagnitudes implements Serializable {
    private static final int[] STEPS = {100, 50, 10};
    private static final int FEWEST = 30;

    private final NavigableMap<Long, long[]> weights = new TreeMap<>();

    void add(double magnitude, long weight) {
        weights.computeIfAbsent(Math.round(magnitude * 1000), cell -> new long[1])[0] += weight;
    }

    void addAll(WeightedMagnitudes other) {
        other.weights.forEach((cell, weight) -> add(cell / 1000.0, weight[0]));
    }

    /** NaN with none. */
    double least() {
        return weights.isEmpty() ? Double.NaN : weights.firstKey() / 1000.0;
    }

    /** The least magnitude before rounding: half a step under the least seen. */
    double lowerEdge() {
        return least() - step() / 2000.0;
    }

    double count(double threshold) {
        return sum(from(threshold), magnitude -> 1);
    }

    /** The coarsest usual step, in thousandths, that holds nine tenths of the weight. */
    private int step() {
        double all = sum(weights, magnitude -> 1);
        return Arrays.stream(STEPS)
                .filter(step ->
                        sum(weights, magnitude -> Math.round(magnitude * 1000) % step == 0 ? 1 : 0) >= 0.9 * all)
                .findFirst()
                .orElse(1);
    }

    private Map<Long, long[]> from(double threshold) {
        return weights.tailMap(Math.round(threshold * 1000), true);
    }

    /** The maximum-likelihood b for binned magnitudes, with Shi and Bolt's error. */
    Measured b(double threshold) {
        double step = step() / 1000.0;
        double least = Math.ceil(threshold / step - 1e-6) * step;
        Map<Long, long[]> above = from(least - step / 2 + 1e-6);
        double count = sum(above, magnitude -> 1);
        double mean = sum(above, magnitude -> magnitude) / count;
        if (count < FEWEST || !Magnitudes.exceeds(mean, least)) {
            return Measured.NONE;
        }
        double b = GutenbergRichter.likeliestB(mean - least, step);
        double squares = sum(above, magnitude -> Math.pow(magnitude - mean, 2));
        return Measured.normal(b, GutenbergRichter.errorOfB(b, squares, count));
    }

    /** Every tenth from the least magnitude up, while there are aftershocks enough. */
    List<AftershockB> byThreshold(String selection, @Nullable Double binLow, String estimator) {
        List<AftershockB> rows = new ArrayList<>();
        for (double tenth = Math.ceil(least() * 10 - 0.1); !weights.isEmpty(); tenth++) {
            Measured b = b(tenth / 10);
            if (!b.known()) {
                break;
            }
            rows.add(new AftershockB(
                    selection,
                    binLow,
                    estimator,
                    tenth / 10 + 0.0,
                    Math.rint(count(tenth / 10) * 1e3) / 1e3,
                    b.value(),
                    b.stdError()));
        }
        return rows;
    }

    private static double sum(Map<Long, long[]> cells, DoubleUnaryOperator term) {
        return cells.entrySet().stream()
                .mapToDouble(cell -> FixedSum.value(cell.getValue()[0]) * term.applyAsDouble(cell.getKey() / 1000.0))
                .sum();
    }
}
