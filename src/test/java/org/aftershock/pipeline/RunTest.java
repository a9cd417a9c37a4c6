package org.aftershock.pipeline;

import static org.aftershock.Commands.open;
import static org.aftershock.Commands.run;
import static org.aftershock.Commands.succeed;
import static org.aftershock.Commands.tables;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.estimate.verdict.Verdict;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.Reject;
import org.aftershock.job.Methods;
import org.aftershock.selection.LinkRow;
import org.aftershock.stage.stack.StackRow;
import org.aftershock.store.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    @TempDir
    Path folder;

    private Path catalog;
    private Path out;

    @BeforeEach
    void simulate() {
        catalog = Commands.simulated(folder.resolve("catalog.csv"), 2500);
        out = folder.resolve("out");
    }

    @Test
    void everyTableIsTheSameForAnyPartitionCountAndRowOrder() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                catalog: {min_magnitude: 2}
                selections: {ouillon-sornette: {}, nearest-neighbor: {}, gardner-knopoff: {}, misd: {draws: 2, max_iterations: 3}}
                bins: {width: 1}
                bootstrap: {resamples: 20}
                """);
        List<String> lines = new ArrayList<>(Files.readAllLines(catalog));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        Path shuffled = Files.write(folder.resolve("shuffled.csv"), lines);
        succeed("run", catalog, "--job", job, "--partitions", 1, "--out", out);
        Map<String, List<String>> expected = tables(out);
        assertThat(expected.get("stacks")).hasSizeGreaterThan(2500);
        assertThat(expected.get("estimates"))
                .filteredOn(row -> row.contains("selection=misd"))
                .isNotEmpty()
                .allMatch(row -> row.contains("not converged"));
        for (int partitions : new int[] {2, 13}) {
            succeed("run", shuffled, "--job", job, "--partitions", partitions, "--force", "--out", out);
            assertThat(tables(out)).isEqualTo(expected);
        }
    }

    @Test
    void aStageIsReusedUntilItsInputsOrSettingsChange() throws IOException {
        assertThat(reusedBy("--until", "select")).isEmpty();
        assertThat(open(out).has(StackRow.class)).isFalse();
        assertThat(reusedBy()).containsExactly("ingest", "select");
        assertThat(reusedBy("--estimate", "power-law")).containsExactly("ingest", "select", "stack", "fits");
        assertThat(reusedBy("--set", "bins.width=1")).containsExactly("ingest", "select");
        Map<String, List<String>> reused = tables(out);
        assertThat(reusedBy("--set", "bins.width=1", "--force")).isEmpty();
        assertThat(tables(out)).isEqualTo(reused);
        assertThat(reusedBy("--set", "selections.ouillon-sornette.location_accuracy_km=9", "--until", "select"))
                .containsExactly("ingest");
        assertThat(out.resolve("estimates.csv")).doesNotExist();
        open(out).table(LinkRow.class).files("").get(0).delete();
        assertThat(reusedBy("--set", "selections.ouillon-sornette.location_accuracy_km=9", "--until", "select"))
                .containsExactly("ingest");
        Files.write(catalog, Files.readAllLines(catalog).subList(0, 2000));
        assertThat(reusedBy("--until", "ingest")).isEmpty();
    }

    @Test
    void aRunSaysWhatItTakesFromTheEarlierResult() {
        succeed("run", catalog, "--select", "gardner-knopoff", "--estimate", "power-law", "--out", out);
        Path other = Commands.simulated(folder.resolve("other.csv"), 200);
        assertThat(succeed("run", other, "--until", "select", "--out", out).err())
                .contains("replaces the result in " + out, "another catalog (" + catalog, "estimates", "report.html");
        assertThat(succeed("run", other, "--until", "stack", "--out", out).err())
                .doesNotContain("replaces");
    }

    @Test
    void aUriWithoutItsLibraryGetsAMessageAndATraceOnlyWithDebug() {
        Commands.Result plain = run("run", "s3a://bucket/catalog.csv", "--out", out);
        assertRefused(plain, "s3a://bucket/catalog.csv", "--packages org.apache.hadoop:hadoop-aws:3.");
        assertThat(plain.err()).doesNotContain("\tat ");
        assertRefused(run("run", catalog, "--out", "nosuch://bucket/out"), "nosuch://");
        assertThat(run("run", "s3a://bucket/catalog.csv", "--out", out, "--debug")
                        .err())
                .contains("\tat org.aftershock.");
    }

    @Test
    void aFailedRunLeavesTheEarlierResultAndNothingElse() throws IOException {
        reusedBy("--until", "select");
        Map<String, List<String>> before = tables(out);
        assertRefused(
                run("run", catalog, "--min-magnitude", 9, "--out", out), "no event is left", "catalog.min_magnitude");
        assertThat(tables(out)).isEqualTo(before);
        assertThat(out.resolve("_staging")).doesNotExist();
    }

    @Test
    void badInputGetsOneMessageAndStatusTwo() throws IOException {
        assertRefused(run("run", folder.resolve("none.csv"), "--out", out), "none.csv");
        assertRefused(run("run", "--out", out), "no catalog to read");
        assertRefused(
                run("run", catalog, "--out", out, "--set", "catalog.min_magnitud=2"), "Did you mean 'min_magnitude'");
        assertRefused(run("run", catalog, "--out", out, "--min-magnitude", "NaN"), "--min-magnitude", "finite number");
        assertRefused(run("run", catalog, "--out", out, "--until", "selct"), "Did you mean 'select'");
        assertRefused(run("run", catalog, "--out", out, "--partitions", 0), "--partitions");
        assertThat(out).doesNotExist();
        assertRefused(
                run(
                        "run",
                        Files.writeString(folder.resolve("short.csv"), "time,latitude,mag\n2020-01-01,3,4\n"),
                        "--out",
                        out),
                "short.csv",
                "longitude");
        assertRefused(
                run(
                        "run",
                        Files.writeString(folder.resolve("flat.csv"), "time,lat,lon,mag\n2020-01-01,3,4,5\n"),
                        "--out",
                        out,
                        "--set",
                        "selections.nearest-neighbor.distance=hypocentral"),
                "no depth");
    }

    @Test
    void aFolderThatHoldsAnythingElseIsNeverWrittenTo() throws IOException {
        Path mine = Files.writeString(Files.createDirectories(out).resolve("estimates.csv"), "mine");
        assertRefused(run("run", catalog, "--out", out), "estimates.csv", "not Aftershock's output");
        assertThat(out.toFile().list()).containsExactly("estimates.csv");
        Files.delete(mine);
        reusedBy("--until", "ingest");
        Path inside = Files.writeString(out.resolve("events/notes.txt"), "mine");
        assertRefused(run("run", catalog, "--out", out, "--force"), "notes.txt");
        assertThat(inside).hasContent("mine");
    }

    @Test
    void aCatalogTooThinToFitGetsNullsWithReasons() throws IOException {
        succeed(
                "run",
                Files.write(catalog, Files.readAllLines(catalog).subList(0, 2)),
                "--select",
                String.join(",", Methods.names(Methods.BUILT_IN.selections())),
                "--min-magnitude",
                2,
                "--out",
                out);
        assertThat(open(out).rows(Estimate.class))
                .isNotEmpty()
                .allMatch(row -> row.value() == null && row.note() != null);
        assertThat(open(out).rows(Verdict.class))
                .isNotEmpty()
                .allMatch(row -> row.text().startsWith("Too few events"));
    }

    @Test
    void alphaSaysWhenItsBinsCountAftershocksFromDifferentMagnitudes() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                selections:
                  ouillon-sornette: {}
                  lolli-gasperini: {min_magnitude: 2, min_aftershocks: 0, complex_gap: -9}
                estimators: {omori: {}}
                bins: {width: 0.3}
                bootstrap: {resamples: 0}
                sensitivity: false
                """);
        succeed("run", catalog, "--job", job, "--set", "catalog.completeness=2", "--out", out);
        assertThat(noteOnAlpha("ouillon-sornette")).isNull();
        assertThat(noteOnAlpha("lolli-gasperini")).startsWith("too low");
        assertThat(succeed(
                                "run",
                                catalog,
                                "--job",
                                job,
                                "--set",
                                "catalog.completeness={1990: 2.1, 1990-03-01: 2}",
                                "--out",
                                out)
                        .out())
                .contains("biased, since the completeness changes");
        assertThat(noteOnAlpha("ouillon-sornette")).startsWith("biased");
    }

    private String noteOnAlpha(String selection) throws IOException {
        return open(out).rows(Scaling.class).stream()
                .filter(row ->
                        row.selection().equals(selection) && row.quantity().equals("alpha"))
                .findFirst()
                .orElseThrow()
                .note();
    }

    @Test
    void theDeclusteredCatalogIsEveryEventThatIsNotTriggered() throws IOException {
        Path three = Files.writeString(
                folder.resolve("three.csv"),
                "id,time,lat,lon,mag\nmain,2020-01-01,0,179.99,6\nafter,2020-01-02,0,-179.99,4\n=far,2020-01-03,40,0,1\n");
        succeed("run", three, "--select", "gardner-knopoff", "--until", "select", "--out", out);
        assertThat(succeed("convert", out, "--declustered", "gardner-knopoff")
                        .out()
                        .lines()
                        .map(line -> line.split(",", -1)[0]))
                .containsExactly("id", "main", "'=far");
        assertRefused(run("convert", out, "--declustered", "gardner"), "Did you mean 'gardner-knopoff'");
    }

    @Test
    void rejectsKeepTheirLineNumbersWhenAFileIsSplitAmongTasks() throws IOException {
        String padding = "x".repeat(500);
        List<String> lines = new ArrayList<>(List.of("time,lat,lon,mag,comment"));
        IntStream.range(2, 20_002)
                .forEach(line -> lines.add(Instant.ofEpochSecond(line * 1000L) + ","
                        + (line % 6000 == 0 ? "north" : "10") + ",20,3," + padding));
        succeed("run", Files.write(catalog, lines), "--until", "ingest", "--out", out);
        assertThat(open(out).table(Reject.class).files("")).hasSizeGreaterThan(1);
        assertThat(open(out).rows(Reject.class)).extracting(Reject::line).containsExactly(6000L, 12_000L, 18_000L);
        assertThat(open(out).rows(Accounting.AccountingRow.class))
                .extracting(Accounting.AccountingRow::rows)
                .containsExactly(20_000L, 19_997L, 3L);
    }

    @Test
    void theNullTestStoresASlopeForEachSurrogate() throws IOException {
        succeed(
                "run",
                Commands.simulated(folder.resolve("more.csv"), 12_000),
                "--min-magnitude",
                2,
                "--select",
                "ouillon-sornette",
                "--estimate",
                "omori",
                "--set",
                "null_test.surrogates=3",
                "--out",
                out);
        assertThat(open(out).rows(Surrogate.class)).hasSize(3).allMatch(row -> Math.abs(row.slope()) < 0.2);
        assertThat(open(out).rows(Verdict.class)).singleElement().matches(verdict -> !verdict.claimsTrend());
    }

    private List<String> reusedBy(String... flags) throws IOException {
        succeed(Stream.concat(
                        Stream.of(
                                "run",
                                catalog,
                                "--select",
                                "ouillon-sornette",
                                "--set",
                                "bootstrap.resamples=0",
                                "--out",
                                out),
                        Stream.of(flags))
                .toArray());
        return open(out).manifest().stages().stream()
                .filter(Manifest.Stage::reused)
                .map(Manifest.Stage::name)
                .toList();
    }

    private static void assertRefused(Commands.Result result, String... words) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).containsOnlyOnce("error: ").contains(words).doesNotContain("\tat ");
        assertThat(result.out()).isEmpty();
    }
}
