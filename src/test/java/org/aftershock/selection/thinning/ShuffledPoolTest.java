package org.aftershock.selection.thinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rounding;
import org.aftershock.selection.clusters.PlainClusters;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;

class ShuffledPoolTest {
    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void proximitiesToTheShufflesEqualThoseOfAllPairs(@ForAll long seed, @ForAll boolean weighted) {
        Events real = PlainClusters.bursts(seed, 150);
        double w = weighted ? 0.8 : 0;
        ShuffledPool pool =
                new ShuffledPool(real.where(i -> i % 3 == 0), real.times()[0], real.times()[149], weighted, seed);
        double[] found = pool.meanLog10Proximities(
                real,
                new NearestNeighbor(
                                w,
                                1.6,
                                NearestNeighbor.Distance.EPICENTRAL,
                                new NearestNeighbor.Threshold(null),
                                MinDistance.AUTO)
                        .metricElsewhere(new MinDistance(0.001).in(Rounding.of(real))),
                3);
        for (int j = 0; j < real.size(); j++) {
            int row = j;
            assertThat(found[j])
                    .isCloseTo(
                            IntStream.range(0, 3)
                                    .mapToDouble(
                                            k -> PlainClusters.proximity(real, row, pool.shuffle(k, Long.MAX_VALUE), w))
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN),
                            within(1e-9));
        }
    }
}
