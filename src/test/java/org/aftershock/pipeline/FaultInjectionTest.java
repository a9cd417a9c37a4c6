package org.aftershock.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.engine.LocalEngine;
import org.aftershock.fdsn.Fetch;
import org.aftershock.files.FaultyStore;
import org.aftershock.files.Location;
import org.aftershock.ingest.Inputs;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.model.Etas;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.pipeline.update.Update;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stops {@code run} and {@code update} at every change to the file system in turn: by a kill, after which nothing more
 * happens, and by a failure, after which their clean-up runs. The folder is checked after every kill. The next run, and
 * the failures, take a run each, so they are tried at every so many changes; {@code -Daftershock.stride=1} tries all.
 */
class FaultInjectionTest {
    private static final int STRIDE = Integer.getInteger("aftershock.stride", 31);
    private static final Job JOB = JobFile.parse("""
                    catalog: {min_magnitude: 2}
                    selections: {gardner-knopoff: {}}
                    bins: {width: 1}
                    update: {keep: 1}
                    """).job(Stages.SCHEMA).withFiles(List.of("/in/catalog.csv"));

    private static final Fetch.Watcher WATCHER = new Fetch.Watcher() {
        @Override
        public void progress(Instant reached, double share, long rows) {}

        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }
    };

    @TempDir
    Path locks;

    private interface Command {
        void on(FaultyStore store) throws IOException;
    }

    private interface Reading {
        Set<Map<String, Integer>> of(FaultyStore store) throws IOException;
    }

    @ParameterizedTest(name = "rename copies: {0}")
    @ValueSource(booleans = {false, true})
    void aStoppedRunLeavesTheOldResultOrTheNewAndTheNextSucceeds(boolean renameCopies) throws IOException {
        stopEverywhere(
                renameCopies,
                store -> run(store, JOB, store.at("/out"), null),
                store -> whole(store, store.at("/out")),
                store -> assertThat(store.at("/out/_staging").exists()).isFalse());
    }

    @ParameterizedTest(name = "rename copies: {0}")
    @ValueSource(booleans = {false, true})
    void aStoppedUpdateLeavesLatestAtTheOldResultOrTheNewAndTheNextSucceeds(boolean renameCopies) throws IOException {
        stopEverywhere(
                renameCopies,
                FaultInjectionTest::update,
                store -> {
                    for (Location run : store.at("/out").list()) {
                        if (run.resolve("manifest.json").exists()) {
                            whole(store, run);
                        }
                    }
                    String latest = new String(store.at("/out/latest").readAll(), UTF_8);
                    return whole(store, store.at("/out/" + latest.strip()));
                },
                store -> assertThat(store.at("/out").list())
                        .filteredOn(entry -> entry.name().endsWith("Z"))
                        .hasSize(1));
    }

    private void stopEverywhere(boolean renameCopies, Command command, Reading result, Command tidy)
            throws IOException {
        FaultyStore before = new FaultyStore(renameCopies, locks);
        writeCatalog(before, 1);
        command.on(before);
        Set<Map<String, Integer>> old = result.of(before);
        writeCatalog(before, 2);
        FaultyStore after = before.copy();
        List<FaultyStore> kills = after.recordKills();
        command.on(after);
        Set<Map<String, Integer>> fresh = result.of(after);
        assertThat(kills).hasSizeGreaterThan(50);
        assertThat(fresh).isNotEqualTo(old);

        Set<Map<String, Integer>> seen = new HashSet<>();
        for (int change = 0; change < kills.size(); change++) {
            List<FaultyStore> stopped = new ArrayList<>(List.of(kills.get(change)));
            if (change % STRIDE == 0) {
                stopped.add(failed(command, before.failingAfter(change)));
            }
            for (FaultyStore store : stopped) {
                assertThat(result.of(store))
                        .as("change " + change)
                        .allMatch(view -> old.contains(view) || fresh.contains(view));
                seen.addAll(result.of(store));
                if (change % STRIDE == 0) {
                    command.on(store);
                    assertThat(result.of(store)).as("after change " + change).isEqualTo(fresh);
                    tidy.on(store);
                }
            }
        }
        assertThat(seen).hasSize(2);
    }

    private static FaultyStore failed(Command command, FaultyStore store) {
        assertThat(catchThrowable(() -> command.on(store))).hasStackTraceContaining("injected fault");
        return store;
    }

    /**
     * A checksum of each file of the result: as Aftershock reads it and, if the folder has a manifest, as a program does
     * that knows nothing of staging folders.
     */
    private static Set<Map<String, Integer>> whole(FaultyStore store, Location folder) throws IOException {
        Output output = Output.open(folder);
        Map<String, Integer> files = new TreeMap<>();
        Map<String, Integer> plain = new TreeMap<>();
        for (String table : output.manifest().rowCounts().keySet()) {
            if (!table.endsWith("changes")) {
                add(output.table(table).files(""), table, files);
                add(new TableFolder(folder.resolve(table)).files(""), table, plain);
            }
        }
        assertThat(Inputs.expand(List.of(folder.toString()), store::at))
                .isEqualTo(output.table("events").files(""));
        Location manifest = folder.resolve("manifest.json");
        if (!manifest.exists() || !new String(manifest.readAll(), UTF_8).endsWith("}\n")) {
            return Set.of(files);
        }
        assertThat(new String(folder.resolve("bins.csv").readAll(), UTF_8).lines())
                .hasSize(1
                        + new TableFolder(folder.resolve("bins"))
                                .rows(BinRow.class)
                                .size());
        return new HashSet<>(List.of(files, plain));
    }

    private static void add(List<Location> files, String table, Map<String, Integer> checksums) throws IOException {
        for (Location file : files) {
            String path = file.toString();
            checksums.put(path.substring(path.lastIndexOf("/" + table + "/")), Arrays.hashCode(file.readAll()));
        }
    }

    private static void writeCatalog(FaultyStore store, long seed) throws IOException {
        try (OutputStream out = store.at("/in/catalog.csv").create()) {
            Etas.DEFAULTS.simulate(seed, OptionalInt.of(60), Events.NONE).writeCsv(out);
        }
    }

    private static Output run(FaultyStore store, Job job, Location folder, Output earlier) throws IOException {
        return Pipeline.runOn(
                job,
                Pipeline.filesOf(job, store::at, folder),
                folder,
                new RunOptions(
                        Stages.BUILT_IN,
                        Set.of("ingest", "select", "stack", "compare"),
                        null,
                        false,
                        earlier,
                        line -> {}),
                scratch -> new LocalEngine());
    }

    private static void update(FaultyStore store) throws IOException {
        Update.run(
                JOB,
                store.at("/out"),
                false,
                store::at,
                Clock.fixed(Instant.EPOCH, ZoneOffset.UTC),
                WATCHER,
                (job, folder, earlier) -> run(store, job, folder, earlier));
    }
}
