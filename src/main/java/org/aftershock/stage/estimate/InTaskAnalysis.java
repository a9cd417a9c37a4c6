package org.aftershock.stage.estimate;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.selection.Selection;

/** Selects, stacks and measures a whole catalog inside one task, with the very code that a run spreads over many. */
record InTaskAnalysis(
        String name,
        Selection rule,
        int output,
        Observation observation,
        RowLimit limit,
        Analysis analysis,
        Set<Double> bins)
        implements Serializable {
    List<BinResult> of(Events events, long seed) {
        Engine engine = new LocalEngine();
        DistributedCatalog catalog = new DistributedCatalog(engine, engine.tasks(List.of(events)), size -> 1);
        Parts<Edges> edges = rule.link(catalog, name, observation.end(), seed).edges();
        SortedMap<Double, MemoryStack.Builder> stacks = new TreeMap<>();
        Map<Long, Integer> numbers = new HashMap<>();
        StackSink sink = new StackSink() {
            @Override
            public void mainshock(Events from, int i, double followUpDays, double aftershockCount, boolean complex) {
                double low = observation.bins().low(from.magnitudes()[i]);
                if (bins.contains(low)) {
                    numbers.put(
                            from.ids().hash(i),
                            stacks.computeIfAbsent(low, bin -> MemoryStack.builder())
                                    .mainshock(
                                            from.ids().hash(i),
                                            () -> from.ids().get(i),
                                            from.magnitudes()[i],
                                            followUpDays));
                }
            }

            @Override
            public void aftershock(
                    Events mainshocks, int mainshock, Events from, int i, double distanceKm, double weight) {
                MemoryStack.Builder stack =
                        stacks.get(observation.bins().low(mainshocks.magnitudes()[mainshock]));
                if (stack != null) {
                    stack.aftershock(
                            Objects.requireNonNull(numbers.get(mainshocks.ids().hash(mainshock))),
                            Time.days(from.times()[i] - mainshocks.times()[mainshock]),
                            from.magnitudes()[i],
                            weight);
                }
            }
        };
        for (Parts<StackSink.Factory> sources : rule.stack(catalog, output, edges, observation, limit)) {
            sources.map((part, source) -> {
                        source.emit(sink);
                        return part;
                    })
                    .collect();
        }
        return stacks.entrySet().stream()
                .map(bin -> analysis.bin(
                        bin.getKey(),
                        observation.bins().high(bin.getKey()),
                        bin.getValue().build()))
                .toList();
    }
}
