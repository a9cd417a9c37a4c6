package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;

/**
 * Space cut into cells of about equal event count, by a k-d split of sampled points in three dimensions, which has no
 * dateline and no pole. Events at the very same place are split by the hash of their ids. Entry k of each array
 * describes the cut between the cells under k and those from k on.
 */
record CellSplit(int[] axes, double[] values, long[] hashes) implements Serializable {
    static CellSplit of(Events sample, int cells) {
        CellSplit split = new CellSplit(new int[cells], new double[cells], new long[cells]);
        split.cut(sample, 0, cells);
        return split;
    }

    int count() {
        return axes.length;
    }

    int[][] rowsByCell(Events events) {
        double[] places = events.places();
        return Rows.grouped(events.size(), count(), i -> {
            int low = 0;
            for (int high = count(); high - low > 1; ) {
                int middle = (low + high) >>> 1;
                if (isBelow(middle, events, places, i)) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            return low;
        });
    }

    private boolean isBelow(int cut, Events events, double[] places, int i) {
        double value = places[3 * i + axes[cut]];
        return value < values[cut] || (value == values[cut] && events.ids().hash(i) < hashes[cut]);
    }

    private void cut(Events sample, int low, int high) {
        if (high - low < 2 || sample.size() == 0) {
            return;
        }
        int middle = (low + high) >>> 1;
        double[] places = sample.places();
        int axis = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(k -> quartileRange(places, k)))
                .orElseThrow();
        int[] order = Rows.sorted(
                sample.size(),
                (i, j) -> places[3 * i + axis] == places[3 * j + axis]
                        ? Long.compare(sample.ids().hash(i), sample.ids().hash(j))
                        : Double.compare(places[3 * i + axis], places[3 * j + axis]));
        int at = (int) ((long) order.length * (middle - low) / (high - low));
        axes[middle] = axis;
        values[middle] = places[3 * order[at] + axis];
        hashes[middle] = sample.ids().hash(order[at]);
        cut(sample.pick(Arrays.copyOfRange(order, 0, at)), low, middle);
        cut(sample.pick(Arrays.copyOfRange(order, at, order.length)), middle, high);
    }

    private static double quartileRange(double[] places, int axis) {
        double[] sorted = IntStream.range(0, places.length / 3)
                .mapToDouble(i -> places[3 * i + axis])
                .sorted()
                .toArray();
        return sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
    }
}
