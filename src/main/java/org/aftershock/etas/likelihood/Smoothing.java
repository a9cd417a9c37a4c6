package org.aftershock.etas.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rows;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.data.Tiling;
import org.aftershock.index.KernelDensity;
import org.aftershock.index.PointTree;
import org.aftershock.numeric.Vectors;

/**
 * What one tile needs to smooth the background. Each target is the centre of a kernel whose weight is its probability
 * of being background, and whose bandwidth is the distance to its fifth neighbour. The density at an event leaves out
 * that event's own kernel, which would otherwise explain it.
 *
 * @param places x, y and z of each own event
 * @param leastKm the bandwidth under which no kernel is narrowed
 * @param routes for each tile, the own events whose kernels it takes
 * @param routeWeights how many kernels each of those stands for there
 */
public record Smoothing(
        double[] places, double[] bandwidthsKm, double[] leastKm, int[][] routes, float[][] routeWeights)
        implements Serializable {
    private static final int NEIGHBOUR = 5;
    private static final double LEAST_BANDWIDTH_KM = 0.05;
    private static final double MOST_BANDWIDTH_KM = 2000;

    /**
     * The kernels that one tile sends to another.
     *
     * @param events for a tile's message to itself, the own event of each kernel; otherwise none
     * @param totalWeight of all the sender's kernels
     */
    private record Kernels(double[] kernels, int[] events, double totalWeight) implements Serializable {}

    /** Only events up to the end of the fit count as neighbours, so that a test window cannot shape the background. */
    public static Smoothing of(
            Tile tile, Exposure.OfTile targets, int window, long end, Tiling tiling, MinDistance.ByYear minDistance) {
        Events own = tile.sources().pick(tile.own());
        double[] places = own.places();
        long[] times = tile.sources().times();
        PointTree neighbours = new PointTree(Rows.where(times.length, row -> times[row] <= end), tile.places(), 8);
        double[] least = Arrays.stream(own.times())
                .mapToDouble(time -> Math.max(LEAST_BANDWIDTH_KM, 2 * minDistance.km(time)))
                .toArray();
        double[] bandwidths = new double[own.size()];
        Arrays.fill(bandwidths, Double.NaN);
        for (int i : Rows.where(own.size(), row -> targets.isTarget(row, window))) {
            double squared =
                    neighbours.squaredToNeighbour(NEIGHBOUR + 1, places[3 * i], places[3 * i + 1], places[3 * i + 2]);
            bandwidths[i] = Math.max(least[i], Math.min(MOST_BANDWIDTH_KM, Math.sqrt(squared)));
        }
        int[][] routes = Stream.of(tiling.route(own, false))
                .map(rows -> Rows.where(rows, i -> targets.isTarget(i, window)))
                .toArray(int[][]::new);
        float[][] weights = new float[routes.length][];
        for (int to = 0; to < routes.length; to++) {
            weights[to] = new float[routes[to].length];
            for (int k = 0; k < routes[to].length; k++) {
                weights[to][k] = (float) tiling.weight(to, places, routes[to][k]);
            }
        }
        return new Smoothing(places, bandwidths, least, routes, weights);
    }

    /** The same with half the bandwidths, which suits a background along narrow faults. */
    public Smoothing narrowed() {
        return new Smoothing(
                places,
                Vectors.of(leastKm.length, i -> Math.max(leastKm[i], bandwidthsKm[i] / 2)),
                leastKm,
                routes,
                routeWeights);
    }

    /** The density per km² at every event, from every event's probability of being background. */
    public static Parts<double[]> densities(Parts<Smoothing> tiles, Parts<double[]> probabilities) {
        Parts<List<Kernels>> received = tiles.zip(probabilities, (tile, smoothing, own) -> Map.entry(smoothing, own))
                .exchange(tiles.count(), (tile, both, outbox) -> both.getKey().send(tile, both.getValue(), outbox));
        return tiles.zip(received, (tile, smoothing, messages) -> smoothing.densities(messages));
    }

    private void send(int tile, double[] probabilities, Parts.Outbox<Kernels> outbox) {
        double total =
                Arrays.stream(routes[tile]).mapToDouble(i -> probabilities[i]).sum();
        for (int to = 0; to < routes.length; to++) {
            double[] kernels = new double[KernelDensity.WIDTH * routes[to].length];
            for (int k = 0; k < routes[to].length; k++) {
                int i = routes[to][k];
                System.arraycopy(places, 3 * i, kernels, KernelDensity.WIDTH * k, 3);
                kernels[KernelDensity.WIDTH * k + 3] = bandwidthsKm[i];
                kernels[KernelDensity.WIDTH * k + 4] = probabilities[i] * routeWeights[to][k];
            }
            outbox.send(to, new Kernels(kernels, to == tile ? routes[to] : new int[0], total));
        }
    }

    private double[] densities(List<Kernels> messages) {
        double[] kernels = new double
                [messages.stream().mapToInt(message -> message.kernels.length).sum()];
        int[] ownKernels = new int[bandwidthsKm.length];
        Arrays.fill(ownKernels, -1);
        double total = 0;
        int filled = 0;
        for (Kernels message : messages) {
            for (int k = 0; k < message.events.length; k++) {
                ownKernels[message.events[k]] = filled / KernelDensity.WIDTH + k;
            }
            System.arraycopy(message.kernels, 0, kernels, filled, message.kernels.length);
            filled += message.kernels.length;
            total += message.totalWeight;
        }
        KernelDensity density = new KernelDensity(kernels);
        double[] densities = new double[ownKernels.length];
        for (int i = 0; i < densities.length; i++) {
            densities[i] = density.at(places[3 * i], places[3 * i + 1], places[3 * i + 2], ownKernels[i]) / total;
        }
        return densities;
    }
}
