package org.aftershock.etas.kernel;

import java.io.Serializable;
import org.aftershock.catalog.Magnitudes;

/**
 * The Gutenberg-Richter law of m, the excess over the least magnitude, cut at the catalog's largest.
 *
 * @param step the step in which magnitudes are given; 0 if they are continuous
 */
public record MagnitudeLaw(double b, double step, double largest) implements Serializable {
    /** The share of events whose excess, before it was rounded to the step, lay between two values. */
    double share(double from, double to) {
        double beta = b * ParameterVector.LN_10;
        return (Math.exp(-beta * (from + step / 2)) - Math.exp(-beta * (to + step / 2)))
                / -Math.expm1(-beta * (largest + step));
    }

    /** The mean of 10^(α m). */
    public double meanProductivity(double alpha) {
        double grain = step > 0 ? step : 0.001;
        double sum = 0;
        double total = 0;
        for (double m = step > 0 ? 0 : grain / 2; Magnitudes.reaches(largest, m); m += grain) {
            sum += Math.pow(10, (alpha - b) * m);
            total += Math.pow(10, -b * m);
        }
        return total > 0 ? sum / total : 1;
    }
}
