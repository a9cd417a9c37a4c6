package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.fdsn.MockService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardOutputTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandFailsWhenItsOutputCannotBeWritten() throws IOException {
        Path catalog = Commands.simulated(folder.resolve("catalog.csv"), 600);
        Path run = folder.resolve("run");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{catalog: {files: catalog.csv}, selections: {gardner-knopoff: {}}, estimators: {omori: {}},"
                        + " bootstrap: {resamples: 0}, sensitivity: false}");
        Path lags = Files.write(
                folder.resolve("lags.txt"),
                Stream.iterate(0.01, lag -> lag * 1.1)
                        .limit(90)
                        .map(lag -> lag + " 3")
                        .toList());
        Path sequence = Files.writeString(
                folder.resolve("sequence.csv"),
                "id,time,lat,lon,mag\nmain,2020-01-01T00:00:00Z,35,-117,7\nnext,2020-01-01T01:00:00Z,35,-117,5\n");
        try (MockService service = new MockService()) {
            List<List<Object>> commands = List.of(
                    List.of("run", catalog, "--until=ingest", "--out", run),
                    List.of("etas", catalog, "--out", folder.resolve("etas")),
                    List.of("update", "--job", job, "--out", folder.resolve("runs")),
                    List.of("report", folder.resolve("runs/latest")),
                    List.of(
                            "fetch",
                            "--service",
                            service.url(),
                            "--start=2020",
                            "--end=2020-01-02",
                            "--out",
                            folder.resolve("fetched")),
                    List.of("decluster", catalog, "--all"),
                    List.of("sequences", catalog),
                    List.of("fit", lags, "--json"),
                    List.of("forecast", sequence, "--mainshock=main", "--network=california", "--json"),
                    List.of("inspect", catalog, "--json"),
                    List.of("convert", catalog),
                    List.of("merge", catalog, sequence),
                    List.of("recurrence", catalog),
                    List.of("sql", run, "SELECT * FROM events", "--csv"),
                    List.of("simulate", "etas", "--events=50", "--out", folder.resolve("simulated.csv")),
                    List.of("rate-state", "--set", "field_size=64"),
                    List.of("completion"),
                    // The demo's analysis is slow, so .ci/run tries it where it can reuse its stages.
                    List.of("demo", "--help"),
                    List.of("--version"));
            assertThat(commands)
                    .map(command -> command.get(0))
                    .containsAll(Pattern.compile("(?m)^  ([a-z][a-z-]+)  ")
                            .matcher(Commands.succeed("--help").out())
                            .results()
                            .map(name -> name.group(1))
                            .toList());
            assertThat(commands).allSatisfy(command -> {
                StringWriter err = new StringWriter();
                int status = Main.run(
                        fullDisk(),
                        new PrintWriter(err),
                        command.stream().map(String::valueOf).toArray(String[]::new));
                assertThat(err.toString()).containsOnlyOnce("error: The standard output is incomplete");
                assertThat(status).isEqualTo(2);
            });
        }
    }

    @Test
    void theProcessTellsOfAFullDiskAndIsQuietAboutAClosedPipe() throws IOException, InterruptedException {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        Process onFullDisk =
                Commands.process(Main.class, "completion").redirectOutput(full).start();
        assertThat(onFullDisk.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("output is incomplete")
                .hasLineCount(1);
        assertThat(onFullDisk.waitFor()).isEqualTo(2);

        Process onPipe = Commands.process(Main.class, "simulate", "etas", "--events=5000", "--out=/dev/stdout")
                .start();
        assertThat(onPipe.getInputStream().read()).isPositive();
        onPipe.getInputStream().close();
        assertThat(onPipe.getErrorStream()).isEmpty();
        assertThat(onPipe.waitFor()).isZero();
    }

    private static PrintWriter fullDisk() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        return new PrintWriter(full, false, StandardCharsets.UTF_8);
    }
}
