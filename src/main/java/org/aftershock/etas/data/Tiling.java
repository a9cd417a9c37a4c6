package org.aftershock.etas.data;

import static org.aftershock.law.GutenbergRichter.LN_10;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.partition.layout.CellBounds;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.SpatialCells;

/**
 * Cuts a catalog into tiles of space that hold about equally many events. The cut follows from the events alone, never
 * from the number of partitions, so every sum of the fit is made in the same order on any cluster.
 *
 * <p>A tile also takes the events around it, and a random sample of the distant ones, each weighted by the inverse of
 * its chance. That chance grows with magnitude. A small catalog goes whole to every tile.
 */
public final class Tiling implements Serializable {
    private static final int EVENTS_PER_PAIR_OF_TILES = 65_536;
    private static final int DISTANT_SAMPLE = 16_384;
    private static final int SAMPLE_PER_TILE = 200;
    private static final int LEAST_SAMPLE = 2000;

    private final SpatialCells cells;
    private final double leastChance;
    private final double leastBorderKm;
    private final double minMagnitude;
    private final long seed;

    /** The sample comes from {@link #sample}. */
    public Tiling(Parts<Events> events, Events sample, long count, double minMagnitude, long seed) {
        cells = SpatialCells.of(sample, tilesFor(count), events);
        leastChance = (double) DISTANT_SAMPLE / count;
        leastBorderKm = 5 * Math.pow(10, minMagnitude / 4);
        this.minMagnitude = minMagnitude;
        this.seed = seed;
    }

    /** A block's share of a sample of a catalog of so many events. It is chosen by id. */
    public static Events sample(Events block, long count) {
        double share = Math.max(LEAST_SAMPLE, (double) SAMPLE_PER_TILE * tilesFor(count)) / count;
        return block.where(i -> (block.ids().hash(i) >>> 11) * 0x1p-53 < share);
    }

    public int count() {
        return cells.count();
    }

    public Parts<Tile> tiles(Parts<Events> events, KernelGrid grid, Engine engine) {
        Engine.Shared<Tiling> shared = engine.share(this);
        return events.<Events>exchange(
                        count(),
                        (part, block, outbox) ->
                                IdPartitioner.send(shared.get().route(block, true), outbox, block::pick))
                .map((tile, blocks) ->
                        shared.get().tile(tile, Events.concat(blocks).inTimeOrder(), grid));
    }

    /** The rows that each tile takes. Unless magnitudes count, every event has the chance of the smallest. */
    public int[][] route(Events events, boolean byMagnitude) {
        double[] borders = cells.byNode(this::squaredBorder);
        double[] draws = new double[events.size()];
        Arrays.setAll(
                draws,
                i -> new SplittableRandom(seed ^ events.ids().hash(i)).nextDouble()
                        / (byMagnitude ? boost(events.magnitudes()[i]) : 1));
        return cells.route(events, (i, node, chordSquared) -> draws[i] < chance(borders[node], chordSquared));
    }

    /** The weight in a tile of an event of the least magnitude at this place. */
    public double weight(int tile, double[] places, int i) {
        return weight(tile, places, i, 1);
    }

    private double weight(int tile, double[] places, int i, double boost) {
        CellBounds bounds = cells.bounds(tile);
        return Math.max(1, 1 / (boost * chance(squaredBorder(bounds), bounds.chordSquared(places, i))));
    }

    private Tile tile(int tile, Events sources, KernelGrid grid) {
        double[] places = sources.places();
        float[] weights = new float[sources.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) weight(tile, places, i, boost(sources.magnitudes()[i]));
        }
        return new Tile(
                sources,
                places,
                weights,
                Arrays.stream(sources.magnitudes()).mapToInt(grid::binOf).toArray(),
                cells.residents(sources)[tile]);
    }

    /** Within the border it is 1 or more. Beyond, it falls faster than the area grows. */
    private double chance(double squaredBorder, double chordSquared) {
        double ratio = squaredBorder / chordSquared;
        return Math.max(leastChance, ratio * Math.sqrt(ratio));
    }

    private double boost(double magnitude) {
        return Math.exp(0.75 * LN_10 * (magnitude - minMagnitude));
    }

    private double squaredBorder(CellBounds bounds) {
        return Math.max(leastBorderKm * leastBorderKm, Sphere.chordSquared(bounds.box(), 0, bounds.box(), 3) / 256);
    }

    private static int tilesFor(long events) {
        return 2 * (int) ((events + EVENTS_PER_PAIR_OF_TILES - 1) / EVENTS_PER_PAIR_OF_TILES);
    }
}
