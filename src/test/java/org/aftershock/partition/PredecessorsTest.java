package org.aftershock.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.selection.misd.PairBins;
import org.aftershock.selection.misd.PairCounts;
import org.aftershock.selection.misd.Predecessors;

class PredecessorsTest {
    @Property(seed = "1", tries = 6, edgeCases = EdgeCasesMode.NONE)
    void treesCountAndDrawTheSamePairsAsALoopOverAll(@ForAll long seed) {
        Events events = PartitionedRuns.catalog(seed, 2000).inTimeOrder();
        long[] lags = {PartitionedRuns.DAY, Time.micros(365.25), 3000 * PartitionedRuns.DAY};
        double[] rings = {1, 10, 50, 12_000};
        PairBins bins = new PairBins(new double[] {2, 4}, lags, rings);
        PairCounts counts = new Predecessors(events, bins).count(events);
        Predecessors drawn = new Predecessors(events, bins);
        double[] places = events.places();
        List<List<Integer>> expected = new ArrayList<>();
        List<List<Integer>> found = new ArrayList<>();
        for (int child = 0; child < events.size(); child++) {
            SortedMap<Integer, List<Integer>> byBin = new TreeMap<>();
            for (int row = 0; events.times()[row] < events.times()[child]; row++) {
                int lag = 0;
                while (lag < lags.length && events.times()[child] - events.times()[row] > lags[lag]) {
                    lag++;
                }
                double km = Sphere.arcKm(Sphere.chordSquared(places, 3 * child, places, 3 * row));
                int ring = 0;
                while (ring < rings.length && km > rings[ring]) {
                    ring++;
                }
                if (lag < lags.length && ring < rings.length) {
                    int bin = ((events.magnitudes()[row] >= 4 ? lags.length : 0) + lag) * rings.length + ring;
                    byBin.computeIfAbsent(bin, unused -> new ArrayList<>()).add(row);
                }
            }
            byBin.forEach((bin, rows) -> expected.add(List.of(bin, rows.size(), rows.get(rows.size() / 3))));
            for (int k = counts.starts()[child]; k < counts.starts()[child + 1]; k++) {
                int bin = counts.bins()[k];
                int count = counts.counts()[k];
                found.add(List.of(bin, count, drawn.nth(places, child, events.times()[child], bin, count / 3, count)));
            }
        }
        assertThat(found).hasSizeGreaterThan(events.size()).isEqualTo(expected);
    }
}
