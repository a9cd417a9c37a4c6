package org.aftershock.selection.misd;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.UserError;
import org.aftershock.index.WindowIndex;

/**
 * The background rate: the events' background weights, smoothed by a Gaussian. To spare all pairs, the events in each
 * cube with a side of σ/5 stand together at their centroid, and the Gaussian ends at 5σ.
 */
public final class GriddedBackground {
    private static final double CUBES_PER_SIGMA = 5;
    private static final double REACH_SIGMAS = 5;
    private static final long MAX_NEIGHBOURS = 100_000_000;

    private final Misd rule;
    private final double spanDays;
    private final long[] cubes;
    private final int[][] neighbours;
    private final float[][] densities;
    private final double areaKm2;

    /** The rate at each cube, per day and km², before an event's own part is taken off. */
    public record Rates(double[] smoothed, double perOwnGrain, double uniform) implements Serializable {
        /** The rates at events in the given cubes, each without its own weight. */
        public double[] at(int[] cubes, long[] ownGrains) {
            double[] rates = new double[cubes.length];
            Arrays.setAll(rates, i -> uniform + Math.max(0, smoothed[cubes[i]] - perOwnGrain * ownGrains[i]));
            return rates;
        }
    }

    /** The cube of each event. */
    public static long[] cubesOf(Events events, Misd rule) {
        double[] places = events.places();
        long[] cubes = new long[events.size()];
        for (int k = 0; k < places.length; k++) {
            cubes[k / 3] = (cubes[k / 3] << 20)
                    | (long) ((places[k] + Sphere.RADIUS_KM + 1) * CUBES_PER_SIGMA / rule.smoothingKm());
        }
        return cubes;
    }

    /** For each occupied cube: the sums of x, y and z in millimetres. Such maps add up exactly. */
    public static SortedMap<Long, long[]> occupancy(Events events, Misd rule) {
        SortedMap<Long, long[]> sums = new TreeMap<>();
        double[] places = events.places();
        long[] cubes = cubesOf(events, rule);
        for (int k = 0; k < places.length; k++) {
            sums.computeIfAbsent(cubes[k / 3], cube -> new long[3])[k % 3] += Math.round(places[k] * 1e6);
        }
        return sums;
    }

    public GriddedBackground(SortedMap<Long, long[]> occupancy, Misd rule, double spanDays) {
        this.rule = rule;
        this.spanDays = spanDays;
        cubes = occupancy.keySet().stream().mapToLong(cube -> cube).toArray();
        Events.Builder builder = new Events.Builder();
        for (long[] sum : occupancy.values()) {
            builder.add(
                    "",
                    0,
                    Math.toDegrees(Math.atan2((double) sum[2], Math.hypot((double) sum[0], (double) sum[1]))),
                    Math.toDegrees(Math.atan2((double) sum[1], (double) sum[0])),
                    0,
                    0);
        }
        Events centroids = builder.build();
        areaKm2 = areaKm2(centroids, rule.smoothingKm());
        neighbours = new int[cubes.length][];
        densities = new float[cubes.length][];
        findNeighbours(centroids);
    }

    /** The occupied cubes, ascending. */
    public long[] cubes() {
        return cubes;
    }

    /** Half of the events, spread evenly. */
    public Rates initial(long events) {
        return new Rates(new double[cubes.length], 0, 0.5 * events / (areaKm2 * spanDays));
    }

    public Rates smooth(long[] grainsByCube) {
        double scale = (1 - rule.uniformShare())
                * PairCounts.GRAIN
                / (2 * Math.PI * rule.smoothingKm() * rule.smoothingKm() * spanDays);
        double[] smoothed = new double[cubes.length];
        for (int cube = 0; cube < cubes.length; cube++) {
            double sum = 0;
            for (int k = 0; k < neighbours[cube].length; k++) {
                sum += (double) grainsByCube[neighbours[cube][k]] * densities[cube][k];
            }
            smoothed[cube] = scale * sum;
        }
        return new Rates(
                smoothed,
                scale,
                rule.uniformShare() * Arrays.stream(grainsByCube).sum() * PairCounts.GRAIN / (areaKm2 * spanDays));
    }

    private void findNeighbours(Events centroids) {
        double sigma = rule.smoothingKm();
        WindowIndex index = new WindowIndex(centroids, sigma, 1);
        double[] places = centroids.places();
        int[] rows = new int[cubes.length];
        float[] values = new float[cubes.length];
        long total = 0;
        for (int cube = 0; cube < cubes.length; cube++) {
            int[] found = {0};
            index.forEach(places, cube, REACH_SIGMAS * sigma, 0, 0, (row, km) -> {
                rows[found[0]] = row;
                values[found[0]++] = (float) Math.exp(-km * km / (2 * sigma * sigma));
            });
            neighbours[cube] = Arrays.copyOf(rows, found[0]);
            densities[cube] = Arrays.copyOf(values, found[0]);
            total += found[0];
            if (total > MAX_NEIGHBOURS) {
                throw new UserError(
                        "MISD's background grid for this catalog would not fit in memory. Raise smoothing_km or catalog.min_magnitude.");
            }
        }
    }

    /** The least box of latitude and longitude around the points, widened by a margin. */
    private static double areaKm2(Events points, double marginKm) {
        double margin = marginKm / Sphere.RADIUS_KM;
        double[] latitudes =
                Arrays.stream(points.latitudes()).map(Math::toRadians).sorted().toArray();
        double[] longitudes =
                Arrays.stream(points.longitudes()).map(Math::toRadians).sorted().toArray();
        double widestGap = longitudes[0] + 2 * Math.PI - longitudes[longitudes.length - 1];
        for (int i = 1; i < longitudes.length; i++) {
            widestGap = Math.max(widestGap, longitudes[i] - longitudes[i - 1]);
        }
        double band = Math.sin(Math.min(Math.PI / 2, latitudes[latitudes.length - 1] + margin))
                - Math.sin(Math.max(-Math.PI / 2, latitudes[0] - margin));
        return Sphere.RADIUS_KM * Sphere.RADIUS_KM * band * (2 * Math.PI - Math.max(0, widestGap - 2 * margin));
    }
}
