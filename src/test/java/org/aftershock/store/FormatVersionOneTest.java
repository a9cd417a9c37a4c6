package org.aftershock.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.files.Location;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;
import org.aftershock.selection.SelectionRow;
import org.aftershock.store.parquet.Schema;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folder that the first release wrote from 400 simulated events. It is never made again: every later release must
 * open it as it is, or through a migration that this test then covers.
 */
class FormatVersionOneTest {
    private static final Path KEPT = Path.of("src/test/resources/format-1");

    @TempDir
    Path copy;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(KEPT)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(KEPT.relativize(file).toString()));
            }
        }
    }

    @Test
    void everyTableOpensWithTheRowsThatItsManifestCounts() throws IOException {
        Map<String, List<String>> tables = Commands.tables(copy);
        Map<String, Long> counts = Commands.open(copy).manifest().rowCounts();
        assertThat(counts)
                .containsEntry("events", 400L)
                .containsKeys("links", "mainshocks", "stacks", "estimates", "scaling");
        counts.forEach((table, rows) -> assertThat(tables.get(table)).as(table).hasSize(rows.intValue()));
    }

    @Test
    void noColumnHasBeenRenamedOrDropped() throws IOException {
        Output output = Commands.open(copy);
        for (Class<? extends Record> type : Stages.BUILT_IN.tables()) {
            for (Location file : output.table(type).files("")) {
                TableFolder.scan(
                        file,
                        in -> assertThat(Schema.of(type).parquet().getFields())
                                .containsAll(in.schema().getFields()));
            }
        }
    }

    @Test
    void itsJobItsReportAndItsDeclusteredCatalogCanStillBeMade() throws IOException {
        assertThat(JobFile.parse(Manifest.json(Commands.open(copy).manifest().job()))
                        .job(Stages.SCHEMA)
                        .selections())
                .hasSize(2);
        Commands.succeed("report", copy);
        assertThat(copy.resolve("report.html")).content().contains("ouillon-sornette");
        SelectionRow totals = Commands.open(copy).rows(SelectionRow.class).get(0);
        assertThat(Commands.succeed("convert", copy, "--declustered", totals.selection())
                                .out()
                                .lines()
                                .count()
                        - 1)
                .isEqualTo(totals.events() - totals.triggered());
    }
}
