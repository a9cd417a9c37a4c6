package org.aftershock.etas.likelihood;

import java.util.List;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;

/**
 * The kernels that guide the sampling of parents, with their upper bounds. They are the mean of some fitted models, so
 * that one sample serves all of those.
 */
final class KernelBounds {
    static final int DISTANCES = OctaveBins.SQUARED_KM.count();

    final int lags;
    final float[] rates;
    final float[] densities;

    /** At this lag or any longer one, for this bin of magnitude or any smaller one of its class. */
    final float[] mostRates;

    final float[] mostDensities;

    private final KernelGrid grid;

    KernelBounds(List<KernelTables> models) {
        grid = models.get(0).grid();
        lags = grid.lags();
        rates = new float[grid.magnitudes() * lags];
        densities = new float[grid.magnitudes() * DISTANCES];
        for (KernelTables model : models) {
            for (int cell = 0; cell < rates.length; cell++) {
                rates[cell] += (float) (model.rate(cell / lags, cell % lags) / models.size());
            }
            for (int cell = 0; cell < densities.length; cell++) {
                densities[cell] += (float) (model.density(cell / DISTANCES, cell % DISTANCES) / models.size());
            }
        }
        mostRates = bounds(rates, lags);
        mostDensities = bounds(densities, DISTANCES);
    }

    /** Sources are indexed apart by unit of magnitude, which keeps the bounds close. */
    int classOf(int magnitude) {
        return (int) (grid.excesses()[magnitude] + Magnitudes.TOLERANCE);
    }

    private float[] bounds(float[] table, int width) {
        float[] most = table.clone();
        for (int magnitude = 0; magnitude < grid.magnitudes(); magnitude++) {
            boolean continues = magnitude > 0 && classOf(magnitude - 1) == classOf(magnitude);
            for (int column = width - 1, at = magnitude * width + column; column >= 0; column--, at--) {
                most[at] = Math.max(
                        most[at], Math.max(continues ? most[at - width] : 0, column < width - 1 ? most[at + 1] : 0));
            }
        }
        return most;
    }
}
