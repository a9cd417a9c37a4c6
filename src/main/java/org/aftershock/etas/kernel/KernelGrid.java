package org.aftershock.etas.kernel;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Magnitudes;

/**
 * The bins in which the kernels of one catalog are tabulated. Bins of magnitude are at most 0.1 wide, and only those
 * that hold an event exist.
 *
 * @param edges the lower edge of each bin of magnitude
 * @param excesses each bin's mean m, the excess over the least magnitude
 * @param variances the variance of m within each bin
 * @param lags how many of {@link OctaveBins#LAGS} the catalog needs
 */
public record KernelGrid(
        double minMagnitude, double[] edges, double[] excesses, double[] variances, long[] counts, int lags)
        implements Serializable {
    public int magnitudes() {
        return edges.length;
    }

    public int binOf(double magnitude) {
        int found = Arrays.binarySearch(edges, magnitude + Magnitudes.TOLERANCE);
        return found >= 0 ? found : -found - 2;
    }

    public double largestExcess() {
        return excesses[excesses.length - 1];
    }
}
