package org.aftershock.selection.clusters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.api.Catalog;
import org.aftershock.api.DeclusterSettings;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeHistogram;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.index.DisjointSets;
import org.aftershock.index.IdIndex;
import org.aftershock.numeric.Matrices;

/** Scores each rule against the true clusters of simulated catalogs. Usage: DeclusteringStudy CATALOGS EVENTS */
public final class DeclusteringStudy {
    public static void main(String[] args) throws IOException {
        Map<String, double[]> sums = new LinkedHashMap<>();
        int catalogs = Integer.parseInt(args[0]);
        Path file = Files.createTempDirectory("declustering").resolve("catalog.csv");
        for (int seed = 1; seed <= catalogs; seed++) {
            Commands.succeed("simulate", "etas", "--events", args[1], "--seed", seed, "--out", file);
            Catalog catalog = Catalog.read(file.toString());
            Events events = catalog.events();
            int[] truth = trueMainshocks(file, events);
            add(sums, "the truth", events, truth, truth);
            for (String method : List.of("gardner-knopoff", "reasenberg", "nearest-neighbor", "zaliapin-ben-zion")) {
                add(
                        sums,
                        method,
                        events,
                        truth,
                        catalog.decluster(DeclusterSettings.DEFAULTS.withMethod(method))
                                .mainshocks());
            }
            Files.delete(file);
        }
        Files.delete(file.getParent());
        System.out.println(
                "rule: kept / true, true mainshocks kept, kept that are true, events classed rightly, in the right cluster, b, Poisson rejected");
        sums.forEach((name, values) -> System.out.println(name + ": "
                + Arrays.stream(values)
                        .mapToObj(sum -> String.format(Locale.ROOT, "%.3f", sum / catalogs))
                        .collect(Collectors.joining(", "))));
    }

    private static void add(Map<String, double[]> sums, String name, Events events, int[] truth, int[] found) {
        int n = truth.length;
        ToDoubleFunction<IntPredicate> count = which -> Rows.where(n, which).length;
        Events kept = events.where(i -> found[i] == i);
        double both = count.applyAsDouble(i -> truth[i] == i && found[i] == i);
        double real = count.applyAsDouble(i -> truth[i] == i);
        sums.merge(
                name,
                new double[] {
                    kept.size() / real,
                    both / real,
                    both / kept.size(),
                    count.applyAsDouble(i -> (truth[i] == i) == (found[i] == i)) / n,
                    count.applyAsDouble(i -> truth[i] == found[i]) / n,
                    BValue.of(
                                    MagnitudeHistogram.of(kept.magnitudes()),
                                    Arrays.stream(events.magnitudes()).min().orElseThrow(),
                                    0)
                            .orElseThrow()
                            .b(),
                    PoissonTests.of(kept.times(), events.times()[0], events.times()[n - 1], 1).stream()
                                    .anyMatch(test -> test.pValue() < 0.05 / 3)
                            ? 1
                            : 0
                },
                Matrices::sum);
    }

    private static int[] trueMainshocks(Path file, Events events) throws IOException {
        IdIndex index = new IdIndex(events.ids());
        DisjointSets trees = new DisjointSets(events.size());
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.split(",", -1);
            Texts pair = Texts.of(List.of(cells[0], cells[cells.length - 1]));
            if (index.rowOf(pair, 0) >= 0 && index.rowOf(pair, 1) >= 0) {
                trees.unite(index.rowOf(pair, 0), index.rowOf(pair, 1));
            }
        }
        Map<Integer, Integer> largest = new HashMap<>();
        Arrays.stream(events.largestFirst()).forEach(row -> largest.putIfAbsent(trees.find(row), row));
        return IntStream.range(0, events.size())
                .map(row -> largest.get(trees.find(row)))
                .toArray();
    }
}
