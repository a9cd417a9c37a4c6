package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.pipeline.Aftershock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputGuardTest {
    @TempDir
    static Path folder;

    private static Path catalog;
    private static Path run;

    @BeforeAll
    static void prepare() throws IOException {
        catalog = Commands.simulated(folder.resolve("catalogs/a.csv"), 300);
        run = folder.resolve("run");
        Commands.succeed("run", catalog, "--until", "ingest", "--out", run);
        Commands.succeed("decluster", catalog, "--report", folder.resolve("page.html"));
        Files.move(folder.resolve("page.html"), run.resolve("report.html"));
        Files.copy(catalog, run.resolve("simulated-catalog.csv"));
        Files.createSymbolicLink(folder.resolve("link-to-run"), run);
        Files.createSymbolicLink(folder.resolve("link-to-events"), run.resolve("events"));
        Files.createSymbolicLink(folder.resolve("link.html"), run.resolve("report.html"));
        Files.createSymbolicLink(folder.resolve("link.csv"), catalog);
    }

    @Test
    void noOutputReplacesAnInputHoweverEitherIsNamed() throws IOException {
        for (String input : List.of("catalogs/a.csv", "catalogs", "catalogs/*.csv", "link.csv")) {
            for (String output : List.of("catalogs/a.csv", "run/../catalogs/a.csv", "link.csv")) {
                assertRefused(
                        "would overwrite the input",
                        "simulate",
                        "etas",
                        "--events=50",
                        "--background",
                        folder.resolve(input),
                        "--out",
                        folder.resolve(output));
            }
        }
        assertRefused("would overwrite the input", "decluster", catalog, "--report", catalog);
    }

    @Test
    void noPageReplacesTheReportOfARun() throws IOException {
        for (String name :
                List.of("run/report.html", "link-to-run/report.html", "link.html", "link-to-events/../report.html")) {
            Path page = folder.resolve(name);
            String message = "would change report.html of the run in " + run.toRealPath();
            assertRefused(message, "decluster", catalog, "--report", page);
            assertRefused(message, "fit", catalog, "--report", page);
            assertRefused(message, "forecast", catalog, "--mainshock", "1", "--report", page);
            assertRefused(message, "rate-state", "--report", page);
        }
    }

    @Test
    void nothingIsWrittenAmongTheTablesOfARun() throws IOException {
        for (String name : List.of("simulated-catalog.csv", "estimates.csv", "events/more.csv")) {
            assertRefused("would change", "simulate", "etas", "--events=50", "--out", run.resolve(name));
        }
        assertRefused("would change events", "run", catalog, "--until=ingest", "--out", run.resolve("events/next"));
        assertRefused("would change events", "forecast", run, "--days=1", "--out", folder.resolve("link-to-events"));
    }

    @Test
    void aRunDoesNotReplaceTheEventsThatItReadsThroughALinkOrAQuery() throws IOException {
        String message = "lies inside the output folder";
        Path link = folder.resolve("link-to-run");
        assertRefused(message, "run", link, "--min-magnitude=3", "--until=ingest", "--out", run);
        assertRefused(message, "run", run, "--min-magnitude=3", "--until=ingest", "--out", link);
        String query = "catalog.query=SELECT * FROM parquet.`" + link.resolve("events") + "` WHERE magnitude > 3";
        Map<Path, Integer> before = contents();
        assertThat(Commands.run("run", "--set", query, "--until=ingest", "--out", run)
                        .err())
                .contains(message);
        Aftershock api = Aftershock.on(Commands.spark()).until("ingest");
        assertThatThrownBy(
                        () -> api.run(api.open(run.toString()).table("events").limit(9), "", run.toString()))
                .hasMessageContaining(message);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void anUpdateDoesNotWatchARunThatItWouldDelete(@TempDir Path runs) throws IOException {
        Path old = Files.createDirectory(runs.resolve("2020-01-01T000000Z"));
        Files.createDirectory(runs.resolve("_state"));
        Commands.succeed("run", catalog, "--until=ingest", "--out", old);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{catalog: {files: '" + old + "'}, selections: {gardner-knopoff: {}}, update: {keep: 1}}");
        assertRefused("lies inside the output folder", "update", "--job", job, "--out", runs);
        assertThat(old.resolve("manifest.json")).exists();
    }

    @Test
    void aNewFileInTheFolderOfARunIsWrittenWithAWarning() throws IOException {
        Path page = run.resolve("mine.html");
        assertThat(Commands.succeed("decluster", catalog, "--report", page).err())
                .contains("lies in the folder of a run");
        Files.delete(page);
    }

    private static void assertRefused(String message, Object... arguments) throws IOException {
        Map<Path, Integer> before = contents();
        Commands.Result result = Commands.run(arguments);
        assertThat(contents()).as(Arrays.toString(arguments)).isEqualTo(before);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).hasLineCount(1);
    }

    private static Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
