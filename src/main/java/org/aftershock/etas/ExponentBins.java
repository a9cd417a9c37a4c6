package org.aftershock.etas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.stacking.Bins;

/**
 * The bins of the model with one p for each. They are the job's bins, merged from the top down until each has enough
 * direct aftershocks among the targets.
 *
 * @param lows the lower edge of each, as a magnitude
 * @param centres the mean magnitude of each one's events, weighted by their direct aftershocks
 */
record ExponentBins(double[] lows, double[] centres) {
    private static final double FEWEST_AFTERSHOCKS = 100;

    /** The counts are those of the direct aftershocks of each of the grid's bins. */
    static ExponentBins of(KernelGrid grid, Bins bins, double[] aftershocks) {
        Deque<double[]> merged = new ArrayDeque<>();
        double count = 0;
        double sum = 0;
        for (int k = grid.magnitudes() - 1; k >= 0; k--) {
            count += aftershocks[k];
            sum += aftershocks[k] * (grid.minMagnitude() + grid.excesses()[k]);
            double low = bins.low(grid.edges()[k]);
            if (k == 0 && count < FEWEST_AFTERSHOCKS && !merged.isEmpty()) {
                double[] above = merged.removeFirst();
                count += above[1];
                sum += above[2];
            }
            if (k == 0 || (count >= FEWEST_AFTERSHOCKS && Double.compare(low, bins.low(grid.edges()[k - 1])) != 0)) {
                merged.addFirst(new double[] {Double.isNaN(low) ? grid.edges()[k] : low, count, sum});
                count = 0;
                sum = 0;
            }
        }
        return new ExponentBins(Vectors.of(merged, bin -> bin[0]), Vectors.of(merged, bin -> bin[2] / bin[1]));
    }

    /** The model with these bins, starting from one with a slope. */
    ModelVariant model(ModelVariant sloped, double minMagnitude) {
        Set<Integer> held = new HashSet<>(sloped.held());
        held.add(EtasParameter.P_SLOPE.index());
        held.remove(EtasParameter.P.index());
        double[] edges = Vectors.of(lows.length - 1, k -> lows[k + 1] - minMagnitude);
        ParameterVector point = sloped.point().byBin(edges, Vectors.map(centres, centre -> centre - minMagnitude));
        return new ModelVariant(ModelVariant.P_BY_BIN, point, held, sloped.window());
    }
}
