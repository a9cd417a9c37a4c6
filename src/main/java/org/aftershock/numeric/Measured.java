package org.aftershock.numeric;

import java.io.Serializable;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** A value with its standard error and 95% interval. NaN stands for a part that is not known. */
public record Measured(double value, double stdError, double low, double high) implements Serializable {
    public static final double Z_95 = 1.959963984540054;
    public static final Measured NONE = bare(Double.NaN);

    public static Measured bare(double value) {
        return normal(value, Double.NaN);
    }

    public static Measured normal(double value, double stdError) {
        return new Measured(value, stdError, value - Z_95 * stdError, value + Z_95 * stdError);
    }

    /** From a table's cells, where null stands for NaN. */
    public static Measured ofCells(
            @Nullable Double value, @Nullable Double stdError, @Nullable Double low, @Nullable Double high) {
        double[] parts = Stream.of(value, stdError, low, high)
                .mapToDouble(part -> part == null ? Double.NaN : part)
                .toArray();
        return new Measured(parts[0], parts[1], parts[2], parts[3]);
    }

    /** For a positive quantity, whose logarithm is nearer to normal than it is itself. */
    public static Measured logNormal(double value, double stdError) {
        double factor = Math.exp(Z_95 * stdError / value);
        return new Measured(value, stdError, value / factor, value * factor);
    }

    /** The two-sided 95% point of Student's t. */
    public static double student95(double degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975);
    }

    public boolean known() {
        return Double.isFinite(value);
    }

    /** The interval cut to the values that the quantity can take. */
    public Measured within(double least, double most) {
        return new Measured(value, stdError, Math.max(low, least), Math.min(high, most));
    }

    /** The larger error and the span of both intervals, where both are known. */
    public Measured atLeastAsWideAs(Measured other) {
        if (Double.isNaN(other.stdError)) {
            return this;
        }
        return Double.isNaN(stdError)
                ? new Measured(value, other.stdError, other.low, other.high)
                : new Measured(
                        value,
                        Math.max(stdError, other.stdError),
                        Math.min(low, other.low),
                        Math.max(high, other.high));
    }
}
