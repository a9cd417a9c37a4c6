package org.aftershock.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.job.Settings;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.selection.misd.Kernels;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.misd.MisdLinks;
import org.junit.jupiter.api.Test;

@net.jqwik.api.PropertyDefaults(edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
class MisdTest {
    private static final Misd SMALL = Settings.bind(
            Misd.class,
            List.of(
                    "magnitude_edges=[2, 3, 5]",
                    "max_iterations=25",
                    "tolerance=1e-12",
                    "draws=4",
                    "smoothing_km=0.5"));

    @Property(seed = "1", tries = 8)
    void anyPartitionCountGivesTheSameKernelsDrawsAndStacks(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 13) int partitions) {
        Events events = PartitionedRuns.catalog(seed, 300);
        assertThat(link(events, partitions, SMALL).rows())
                .isEqualTo(link(events, 1, SMALL).rows());
        assertThat(stack(events, partitions, 1)).isEqualTo(stack(events, 1, 1));
    }

    @Property(seed = "2", tries = 8)
    void bareStacksHoldTheDrawnChildrenAndDressedStacksAllDescendants(@ForAll long seed) {
        Events events = PartitionedRuns.catalog(seed, 300);
        Map<String, Long> times = PlainRules.quakes(events).stream()
                .collect(Collectors.toMap(PlainRules.Quake::id, PlainRules.Quake::time));
        Edges edges = Edges.concat(link(events, 3, SMALL).edges().collect());
        Map<String, String> parents = new HashMap<>();
        IntStream.range(0, edges.draws().length)
                .forEach(k -> parents.put(
                        edges.draws()[k] + edges.ids().get(k), edges.parentIds().get(k)));
        List<String> bare = new ArrayList<>();
        List<String> dressed = new ArrayList<>();
        for (int k = 0; k < edges.draws().length; k++) {
            String child = edges.ids().get(k);
            bare.add(edges.parentIds().get(k) + ">" + child);
            for (String up = edges.parentIds().get(k);
                    up != null && times.get(child) - times.get(up) <= 1000 * PartitionedRuns.DAY;
                    up = parents.get(edges.draws()[k] + up)) {
                dressed.add(up + ">" + child);
            }
        }
        assertThat(dressed.size()).isGreaterThan(bare.size());
        assertThat(stack(events, 3, 0).rows()).isEqualTo(bare.stream().sorted().toList());
        assertThat(stack(events, 3, 1).rows())
                .isEqualTo(dressed.stream().sorted().toList());
    }

    /** With a wholly uniform background, whose area cancels out of this check, the fixed point can be verified pair by pair. */
    @Test
    void theKernelsAreAFixedPointOfTheWeightsOverAllPairs() {
        Events events = PartitionedRuns.catalog(5, 300);
        MisdLinks linked = link(
                events,
                4,
                Settings.bind(
                        Misd.class,
                        List.of("magnitude_edges=[2]", "uniform_share=1", "tolerance=1e-12", "max_iterations=3000")));
        List<Kernels.KernelRow> kernels =
                linked.rows().stream().map(Kernels.KernelRow.class::cast).toList();
        Map<String, Double> background = new HashMap<>();
        linked.blocks()
                .collect()
                .forEach(block -> IntStream.range(0, block.first().ids().size())
                        .forEach(i -> background.put(block.first().ids().get(i), block.backgroundProbabilities()[i])));
        List<PlainRules.Quake> quakes = PlainRules.quakes(events);
        Map<Kernels.KernelRow, Double> weights = new HashMap<>();
        for (PlainRules.Quake child : quakes) {
            List<Kernels.KernelRow[]> terms = quakes.stream()
                    .filter(parent -> child.follows(parent, 1000, 1000))
                    .map(parent -> new Kernels.KernelRow[] {
                        bin(kernels, "time", child.daysAfter(parent)), bin(kernels, "distance", child.km(parent))
                    })
                    .toList();
            double sum = terms.stream()
                    .mapToDouble(term -> term[0].value() * term[1].value())
                    .sum();
            terms.forEach(term -> Stream.of(term)
                    .forEach(bin -> weights.merge(
                            bin,
                            sum == 0 ? 0 : (1 - background.get(child.id())) * term[0].value() * term[1].value() / sum,
                            Double::sum)));
        }
        double triggered = background.values().stream()
                .mapToDouble(probability -> 1 - probability)
                .sum();
        for (Kernels.KernelRow bin : kernels) {
            double exposure = bin.kernel().equals("time")
                    ? quakes.stream()
                            .mapToDouble(quake -> Math.max(
                                    0,
                                    Math.min(bin.high(), Time.days(PartitionedRuns.end(events) - quake.time()))
                                            - bin.low()))
                            .sum()
                    : triggered
                            * 2
                            * Math.PI
                            * 6371
                            * 6371
                            * (Math.cos(bin.low() / 6371) - Math.cos(bin.high() / 6371));
            assertThat(bin.value() * exposure)
                    .as(bin.toString())
                    .isCloseTo(weights.getOrDefault(bin, 0.0), within(0.02));
        }
        assertThat(triggered).isGreaterThan(50);
    }

    @Test
    void aRunThatStopsEarlySaysThatItHasNotConverged() {
        assertThat(link(PartitionedRuns.catalog(1, 200), 2, SMALL).notes().toString())
                .contains("not converged in 25 iterations", "max_iterations");
        assertThat(link(PartitionedRuns.catalog(1, 200), 2, Misd.DEFAULTS).notes())
                .isEmpty();
    }

    @Test
    void countsThatCannotFitAreRefusedBeforeTheyAreMade() {
        Engine cramped = (Engine) java.lang.reflect.Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (proxy, method, arguments) -> method.getName().equals("memoryBytes")
                        ? (Object) 1000L
                        : method.invoke(new LocalEngine(), arguments));
        Events events = PartitionedRuns.catalog(1, 400);
        DistributedCatalog catalog = new DistributedCatalog(cramped, cramped.tasks(List.of(events)), size -> 1);
        assertThatThrownBy(() -> Misd.DEFAULTS.link(catalog, "misd", PartitionedRuns.end(events), 1))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("catalog.min_magnitude");
    }

    private static Kernels.KernelRow bin(List<Kernels.KernelRow> kernels, String kernel, double value) {
        return kernels.stream()
                .filter(row -> row.kernel().equals(kernel) && value <= row.high())
                .findFirst()
                .orElseThrow();
    }

    private static MisdLinks link(Events events, int partitions, Misd rule) {
        return rule.link(PartitionedRuns.spread(events, partitions), "misd", PartitionedRuns.end(events), 1);
    }

    private static PlainRules.Answer stack(Events events, int partitions, int output) {
        return PartitionedRuns.answer(
                events,
                partitions,
                SMALL,
                output,
                new Observation(
                        Completeness.constant(2), MainshockArea.DEFAULTS, Bins.DEFAULTS, PartitionedRuns.end(events)),
                1 << 30);
    }
}
