package org.aftershock.selection.clusters;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.TableValues;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.selection.Selection;

/** The sizes of a block's clusters. Each array is filled at the rows of the mainshocks. */
public final class ClusterMeasures {
    private final ClusterBlock block;
    private final Events events;
    private final boolean trees;
    private final int[] mainshocks;
    private final int[] foreshocks;
    private final int[] aftershocks;
    private final int[] leaves;
    private final long[] depths;
    private final long[] first;
    private final long[] last;
    private final double[] largestAftershock;
    private final double[] squaredExtents;

    public ClusterMeasures(ClusterBlock block, Selection.Clusters shape) {
        this.block = block;
        events = block.events();
        trees = shape == Selection.Clusters.TREES;
        int size = events.size();
        mainshocks = Rows.where(size, row -> block.mainshocks()[row] == row);
        foreshocks = new int[size];
        aftershocks = new int[size];
        leaves = new int[size];
        depths = new long[size];
        first = events.times().clone();
        last = events.times().clone();
        largestAftershock = new double[size];
        squaredExtents = new double[size];
        double[] places = events.places();
        for (int row = 0; row < size; row++) {
            int main = block.mainshocks()[row];
            ClusterBlock.Membership role = block.membership(row);
            if (role == ClusterBlock.Membership.FORESHOCK) {
                foreshocks[main]++;
            } else if (role == ClusterBlock.Membership.AFTERSHOCK
                    && (aftershocks[main]++ == 0 || events.magnitudes()[row] > largestAftershock[main])) {
                largestAftershock[main] = events.magnitudes()[row];
            }
            if (block.leafDepths()[row] >= 0) {
                leaves[main]++;
                depths[main] += block.leafDepths()[row];
            }
            first[main] = Math.min(first[main], events.times()[row]);
            last[main] = Math.max(last[main], events.times()[row]);
            squaredExtents[main] =
                    Math.max(squaredExtents[main], Sphere.chordSquared(places, 3 * row, places, 3 * main));
        }
    }

    /** The clusters with the most events, largest first. */
    public Stream<ClusterRow> largest(String selection, int most) {
        int[] order = Rows.sorted(
                mainshocks.length,
                (a, b) -> size(mainshocks[a]) != size(mainshocks[b])
                        ? size(mainshocks[b]) - size(mainshocks[a])
                        : events.compare(mainshocks[a], events, mainshocks[b]));
        return Arrays.stream(Rows.pick(mainshocks, order))
                .limit(most)
                .mapToObj(row -> new ClusterRow(
                        selection,
                        events.ids().get(row),
                        events.ids().get(row),
                        events.ids().get(block.roots()[row]),
                        Time.instant(events.times()[row]),
                        events.latitudes()[row],
                        events.longitudes()[row],
                        events.magnitudes()[row],
                        size(row),
                        foreshocks[row],
                        aftershocks[row],
                        TableValues.finite(gap(row)),
                        Time.days(last[row] - first[row]),
                        Sphere.arcKm(squaredExtents[row]),
                        TableValues.finite(leafDepth(row))));
    }

    /** Writes every cluster as a {@link ClusterRow}. */
    public void write(String selection, CellWriter out) throws IOException {
        Texts name = Texts.of(List.of(selection));
        for (int row : mainshocks) {
            out.text(name, 0);
            out.text(events.ids(), row);
            out.text(events.ids(), row);
            out.text(events.ids(), block.roots()[row]);
            out.time(events.times()[row]);
            out.number(events.latitudes()[row]);
            out.number(events.longitudes()[row]);
            out.number(events.magnitudes()[row]);
            out.whole(size(row));
            out.whole(foreshocks[row]);
            out.whole(aftershocks[row]);
            out.number(gap(row));
            out.number(Time.days(last[row] - first[row]));
            out.number(Sphere.arcKm(squaredExtents[row]));
            out.number(leafDepth(row));
            out.endRow();
        }
    }

    /** Only mainshocks that reach the completeness of their time are summed. */
    public ClusterTotals totals(Completeness completeness) {
        ClusterTotals totals = new ClusterTotals(new TreeMap<>());
        for (int row : mainshocks) {
            if (Magnitudes.reaches(events.magnitudes()[row], completeness.at(events.times()[row]))) {
                totals.add(events.magnitudes()[row], foreshocks[row], aftershocks[row], gap(row));
            }
        }
        return totals;
    }

    private int size(int row) {
        return 1 + foreshocks[row] + aftershocks[row];
    }

    private double gap(int row) {
        return aftershocks[row] == 0
                ? Double.NaN
                : Magnitudes.rounded(events.magnitudes()[row] - largestAftershock[row]);
    }

    private double leafDepth(int row) {
        return trees ? (double) depths[row] / leaves[row] : Double.NaN;
    }
}
