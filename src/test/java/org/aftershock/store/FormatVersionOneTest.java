package org.aftershock.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.catalog.Time;
import org.aftershock.files.Location;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;
import org.aftershock.selection.SelectionRow;
import org.aftershock.store.parquet.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two folders of format version 1. The first release wrote {@code format-1} from 400 simulated events, and release
 * 70409f6 wrote {@code format-1-etas} from 700, with an ETAS fit and a forecast. Neither is ever made again: every later
 * release must open them as they are, or through a migration that this test then covers.
 */
class FormatVersionOneTest {
    private static final String FIRST = "format-1";
    private static final String WITH_ETAS = "format-1-etas";

    @TempDir
    Path folder;

    private Path copy(String name) throws IOException {
        Path kept = Path.of("src/test/resources");
        try (Stream<Path> files = Files.walk(kept.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(kept.relativize(file).toString()));
            }
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({FIRST + ",400", WITH_ETAS + ",700"})
    void everyTableOpensWithTheRowsThatItsManifestCounts(String name, long events) throws IOException {
        Path copy = copy(name);
        Map<String, List<String>> tables = Commands.tables(copy);
        Map<String, Long> counts = Commands.open(copy).manifest().rowCounts();
        assertThat(counts)
                .containsEntry("events", events)
                .containsKeys("links", "mainshocks", "stacks", "estimates", "scaling");
        counts.forEach((table, rows) -> assertThat(tables.get(table)).as(table).hasSize(rows.intValue()));
    }

    @ParameterizedTest
    @ValueSource(strings = {FIRST, WITH_ETAS})
    void noColumnHasBeenRenamedOrDropped(String name) throws IOException {
        Output output = Commands.open(copy(name));
        for (Class<? extends Record> type : Stages.BUILT_IN.tables()) {
            for (Location file : output.table(type).files("")) {
                TableFolder.scan(
                        file,
                        in -> assertThat(Schema.of(type).parquet().getFields())
                                .containsAll(in.schema().getFields()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({FIRST + ",2,ouillon-sornette", WITH_ETAS + ",1,Where events are expected"})
    void itsJobItsReportAndItsDeclusteredCatalogCanStillBeMade(String name, int selections, String words)
            throws IOException {
        Path copy = copy(name);
        assertThat(JobFile.commonKeys(Commands.open(copy).manifest()).catalog().minMagnitude())
                .isEqualTo(2);
        assertThat(JobFile.parse(Manifest.json(Commands.open(copy).manifest().job()))
                        .job(Stages.SCHEMA)
                        .selections())
                .hasSize(selections);
        Commands.succeed("report", copy);
        assertThat(copy.resolve("report.html")).content().contains(words);
        SelectionRow totals = Commands.open(copy).rows(SelectionRow.class).get(0);
        assertThat(Commands.succeed("convert", copy, "--declustered", totals.selection())
                                .out()
                                .lines()
                                .count()
                        - 1)
                .isEqualTo(totals.events() - totals.triggered());
    }

    @Test
    void sqlReadsTheFitAndTheForecast() throws IOException {
        String query = "SELECT targets, median FROM etas_setup, forecast WHERE magnitude = 2";
        assertThat(Commands.succeed("sql", copy(WITH_ETAS), query, "--csv").out())
                .isEqualTo("targets,median\n604,28\n");
    }

    /** The run's own table has a median of 28 events, from 100 catalogs that start at its {@code catalog.end}. */
    @Test
    void itsFitForecastsTheWeekAsItsRunDid() throws IOException {
        Path next = folder.resolve("next");
        Commands.succeed("forecast", copy(WITH_ETAS), "--days", 7, "--out", next);
        String name = CsepFiles.name(Time.micros(Instant.parse("1990-06-20T00:00:00Z")));
        String[] least =
                Files.readAllLines(next.resolve(name + "-counts.csv")).get(1).split(",", -1);
        assertThat(least)
                .startsWith("1990-06-20T00:00:00Z", "1990-06-27T00:00:00Z", "2.0")
                .endsWith("100");
        assertThat(Integer.parseInt(least[5])).isCloseTo(28, within(5));
    }

    @Test
    void itsSequencesServeAsAPrior() throws IOException {
        Path sequence = Files.writeString(
                folder.resolve("sequence.csv"),
                "id,time,lat,lon,mag\nmain,1991-01-01T00:00:00,35,-117,5\na,1991-01-01T06:00:00,35,-117,3\n");
        assertThat(Commands.succeed(
                                "forecast",
                                sequence,
                                "--mainshock",
                                "main",
                                "--prior",
                                copy(WITH_ETAS),
                                "--set",
                                "catalog.completeness=3")
                        .out())
                .containsIgnoringWhitespaces("51 sequences of M 3.0 to 4.6");
    }

    /** That release gave a branching ratio of 0.504. */
    @Test
    void itsFitSimulatesACatalogOfLikeSize() throws IOException {
        Path catalog = folder.resolve("again.csv");
        assertThat(Commands.succeed("simulate", "etas", "--from", copy(WITH_ETAS), "--out", catalog)
                        .out())
                .contains("branching ratio 0.50", "until 1990-06-20");
        assertThat(Files.readAllLines(catalog)).hasSizeBetween(500, 1000);
    }
}
