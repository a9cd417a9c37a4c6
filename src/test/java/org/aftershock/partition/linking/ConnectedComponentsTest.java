package org.aftershock.partition.linking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.catalog.Texts;
import org.aftershock.engine.LocalEngine;
import org.aftershock.partition.stacking.Triggered;

class ConnectedComponentsTest {
    @Property(tries = 50, seed = "1")
    void everyLinkGetsTheRootThatWalkingUpFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int partitions) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, String> parents = new LinkedHashMap<>();
        for (int i = 1; i < 200; i++) {
            if (random.nextInt(20) > 0) {
                parents.put("e" + i, "e" + random.nextInt(Math.max(0, i - 3), i));
            }
        }
        Edges edges = new Edges(
                Texts.of(List.copyOf(parents.keySet())),
                Texts.of(List.copyOf(parents.values())),
                new int[parents.size()]);
        Edges roots = Edges.concat(
                ConnectedComponents.roots(Triggered.byId(new LocalEngine().tasks(List.of(edges)), partitions))
                        .collect());
        assertThat(roots.draws()).hasSize(parents.size());
        for (int k = 0; k < parents.size(); k++) {
            String root = roots.ids().get(k);
            while (parents.containsKey(root)) {
                root = parents.get(root);
            }
            assertThat(roots.parentIds().get(k)).isEqualTo(root);
        }
    }
}
