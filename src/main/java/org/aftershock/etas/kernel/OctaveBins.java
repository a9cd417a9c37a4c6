package org.aftershock.etas.kernel;

import java.util.stream.IntStream;
import org.aftershock.numeric.Vectors;

/**
 * Bins of a positive quantity, four to the octave, so that the bits of a double give its bin. The first bin reaches
 * down to zero.
 */
public final class OctaveBins {
    /** Lags in days, from under a millisecond to 45,000 years. */
    public static final OctaveBins LAGS = new OctaveBins(-27, 24);

    /** Squared distances in km², from a metre to the antipode. */
    public static final OctaveBins SQUARED_KM = new OctaveBins(-20, 29);

    private static final int SHIFT = 50;

    private final int base;
    private final double[] edges;
    private final double[] centres;
    private final double[] widths;

    private OctaveBins(int firstExponent, int lastExponent) {
        base = (1023 + firstExponent) << 2;
        int count = 4 * (lastExponent - firstExponent);
        edges = IntStream.rangeClosed(0, count)
                .mapToDouble(bin -> Double.longBitsToDouble((long) (base + bin) << SHIFT))
                .toArray();
        centres = Vectors.of(count, bin -> Math.sqrt(edges[bin] * edges[bin + 1]));
        widths = Vectors.of(count, bin -> bin == 0 ? edges[1] : centres[bin] * Math.log(edges[bin + 1] / edges[bin]));
        edges[0] = 0;
    }

    public int count() {
        return centres.length;
    }

    public int of(double value) {
        return Math.max(0, (int) (Double.doubleToRawLongBits(value) >>> SHIFT) - base);
    }

    /** Where a bin starts. */
    public double edge(int bin) {
        return edges[bin];
    }

    /** The geometric centre. */
    public double centre(int bin) {
        return centres[bin];
    }

    /** The weight of the centre in the midpoint rule on a logarithmic axis, which is all but exact for a power law. */
    public double width(int bin) {
        return widths[bin];
    }
}
