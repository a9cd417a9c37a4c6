package org.aftershock.catalog;

import java.io.Serializable;
import java.util.NavigableMap;
import org.aftershock.contract.FreeForm;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The distance that any shorter one counts as, since two events at one rounded place are not truly at one point.
 *
 * @param km null for auto: half the step to which the coordinates are rounded in the year of the later event
 */
public record MinDistance(@Nullable Double km) implements FreeForm {
    public static final MinDistance AUTO = new MinDistance(null);

    public static final double LEAST_AUTO_KM = 0.001;

    public static MinDistance from(Object plain) {
        if (plain.equals("auto")) {
            return AUTO;
        }
        if (plain instanceof Double number && number >= 1e-6 && number <= 1000) {
            return new MinDistance(number);
        }
        throw new IllegalArgumentException("must be auto, or from 0.000001 to 1000 km, not '" + plain + "'");
    }

    @Override
    public Object plain() {
        return km == null ? "auto" : km;
    }

    public ByYear in(Rounding rounding) {
        NavigableMap<Integer, Double> steps = rounding.halfStepsKm();
        return new ByYear(
                steps.keySet().stream().mapToLong(Time::startOfYear).toArray(),
                Vectors.of(steps.values(), half -> km != null ? km : Math.max(LEAST_AUTO_KM, half)));
    }

    /** The distance for each year of one catalog, by the time at which that year starts. */
    public record ByYear(long[] starts, double[] distancesKm) implements Serializable {
        public double km(long time) {
            return distancesKm[Math.max(0, Rows.firstAtLeast(starts, time + 1) - 1)];
        }
    }
}
