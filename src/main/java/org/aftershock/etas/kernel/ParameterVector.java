package org.aftershock.etas.kernel;

import static org.aftershock.law.GutenbergRichter.LN_10;

import java.util.Arrays;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.model.EtasKernels;
import org.aftershock.model.SpaceKernel;
import org.aftershock.model.TimeKernel;

/**
 * One value for every parameter. Throughout, m is a magnitude's excess over the least magnitude used.
 *
 * @param coordinates in the order of {@link EtasParameter}
 * @param pEdges the m from which each p after the first holds, ascending; none if there is one p
 * @param lateDays if finite, later lags decay by an exponent of their own, whose values at m = 0 and at {@link #LATE_SPAN}
 *     are the last two coordinates
 */
public record ParameterVector(double[] coordinates, double[] pEdges, double lateDays) implements EtasKernels {
    static final double LATE_SPAN = 4;

    public ParameterVector(double[] coordinates, double[] pEdges) {
        this(coordinates, pEdges, Double.POSITIVE_INFINITY);
    }

    public ParameterVector at(double[] others) {
        return new ParameterVector(others, pEdges, lateDays);
    }

    /** The same laws, with room for another exponent after a lag. */
    public ParameterVector brokenAt(double days) {
        double[] changed = Arrays.copyOf(coordinates, coordinates.length + 2);
        changed[coordinates.length] = time(0).p();
        changed[coordinates.length + 1] = time(LATE_SPAN).p();
        return new ParameterVector(changed, pEdges, days);
    }

    public double get(EtasParameter parameter) {
        return parameter.value(coordinates[parameter.index()]);
    }

    public ParameterVector with(EtasParameter parameter, double value) {
        double[] changed = coordinates.clone();
        changed[parameter.index()] = parameter.coordinate(value);
        return at(changed);
    }

    /** The same laws, as far as they can be had with one p for each bin and no slope. */
    public ParameterVector byBin(double[] edges, double[] centres) {
        double[] changed =
                Arrays.copyOf(with(EtasParameter.P_SLOPE, 0).coordinates, EtasParameter.P.index() + centres.length);
        for (int bin = 0; bin < centres.length; bin++) {
            changed[EtasParameter.P.index() + bin] = time(centres[bin]).p();
        }
        return new ParameterVector(changed, edges);
    }

    /** The index of the coordinate that holds this magnitude's p. */
    public int pIndex(double m) {
        int bin = 0;
        while (bin < pEdges.length && Magnitudes.reaches(m, pEdges[bin])) {
            bin++;
        }
        return EtasParameter.P.index() + bin;
    }

    @Override
    public double productivity(double m) {
        return get(EtasParameter.K) * Math.exp(LN_10 * get(EtasParameter.ALPHA) * m);
    }

    @Override
    public double branchingRatio(GutenbergRichter magnitudes) {
        return magnitudes.branchingRatio(get(EtasParameter.K), get(EtasParameter.ALPHA));
    }

    @Override
    public TimeKernel time(double m) {
        return new TimeKernel(
                get(EtasParameter.C) * Math.exp(LN_10 * get(EtasParameter.C_GROWTH) * m),
                coordinates[pIndex(m)] + get(EtasParameter.P_SLOPE) * m,
                1 / get(EtasParameter.TAU));
    }

    @Override
    public SpaceKernel space(double m) {
        return new SpaceKernel(
                get(EtasParameter.D) * Math.exp(LN_10 * get(EtasParameter.GAMMA) * m), get(EtasParameter.RHO));
    }
}
