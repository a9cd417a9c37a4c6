package org.aftershock.etas.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;

/** A tile's sources, indexed up to the time of one own event after another. */
final class SourceSweep {
    final TermSample event = new TermSample();

    /** Of falling magnitude. */
    final SourceTree[] trees;

    private final Tile tile;
    private final KernelTables anchor;
    private final MinDistance.ByYear minDistance;
    private final int[] treeOfBin;
    private final int[] slots;
    private int added;

    /** The first model is the anchor, at which terms are exact. */
    SourceSweep(Tile tile, List<KernelTables> models, MinDistance.ByYear minDistance) {
        this.tile = tile;
        this.minDistance = minDistance;
        anchor = models.get(0);
        KernelBounds kernels = new KernelBounds(models);
        int top = kernels.classOf(anchor.grid().magnitudes() - 1);
        treeOfBin = IntStream.range(0, anchor.grid().magnitudes())
                .map(bin -> top - kernels.classOf(bin))
                .toArray();
        slots = new int[tile.sources().size()];
        int[][] rows = Rows.grouped(slots.length, top + 1, row -> treeOfBin[tile.bins()[row]]);
        trees = IntStream.rangeClosed(0, top)
                .mapToObj(k -> new SourceTree(
                        tile, rows[k], kernels, anchor.point().space(top - k).areaKm2(), slots))
                .toArray(SourceTree[]::new);
    }

    /** Turns to an own event, which must not be earlier than the last, and adds every strictly earlier source. */
    void moveTo(int own, double background) {
        int row = tile.own()[own];
        long[] times = tile.sources().times();
        for (; times[added] < times[row]; added++) {
            trees[treeOfBin[tile.bins()[added]]].add(slots[added]);
        }
        event.reset(tile, row, minDistance.km(times[row]), background);
    }

    /** The cells of the two tables that hold a source's term, packed as {@link ParentSummary} reads them. */
    int cell(int source) {
        return ParentSummary.cell(
                tile.bins()[source], OctaveBins.LAGS.of(lagDays(source)), OctaveBins.SQUARED_KM.of(squaredKm(source)));
    }

    /** The source's exact term, over the product of its two cells. */
    double withinCell(int source) {
        return anchor.withinCell(
                tile.bins()[source],
                tile.sources().magnitudes()[source] - anchor.grid().minMagnitude(),
                lagDays(source),
                squaredKm(source));
    }

    private double lagDays(int source) {
        return Time.days(event.time - tile.sources().times()[source]);
    }

    private double squaredKm(int source) {
        double x = event.x - tile.places()[3 * source];
        double y = event.y - tile.places()[3 * source + 1];
        double z = event.z - tile.places()[3 * source + 2];
        double km = Sphere.arcKm(x * x + y * y + z * z);
        return Math.max(event.leastSquaredKm, km * km);
    }
}
