package org.aftershock.forecast.recurrence;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.TableValues;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.index.KernelDensity;
import org.aftershock.index.PointTree;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.numeric.Vectors;

/**
 * A long-term rate spread over a grid by adaptive kernels (Helmstetter, Kagan and Jackson 2007). Each event carries the density
 * d / (2π·(r² + d²)^1.5), where d is the distance to its k-th neighbour.
 *
 * @param perYear from the least magnitude up, in each cell; NaN for a cell outside the area
 * @param neighbours k, which is the one under which the first two thirds of the events best foretell where the last third lies
 */
public record SmoothedRates(
        MapGrid grid, double[] perYear, int neighbours, double minMagnitude, double largestMagnitude, double b) {
    private static final List<Integer> NEIGHBOURS = List.of(1, 2, 3, 5, 8, 12, 20, 30, 50);
    private static final double LEAST_KM = 0.5;

    /** A kernel this many cells wide is smooth enough to be sampled at four points of a cell. */
    private static final double WIDE_CELLS = 2;

    /** What a narrow kernel has beyond a wide one falls as the fifth power of distance, and is summed to so many wide bandwidths. */
    private static final double REACH = 5;

    /** The magnitudes of the file run on so far past the largest event. */
    private static final double BEYOND_LARGEST = 0.5;

    /** The events are those that the whole area's rate counts, in time order. The cells that hold one, or whose centres lie in the area, share that rate. */
    public static SmoothedRates of(Events events, ZoneRates whole, MapGrid grid, BiPredicate<Double, Double> inArea) {
        int earlier = 2 * events.size() / 3;
        Events past = events.where(i -> i < earlier);
        double[] later = events.where(i -> i >= earlier).places();
        int neighbours = NEIGHBOURS.stream()
                .filter(k -> k == 1 || k < earlier)
                .map(k -> Map.entry(k, logLikelihood(past, k, later)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        double[] shares = shares(events, bandwidthsKm(events, neighbours), grid);
        BitSet inside = new BitSet();
        IntStream.range(0, events.size())
                .forEach(i -> inside.set(grid.cellOf(events.latitudes()[i], events.longitudes()[i])));
        Arrays.setAll(
                shares,
                cell -> inside.get(cell)
                                || inArea.test(
                                        grid.southOf(cell) + grid.size() / 2, grid.westOf(cell) + grid.size() / 2)
                        ? shares[cell]
                        : Double.NaN);
        double scale = TableValues.orNaN(whole.ratePerYear())
                / Arrays.stream(shares).filter(Double::isFinite).sum();
        return new SmoothedRates(
                grid,
                Vectors.map(shares, share -> scale * share),
                neighbours,
                whole.minMagnitude(),
                TableValues.orNaN(whole.largestMagnitude()),
                TableValues.orNaN(whole.b()));
    }

    /** Writes one year's forecast in pyCSEP's gridded format. */
    public void write(Appendable out) throws IOException {
        CsepFiles.writeGrid(
                grid,
                cell -> perYear[cell],
                new GutenbergRichter(b, minMagnitude, largestMagnitude + BEYOND_LARGEST, 0),
                out);
    }

    static double[] bandwidthsKm(Events events, int neighbours) {
        double[] places = events.places();
        PointTree tree = new PointTree(Rows.where(events.size(), i -> true), places, 8);
        return Vectors.of(
                events.size(),
                i -> Math.max(
                        LEAST_KM,
                        Sphere.arcKm(tree.squaredToNeighbour(
                                neighbours + 1, places[3 * i], places[3 * i + 1], places[3 * i + 2]))));
    }

    /**
     * The sum of the kernels' integrals over each cell. A narrow kernel is a wide one with the same far field, which the tree sums,
     * and a remainder, which is integrated in closed form over the cells about it.
     */
    static double[] shares(Events events, double[] bandwidthsKm, MapGrid grid) {
        double side = grid.size() * Sphere.KM_PER_DEGREE;
        double wide = WIDE_CELLS * side;
        KernelDensity density =
                density(events, i -> Math.max(wide, bandwidthsKm[i]), i -> Math.min(1, bandwidthsKm[i] / wide));
        double[] shares = IntStream.range(0, grid.cells())
                .parallel()
                .mapToDouble(cell -> {
                    double[] at = new double[3];
                    double sum = 0;
                    for (int corner = 0; corner < 4; corner++) {
                        double latitude = grid.southOf(cell) + grid.size() * (corner < 2 ? 0.25 : 0.75);
                        Sphere.place(
                                latitude, grid.westOf(cell) + grid.size() * (corner % 2 == 0 ? 0.25 : 0.75), at, 0);
                        sum += density.at(at[0], at[1], at[2], -1)
                                * side
                                * side
                                * Math.max(0, Math.cos(Math.toRadians(latitude)))
                                / 4;
                    }
                    return sum;
                })
                .toArray();
        for (int i : Rows.where(events.size(), each -> bandwidthsKm[each] < wide)) {
            double across = side * Math.cos(Math.toRadians(events.latitudes()[i]));
            grid.forEachNear(
                    events.latitudes()[i],
                    events.longitudes()[i],
                    REACH * wide,
                    (cell, east, north) -> shares[cell] += integral(bandwidthsKm[i], east, north, across, side)
                            - bandwidthsKm[i] / wide * integral(wide, east, north, across, side));
        }
        return shares;
    }

    /** Of one kernel over a rectangle, given by its south-western corner and its sides. */
    static double integral(double bandwidth, double east, double north, double width, double height) {
        DoubleBinaryOperator toCorner =
                (x, y) -> Math.atan(x * y / (bandwidth * Math.sqrt(x * x + y * y + bandwidth * bandwidth)));
        return (toCorner.applyAsDouble(east + width, north + height)
                        - toCorner.applyAsDouble(east, north + height)
                        - toCorner.applyAsDouble(east + width, north)
                        + toCorner.applyAsDouble(east, north))
                / (2 * Math.PI);
    }

    private static double logLikelihood(Events past, int neighbours, double[] laterPlaces) {
        double[] bandwidths = bandwidthsKm(past, neighbours);
        KernelDensity density = density(past, i -> bandwidths[i], i -> 1);
        return Vectors.sum(
                laterPlaces.length / 3,
                i -> Math.log(density.at(laterPlaces[3 * i], laterPlaces[3 * i + 1], laterPlaces[3 * i + 2], -1)));
    }

    private static KernelDensity density(Events events, IntToDoubleFunction bandwidthKm, IntToDoubleFunction weight) {
        double[] kernels = new double[KernelDensity.WIDTH * events.size()];
        for (int i = 0; i < events.size(); i++) {
            Sphere.place(events.latitudes()[i], events.longitudes()[i], kernels, KernelDensity.WIDTH * i);
            kernels[KernelDensity.WIDTH * i + 3] = bandwidthKm.applyAsDouble(i);
            kernels[KernelDensity.WIDTH * i + 4] = weight.applyAsDouble(i);
        }
        return new KernelDensity(kernels);
    }
}
