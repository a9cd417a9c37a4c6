package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Parts;
import org.aftershock.numeric.Vectors;

/** A catalog's spatial cells with their {@link CellBounds}, which tell to which cells an event must be sent. */
public final class SpatialCells implements Serializable {
    private final CellSplit split;

    /** A tree over runs of cells: node 1 is all of them, and node n has the halves 2n and 2n + 1. */
    private final CellBounds[] nodes;

    /** Whether an event can matter to a run of cells so far away. If it is true of a run, it is of all that hold it. */
    @FunctionalInterface
    public interface Reach {
        boolean touches(int row, int node, double chordSquared);
    }

    private SpatialCells(CellSplit split, List<CellBounds> bounds) {
        this.split = split;
        nodes = new CellBounds[4 * split.count()];
        Arrays.fill(nodes, CellBounds.of(Events.NONE, 0));
        enclose(1, 0, split.count(), bounds);
    }

    /** So many cells, which each hold about as much of the sample. */
    public static SpatialCells of(Events sample, int count, Parts<Events> events) {
        return of(CellSplit.of(sample, count), events, Double.POSITIVE_INFINITY);
    }

    static SpatialCells of(CellSplit split, Parts<Events> events, double largeAbove) {
        List<List<CellBounds>> byBlock = events.map((part, block) -> Stream.of(split.rowsByCell(block))
                        .map(rows -> CellBounds.of(block.pick(rows), largeAbove))
                        .toList())
                .collect();
        IntFunction<CellBounds> merged = cell -> byBlock.stream()
                .map(bounds -> bounds.get(cell))
                .reduce(CellBounds::merge)
                .orElseThrow();
        return new SpatialCells(split, Lists.of(split.count(), merged));
    }

    public int count() {
        return split.count();
    }

    public CellBounds bounds(int cell) {
        int node = 1;
        for (int low = 0, high = count(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            node = 2 * node + (cell < middle ? 0 : 1);
            high = cell < middle ? middle : high;
            low = cell < middle ? low : middle;
        }
        return nodes[node];
    }

    /** A value for each node that a {@link Reach} can be asked about. */
    public double[] byNode(ToDoubleFunction<CellBounds> value) {
        return Stream.of(nodes).mapToDouble(value).toArray();
    }

    /** The rows whose epicentres lie in each cell. */
    public int[][] residents(Events events) {
        return split.rowsByCell(events);
    }

    /** The events of each cell, in time order. */
    public Parts<Events> gather(Parts<Events> events) {
        return events.<Events>exchange(
                        count(), (part, block, outbox) -> IdPartitioner.send(residents(block), outbox, block::pick))
                .map((cell, blocks) -> Events.concat(blocks).inTimeOrder());
    }

    /** The rows that each cell must hear of, in order. */
    public int[][] route(Events events, Reach reach) {
        double[] places = events.places();
        IntStream.Builder[] rows =
                Stream.generate(IntStream::builder).limit(count()).toArray(IntStream.Builder[]::new);
        for (int i = 0; i < events.size(); i++) {
            descend(1, 0, count(), places, i, reach, rows);
        }
        return Stream.of(rows).map(own -> own.build().toArray()).toArray(int[][]::new);
    }

    /** The rows whose circles, of a radius that follows from the magnitude, touch each cell. */
    public int[][] touched(Events events, DoubleUnaryOperator radiusKm) {
        double[] radii = Vectors.map(events.magnitudes(), radiusKm);
        return route(events, (row, node, chordSquared) -> Sphere.mayBeWithin(chordSquared, radii[row]));
    }

    private void descend(int node, int low, int high, double[] places, int i, Reach reach, IntStream.Builder[] rows) {
        if (nodes[node].isEmpty() || !reach.touches(i, node, nodes[node].chordSquared(places, i))) {
            return;
        }
        if (high - low == 1) {
            rows[low].add(i);
            return;
        }
        int middle = (low + high) >>> 1;
        descend(2 * node, low, middle, places, i, reach, rows);
        descend(2 * node + 1, middle, high, places, i, reach, rows);
    }

    private CellBounds enclose(int node, int low, int high, List<CellBounds> bounds) {
        int middle = (low + high) >>> 1;
        nodes[node] = high - low == 1
                ? bounds.get(low)
                : enclose(2 * node, low, middle, bounds).merge(enclose(2 * node + 1, middle, high, bounds));
        return nodes[node];
    }
}
