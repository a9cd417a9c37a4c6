package org.aftershock.merge;

import static org.aftershock.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.api.Catalog;
import org.aftershock.api.MergeSettings;
import org.aftershock.api.Merging;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Lists;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
    @TempDir
    Path folder;

    @Test
    void itPrintsThePreferredRecordsAndKeepsTheOriginalMagnitudes() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), """
                id,time,latitude,longitude,depth,mag,magType
                1,2020-01-01T00:00:00Z,10,20,5,6.0,Mww
                2,2020-02-01T00:00:00Z,10,20,5,5.0,mb
                """);
        Path second = Files.writeString(folder.resolve("b.csv"), """
                id,time,latitude,longitude,depth,mag,magType
                2,2020-01-01T00:00:02Z,10.1,20,9,5.8,mb
                1,2020-01-15T00:00:00Z,10,20,9,7.0,Ms
                3,2020-01-20T00:00:00Z,10,20,9,3.0,mb
                """);
        Commands.Result converted = succeed("merge", first, second, "--magnitudes", "scordilis-2006");
        assertThat(converted.out().lines())
                .containsExactly(
                        "id,time,latitude,longitude,depth,mag,source,magnitude_type,matched,original_magnitude,original_magnitude_type",
                        "1,2020-01-01T00:00:00.000000Z,10.0,20.0,5.0,6.0,a.csv,Mww,1,6.0,Mww",
                        "1@2,2020-01-15T00:00:00.000000Z,10.0,20.0,9.0,7.01,b.csv,Mw,0,7.0,Ms",
                        "3,2020-01-20T00:00:00.000000Z,10.0,20.0,9.0,3.0,b.csv,mb,0,3.0,mb",
                        "2,2020-02-01T00:00:00.000000Z,10.0,20.0,5.0,5.28,a.csv,Mw,0,5.0,mb");
        assertThat(converted.err())
                .contains(
                        "5 rows read = 4 kept",
                        "1 merged",
                        "outside the range of the relation, 3.5 to 6.2, such as 3 of 3");
        assertThat(succeed("merge", first, second, "--all").out().lines())
                .hasSize(6)
                .contains("2,2020-01-01T00:00:02.000000Z,10.1,20.0,9.0,5.8,b.csv,mb,1,1,false");
        assertThat(Commands.run("merge", first, second, first).err()).contains("a.csv", "twice");
        assertThat(Commands.run("merge", first, Files.writeString(folder.resolve("bare.csv"), "time,lat,lon,mag\n"))
                        .err())
                .contains("no event is left", "bare.csv");
        assertThat(Commands.run("merge", first).err()).contains("2 to 64 sources");
    }

    @Test
    void aRunMergesToTheCommandsRowsForAnyPartitionCount() throws IOException {
        Events truth = Catalog.read(
                        Commands.simulated(folder.resolve("truth.csv"), 8000).toString())
                .events();
        List<Path> copies = Lists.of(2, source -> folder.resolve("agency" + source + ".csv"));
        for (int source = 0; source < 2; source++) {
            try (Writer out = Files.newBufferedWriter(copies.get(source))) {
                CatalogCsv.write(NoisyCopies.REGIONAL.copy(truth, source, 1), out);
            }
        }
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                catalog: {min_magnitude: 2.3, merge: {magnitudes: regression}}
                selections: {ouillon-sornette: {estimators: [omori]}}
                bootstrap: {resamples: 20}
                sensitivity: false
                """);
        List<Map<String, List<String>>> runs = new ArrayList<>();
        for (int partitions : new int[] {1, 7}) {
            Path out = folder.resolve("out" + partitions);
            succeed("run", copies.get(0), copies.get(1), "--job", job, "--partitions", partitions, "--out", out);
            runs.add(Commands.tables(out));
        }
        assertThat(runs.get(1)).isEqualTo(runs.get(0));

        Merging call = Catalog.merge(
                ReadSettings.DEFAULTS.withMinMagnitude(2.3),
                Lists.map(copies, Path::toString),
                MergeSettings.DEFAULTS.withMagnitudes("regression"));
        Events merged = call.merged().events();
        Output out = Commands.open(folder.resolve("out7"));
        assertThat(out.rows(EventRow.class).stream()
                        .map(row -> row.eventId() + " " + row.magnitude())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, merged.size())
                        .mapToObj(i -> merged.ids().get(i) + " " + merged.magnitudes()[i])
                        .sorted()
                        .toList());
        assertThat(out.rows(MergeRows.RecordRow.class)).hasSize((int)
                call.sources().stream().mapToLong(MergeRows.SourceRow::records).sum());
        assertThat(folder.resolve("out7/report.html"))
                .content()
                .contains("Offsets in time", "in that order of priority");
    }
}
