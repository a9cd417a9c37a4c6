package org.aftershock.etas;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aftershock.numeric.Vectors;

/**
 * Where a single p would put the values of {@code p-by-bin}. They follow 1 − exp(−m / reach), tilted by the slope that a single p
 * gives and set at the bins' mean p. A long reach makes that a straight line.
 *
 * @param reach in units of magnitude
 * @param errorFactor the part of the band's half-width that goes with a bin's likelihood error
 * @param scatter the part that every bin has
 */
record SinglePBand(double reach, double errorFactor, double scatter) {
    /** A bin's p, by the excess m of its parents over the least magnitude. */
    record Bin(double m, double p, double stdError) {}

    /** The middle of the band at one bin, and its half-width, within which 95 in 100 such values lie. */
    record Place(double p, double margin) {}

    /** There must be at least two bins. */
    Place at(Bin bin, List<Bin> bins, SlopeCalibration.SingleP singleP) {
        double meanM = mean(bins, Bin::m);
        double meanShape = mean(bins, this::shape);
        double lever = (shape(bin) - meanShape)
                * mean(bins, each -> Math.pow(each.m - meanM, 2))
                / mean(bins, each -> (each.m - meanM) * shape(each));
        return new Place(
                mean(bins, Bin::p) + lever * singleP.slope(),
                Math.hypot(lever * singleP.margin(), Math.hypot(errorFactor * bin.stdError, scatter)));
    }

    private double shape(Bin bin) {
        return -Math.expm1(-bin.m / reach);
    }

    private static double mean(List<Bin> bins, ToDoubleFunction<Bin> value) {
        return Vectors.sum(bins, bin -> value.applyAsDouble(bin) / (bin.stdError * bin.stdError))
                / Vectors.sum(bins, bin -> 1 / (bin.stdError * bin.stdError));
    }
}
