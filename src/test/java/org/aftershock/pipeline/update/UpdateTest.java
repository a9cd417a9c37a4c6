package org.aftershock.pipeline.update;

import static org.aftershock.Commands.open;
import static org.aftershock.Commands.run;
import static org.aftershock.Commands.succeed;
import static org.aftershock.Commands.tables;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aftershock.Commands;
import org.aftershock.catalog.Time;
import org.aftershock.files.LocalLocation;
import org.aftershock.stage.compare.Changes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
    private static final String HEADER = "id,time,latitude,longitude,depth,mag";
    private static final String ANALYSIS =
            "selections: {gardner-knopoff: {}}\nestimators: {power-law: {start_days: 0.001}}\nbootstrap: {resamples: 20}\n";

    @TempDir
    Path folder;

    @Test
    void updatesFromAServiceThatAddsRevisesDeletesAndFailsEndAsOneFreshRunDoes() throws IOException {
        List<String> all = simulatedRows();
        List<String> served = new CopyOnWriteArrayList<>(all.subList(0, 1300));
        AtomicBoolean down = new AtomicBoolean();
        HttpServer server = serve(served, down);
        try {
            Path job = Files.writeString(
                    folder.resolve("job.yaml"),
                    ANALYSIS + "catalog: {start: 1990-01-01, end: "
                            + time(all.get(1499)).plusSeconds(60) + ", min_magnitude: 2}\n"
                            + "update: {service: 'http://127.0.0.1:"
                            + server.getAddress().getPort() + "', revisit_days: 300, keep: 2, retries: 0}");
            Path out = folder.resolve("out");
            Object[] update = {"update", "--job", job, "--out", out};
            succeed(update);
            Path first = out.resolve("latest").toRealPath();
            Commands.Result idle = succeed(update);
            assertThat(idle.out()).startsWith("Nothing is new");
            assertThat(idle.err()).doesNotContain("Spark");

            served.addAll(all.subList(1300, 1400));
            served.set(1290, served.get(1290).replaceFirst(",[^,]*$", ",5.5"));
            served.remove(1295);
            down.set(true);
            assertThat(run(update).status()).isEqualTo(2);
            assertThat(out.resolve("latest").toRealPath()).isEqualTo(first);
            down.set(false);
            assertThat(succeed(update).out()).contains("100 events added, 1 revised and 1 removed");
            assertThat(open(out.resolve("latest")).rows(Changes.Event.class))
                    .filteredOn(row -> row.change().equals("revised"))
                    .singleElement()
                    .matches(row -> row.magnitude() == 5.5);

            served.addAll(all.subList(1400, 1500));
            served.remove(1350);
            assertThat(succeed(update).out()).contains("100 events added, 0 revised and 1 removed");
            assertThat(first).doesNotExist();
            assertThat(out.toFile().list((parent, name) -> name.endsWith("Z"))).hasSize(2);

            succeed("run", write(folder.resolve("final.csv"), served), "--job", job, "--out", folder.resolve("fresh"));
            Map<String, List<String>> updated = tables(out.resolve("latest"));
            List.of("changes", "event_changes", "estimate_changes").forEach(table -> updated.put(table, List.of()));
            assertThat(updated).isEqualTo(tables(folder.resolve("fresh")));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aWatchedFolderIsRunWhenItsEventsChangeAndAFailedRunLeavesNoTrace() throws IOException {
        List<String> all = simulatedRows();
        Path watched = Files.createDirectory(folder.resolve("in"));
        write(watched.resolve("a.csv"), all.subList(0, 1000));
        Path out = folder.resolve("out");
        Object[] update = {
            "update",
            "--job",
            Files.writeString(folder.resolve("job.yaml"), ANALYSIS + "catalog: {files: in, min_magnitude: 2}"),
            "--out",
            out
        };
        succeed(update);
        Files.move(watched.resolve("a.csv"), watched.resolve("renamed.csv"));
        assertThat(succeed(update).out()).startsWith("Nothing is new");
        write(watched.resolve("b.csv"), List.of(all.get(1000), "x,never,1,1,1,3", "y,never,1,1,1,3"));
        assertThat(run(update).status()).isEqualTo(2);
        assertThat(out.toFile().list((parent, name) -> name.endsWith("Z"))).hasSize(1);

        // A burst just after each of many mainshocks steepens the decay far beyond its interval.
        write(
                watched.resolve("b.csv"),
                all.subList(0, 1000).stream()
                        .map(row -> "late-"
                                + row.replace(
                                                row.split(",", -1)[1],
                                                time(row).plusSeconds(100).toString())
                                        .replaceFirst(",[^,]*$", ",2"))
                        .toList());
        assertThat(succeed(update).out()).contains("1,000 events added");
        assertThat(open(out.resolve("latest")).rows(Changes.Moved.class))
                .anyMatch(row -> row.parameter().equals("p") && row.value() > row.earlierHigh());
    }

    @Test
    void aFailedUpdateKeepsEveryFinishedRunWhenLatestDanglesOrIsMissing() throws IOException {
        List<String> all = simulatedRows();
        Path catalog = folder.resolve("in.csv");
        Path out = folder.resolve("out");
        Path job =
                Files.writeString(folder.resolve("job.yaml"), ANALYSIS + "catalog: {files: in.csv, min_magnitude: 2}");
        List<Path> runs = new ArrayList<>();
        for (int events = 100; events <= 300; events += 100) {
            write(catalog, all.subList(0, events));
            succeed("update", "--job", job, "--out", out);
            runs.add(out.resolve("latest").toRealPath());
        }
        LocalLocation.of(runs.remove(2)).delete();
        write(catalog, List.of(all.get(0), "x,never,1,1,1,3", "y,never,1,1,1,3"));
        for (int turn = 0; turn < 2; turn++) {
            assertThat(run("update", "--job", job, "--out", out).status()).isEqualTo(2);
            assertThat(runs).allMatch(run -> Files.exists(run.resolve("manifest.json")));
            assertThat(out.resolve("latest").toRealPath()).isEqualTo(runs.get(1));
            Files.delete(out.resolve("latest"));
        }
    }

    private List<String> simulatedRows() throws IOException {
        return Files.readAllLines(Commands.simulated(folder.resolve("all.csv"), 1500)).stream()
                .skip(1)
                .map(row -> row.substring(0, row.lastIndexOf(',')))
                .toList();
    }

    private static Path write(Path file, List<String> rows) throws IOException {
        return Files.writeString(file, HEADER + "\n" + String.join("\n", rows) + "\n");
    }

    private static Instant time(String row) {
        return Instant.parse(row.split(",", -1)[1]);
    }

    private static HttpServer serve(List<String> rows, AtomicBoolean down) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Function<String, Instant> asked = name ->
                    Time.parse(exchange.getRequestURI().getQuery().replaceFirst(".*" + name + "=([^&]*).*", "$1"));
            Instant start = asked.apply("starttime");
            Instant end = asked.apply("endtime");
            byte[] reply = rows.stream()
                    .filter(row -> !time(row).isBefore(start) && !time(row).isAfter(end))
                    .map(row -> row + "\n")
                    .collect(Collectors.joining("", HEADER + "\n", ""))
                    .getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(down.get() ? 503 : 200, reply.length);
            exchange.getResponseBody().write(reply);
            exchange.close();
        });
        server.start();
        return server;
    }
}
