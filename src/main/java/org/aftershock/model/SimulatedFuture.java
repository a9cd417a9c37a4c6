package org.aftershock.model;

import org.aftershock.catalog.Rows;

/**
 * One simulated continuation of a catalog, as columns in the order of simulation. An unknown depth is NaN.
 *
 * @param stopped whether it reached the limit on events
 */
public record SimulatedFuture(
        long[] times,
        double[] latitudes,
        double[] longitudes,
        double[] depthsKm,
        double[] magnitudes,
        boolean stopped) {
    public int size() {
        return times.length;
    }

    public int[] timeOrder() {
        return Rows.sorted(times, Integer::compare);
    }
}
