package org.aftershock.catalog;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The ways to estimate the magnitude of completeness Mc from a sample of magnitudes. */
public enum McMethod {
    /** The fullest bin of 0.1, plus 0.2 (Woessner and Wiemer 2005). There is none with no events. */
    MAXIMUM_CURVATURE,

    /**
     * The lowest tenth whose b is within its error of the mean b over the half unit from there up. There is none if b does
     * not become stable while 30 events remain.
     */
    B_STABILITY;

    private static final int STABILITY_TENTHS = 5;
    private static final int LEAST_FOR_STABILITY = 30;

    /** The step is the δ to which magnitudes are rounded. A small sample is best given that of its catalog. */
    public OptionalDouble of(MagnitudeHistogram magnitudes, double step) {
        return switch (this) {
            case MAXIMUM_CURVATURE ->
                magnitudes.byTenths().entrySet().stream()
                        .reduce((fullest, bin) -> bin.getValue() > fullest.getValue() ? bin : fullest)
                        .map(fullest -> OptionalDouble.of((fullest.getKey() + 2) / 10.0))
                        .orElse(OptionalDouble.empty());
            case B_STABILITY -> stable(magnitudes, step);
        };
    }

    private static OptionalDouble stable(MagnitudeHistogram magnitudes, double step) {
        NavigableMap<Integer, Long> tenths = magnitudes.byTenths();
        for (int tenth = tenths.isEmpty() ? 0 : tenths.firstKey(); ; tenth++) {
            List<BValue> run = IntStream.range(tenth, tenth + STABILITY_TENTHS)
                    .mapToObj(next -> BValue.of(magnitudes, next / 10.0, step))
                    .flatMap(Optional::stream)
                    .toList();
            if (run.size() < STABILITY_TENTHS || run.get(0).events() < LEAST_FOR_STABILITY) {
                return OptionalDouble.empty();
            }
            double mean = run.stream().mapToDouble(BValue::b).average().orElseThrow();
            if (Math.abs(mean - run.get(0).b()) <= run.get(0).stdError()) {
                return OptionalDouble.of(run.get(0).mc());
            }
        }
    }
}
