package org.aftershock.selection.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.RealData;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Time;
import org.aftershock.engine.LocalEngine;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.partition.linking.Links;
import org.aftershock.pipeline.Stages;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.reasenberg.Reasenberg;
import org.aftershock.selection.thinning.ThinnedLinks;
import org.aftershock.selection.thinning.ZaliapinBenZion;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ClustersTest {
    private static DistributedCatalog spread(Events events, int partitions) {
        LocalEngine engine = LocalEngine.onAllCores();
        return new DistributedCatalog(engine, engine.tasks(List.of(events)), size -> partitions);
    }

    private static List<ClusterRow> rows(Events events, Selection rule, int partitions) {
        DistributedCatalog catalog = spread(events, partitions);
        return ClusterBlock.gather(
                        catalog.engine(), rule.link(catalog, "s", 0, 1).links())
                .collect()
                .stream()
                .flatMap(block -> new ClusterMeasures(block, rule.clusters()).largest("s", Integer.MAX_VALUE))
                .sorted(Comparator.comparing(ClusterRow::clusterId))
                .toList();
    }

    private static Map<String, String> mainshocks(Events events, Selection rule, int partitions) {
        Map<String, String> found = new HashMap<>();
        for (Links links :
                rule.link(spread(events, partitions), "s", 0, 1).links().collect()) {
            for (int i = 0; i < links.ids().size(); i++) {
                found.put(links.ids().get(i), (links.triggered()[i] ? links.parentIds() : links.ids()).get(i));
            }
        }
        return found;
    }

    private static Events california(double least) {
        return Socal.EVENTS.where(i -> Socal.EVENTS.magnitudes()[i] >= least);
    }

    private static final class Socal {
        static final Events EVENTS = LoadedCatalog.load(JobFile.parse(
                                "catalog: {start: 1981, end: 2012, min_magnitude: 2.5}")
                        .inputs(List.of(RealData.path("catalogs/scedc-2012").toString()))
                        .job(Stages.SCHEMA)
                        .catalog())
                .events();
    }

    @Property(seed = "1")
    void reasenbergEqualsThePlainPassForAnyPartitions(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions) {
        Events events = PlainClusters.bursts(seed, 250);
        int[] plain = PlainClusters.reasenberg(events, 2.5);
        assertThat(Arrays.stream(plain).distinct().count()).isBetween(2L, 240L);
        assertThat(mainshocks(events, Reasenberg.DEFAULTS, partitions))
                .isEqualTo(IntStream.range(0, plain.length)
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> events.ids().get(i), i -> events.ids().get(plain[i]))));
    }

    @Property(seed = "2")
    void clustersAreThoseOfTheLinksForAnyPartitions(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 13) int partitions,
            @ForAll @IntRange(max = 2) int which) {
        Selection rule = List.of(
                        NearestNeighbor.DEFAULTS,
                        GardnerKnopoff.DEFAULTS,
                        new ZaliapinBenZion(0, 1.6, -1, 0, 3, MinDistance.AUTO))
                .get(which);
        Events events = PlainClusters.bursts(seed, 250);
        Map<String, String> parents = mainshocks(events, rule, 1);
        Map<String, Long> sizes = parents.keySet().stream()
                .collect(Collectors.groupingBy(
                        id -> Stream.iterate(id, parents::get)
                                .skip(250)
                                .findFirst()
                                .orElseThrow(),
                        Collectors.counting()));
        List<ClusterRow> rows = rows(events, rule, partitions);
        assertThat(rows.stream().collect(Collectors.toMap(ClusterRow::rootId, ClusterRow::events)))
                .isEqualTo(sizes);
        assertThat(rows).isEqualTo(rows(events, rule, 1));
    }

    @Test
    void reasenbergMatchesTheReferenceForSouthernCalifornia() throws IOException {
        Map<String, String> expected;
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(RealData.path("declustering/reasenberg-socal-m3.csv.gz"))),
                StandardCharsets.UTF_8))) {
            expected = in.lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
        }
        assertThat(mainshocks(california(3), Reasenberg.DEFAULTS, 7))
                .hasSize(10_634)
                .isEqualTo(expected);
        assertThat(counts(rows(california(3), new Reasenberg(1, 10, 0.95, 0.5, 10, 30, 1.5), 3)))
                .containsExactly(5434, 502, 1139);
        assertThat(counts(rows(california(2.5), Reasenberg.DEFAULTS, 4))).containsExactly(17_856, 1353, 3581);
    }

    private static long[] counts(List<ClusterRow> rows) {
        return new long[] {
            rows.size(),
            rows.stream().filter(row -> row.events() > 1).count(),
            rows.stream().mapToLong(ClusterRow::events).max().orElseThrow()
        };
    }

    @Test
    void thinningExpectsThePublishedBackground() {
        RealData.path("catalogs/scedc-2012");
        double[][] published = {{3.5, 1350, 192, 770, 1202}, {3, 3813, 491, 2224, 3783}};
        for (double[] row : published) {
            for (int alpha = -1; alpha <= 1; alpha++) {
                Selection rule = new ZaliapinBenZion(0, 1.6, -1, alpha, 16, MinDistance.AUTO);
                // At −1 the sum varies by 1.3% with the shuffles, so it is averaged.
                List<ThinnedLinks> draws = LongStream.rangeClosed(1, alpha < 0 ? 4 : 1)
                        .mapToObj(seed -> (ThinnedLinks) rule.link(spread(california(row[0]), 2), "s", 0, seed))
                        .toList();
                ThinnedLinks links = draws.get(0);
                assertThat((double) links.pool()).isCloseTo(row[1], withinPercentage(1));
                assertThat(draws.stream()
                                .mapToDouble(ThinnedLinks::expectedBackground)
                                .average()
                                .orElseThrow())
                        .isCloseTo(row[3 + alpha], withinPercentage(3));
                assertThat(links.edges().collect().stream()
                                .mapToDouble(edges -> edges.ids().size())
                                .sum())
                        .isCloseTo(california(row[0]).size() - links.expectedBackground(), within(80.0));
            }
        }
    }

    @Test
    void nearestNeighborClustersHaveThePublishedStatistics() {
        RealData.path("catalogs/scedc-2012");
        List<ClusterRow> rows = rows(
                california(3),
                new NearestNeighbor(
                        1,
                        1.6,
                        NearestNeighbor.Distance.EPICENTRAL,
                        new NearestNeighbor.Threshold(-5.0),
                        new MinDistance(0.001)),
                5);
        assertThat(counts(rows)).startsWith(3189 + 622, 622);
        assertThat(rows.stream().mapToLong(ClusterRow::foreshocks).sum()).isEqualTo(613);
        assertThat(rows.stream().mapToLong(ClusterRow::aftershocks).sum()).isEqualTo(6210);
        DoubleSummaryStatistics gaps = rows.stream()
                .filter(row -> row.magnitude() >= 5 && row.magnitudeGap() != null)
                .mapToDouble(ClusterRow::magnitudeGap)
                .summaryStatistics();
        assertThat(gaps.getCount()).isEqualTo(44);
        assertThat(gaps.getAverage()).isCloseTo(1.128, within(5e-4));
        ClusterRow landers =
                rows.stream().max(Comparator.comparing(ClusterRow::magnitude)).orElseThrow();
        assertThat(List.of(landers.events(), landers.foreshocks(), landers.magnitudeGap()))
                .isEqualTo(List.of(1329L, 3L, 1.0));
        assertThat(landers.leafDepth()).isCloseTo(3.244, within(5e-4));
    }

    @Test
    void theTestStatisticsMatchThoseOfAPlainProgram() {
        RealData.path("catalogs/scedc-2012");
        Events all = california(3);
        Map.of(Reasenberg.DEFAULTS, new double[] {0.06060, 946.76, 715.91}, GardnerKnopoff.DEFAULTS, new double[] {
                    0.04439, 178.35, 178.76
                })
                .forEach((rule, expected) -> {
                    long[] times = rows(all, rule, 2).stream()
                            .mapToLong(row -> Time.micros(row.time()))
                            .sorted()
                            .toArray();
                    List<PoissonTests.Outcome> tests =
                            PoissonTests.of(times, Time.startOfYear(1981), Time.startOfYear(2012), 1);
                    for (int k = 0; k < 3; k++) {
                        assertThat(tests.get(k).statistic()).isCloseTo(expected[k], withinPercentage(0.02));
                        assertThat(tests.get(k).pValue()).isLessThan(1e-4);
                    }
                });
    }

    @Test
    void theTestsRejectOnePoissonianCatalogInTwenty() {
        SplittableRandom random = new SplittableRandom(5);
        for (int size : new int[] {40, 3500}) {
            int[] rejected = new int[3];
            for (int run = 0; run < 300; run++) {
                List<PoissonTests.Outcome> tests =
                        PoissonTests.of(random.longs(size, 0, 1L << 40).sorted().toArray(), 0, 1L << 40, run);
                Arrays.setAll(rejected, k -> rejected[k] + (tests.get(k).pValue() <= 0.05 ? 1 : 0));
            }
            assertThat(Arrays.stream(rejected).boxed())
                    .allSatisfy(count -> assertThat(count).isBetween(5, 26));
        }
    }
}
