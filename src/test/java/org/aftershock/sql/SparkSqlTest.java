package org.aftershock.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.contract.UserError;
import org.aftershock.pipeline.Aftershock;
import org.aftershock.pipeline.Results;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkSqlTest {
    private static final String JOB =
            "{catalog: {min_magnitude: 2%s}, selections: {gardner-knopoff: {}}, estimators: {omori: {}}, bootstrap: {resamples: 0}, sensitivity: false}";

    @TempDir
    Path folder;

    private final SparkSession spark = Commands.spark();

    @Test
    void theSourceGivesMechanismsOnRequest(@TempDir Path own) throws IOException {
        String file = Files.writeString(
                        own.resolve("a.csv"),
                        "time,lat,lon,mag,strike,dip,rake\n2006-01-01T00:00:00Z,1,2,5,10,45,-90\n")
                .toString();
        assertThat(Commands.spark().read().format("aftershock").load(file).columns())
                .endsWith("updated");
        assertThat(Commands.spark()
                        .read()
                        .format("aftershock")
                        .option("mechanisms", true)
                        .load(file)
                        .select("strike", "dip", "rake", "faulting")
                        .first()
                        .mkString(" "))
                .isEqualTo("10.0 45.0 -90.0 normal");
    }

    @Test
    void aFileADatasetTheDataSourceAndAQueryGiveTheSameTablesAndReuseTheirStages() throws IOException {
        Path file = Commands.simulated(folder.resolve("catalog.csv"), 1500);
        Aftershock.on(spark)
                .until("stack")
                .run(
                        JOB.formatted(", files: '" + file + "'"),
                        folder.resolve("file").toString());
        Map<String, List<String>> expected = Commands.tables(folder.resolve("file"));
        Dataset<Row> events =
                spark.read().option("header", true).option("inferSchema", true).csv(file.toString());
        List<String> steps = new ArrayList<>();
        Aftershock aftershock = Aftershock.on(spark).until("stack").withProgress(steps::add);

        aftershock.run(
                events.repartition(200),
                JOB.formatted(""),
                folder.resolve("dataset").toString());
        assertThat(Commands.tables(folder.resolve("dataset"))).isEqualTo(expected);
        for (int partitions : new int[] {1, 8}) {
            steps.clear();
            aftershock.run(
                    events.repartition(partitions),
                    JOB.formatted(""),
                    folder.resolve("dataset").toString());
            assertThat(steps).hasSize(3).allMatch(step -> step.contains("reused"));
        }

        spark.read().format("aftershock").load(file.toString()).createOrReplaceTempView("quakes");
        aftershock.run(
                JOB.formatted(", query: SELECT * FROM quakes"),
                folder.resolve("query").toString());
        assertThat(Commands.tables(folder.resolve("query"))).isEqualTo(expected);
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
    }

    @Test
    void unitsAndTheShareOfRejectsAreThoseOfTheWholeTableAndAnUnusedCellIsNotRead() throws IOException {
        Dataset<Row> events = spark.sql(
                "SELECT timestamp_seconds(1e9 + id * 1000) AS time, if(id < 10, 99, 35) AS lat, -117d AS lon,"
                        + " if(id < 600, 500d, 9000d) AS depth, cast(2.6 AS float) AS mag, if(id = 50, repeat('x', 3000000), '') AS `a``.b` FROM range(0, 2000, 1, 20)");
        Results results = Aftershock.on(spark)
                .until("ingest")
                .run(
                        events,
                        "catalog: {min_magnitude: 2.6}",
                        folder.resolve("out").toString());
        assertThat(results.table("events")
                        .selectExpr("count(*)", "min(depth_km)", "max(depth_km)")
                        .first())
                .hasToString("[1990,0.5,9.0]");
        assertThat(results.table("rejects").count()).isEqualTo(10);
        assertThatThrownBy(() -> Aftershock.on(spark)
                        .run(events.drop("lat"), "", folder.resolve("out").toString()))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("no column for the latitude");
    }

    @Test
    void theDataSourceObeysOrRefusesItsOptionsPrunesColumnsAndLeavesRepeatsIn() throws IOException {
        String file = Files.writeString(
                        folder.resolve("a.csv"),
                        "id,time,lat,lon,mag,type\na,2020-01-01 09:00,35,139,3,earthquake\na,2020-01-01 09:00,35,139,3.1,earthquake\nb,2020-01-02 09:00,35,139,4,explosion\nc,2020-01-03 09:00,35,139,1,earthquake\n")
                .toString();
        Dataset<Row> times = spark.read()
                .format("aftershock")
                .option("catalog.time_zone", "Asia/Tokyo")
                .option("min_magnitude", 2)
                .load(file)
                .selectExpr("unix_seconds(time)");
        assertThat(times.collectAsList()).map(row -> row.getLong(0)).containsExactly(1_577_836_800L, 1_577_836_800L);
        assertThat(times.queryExecution().executedPlan().toString())
                .contains("aftershock time")
                .doesNotContain("latitude");
        assertThatThrownBy(() ->
                        spark.read().format("aftershock").option("minmag", 2).load(file))
                .hasMessageContaining("min_magnitude");
        Files.writeString(Path.of(file), "d,x,1,1,1,\ne,x,1,1,1,\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> spark.read().format("aftershock").load(file).count())
                .hasStackTraceContaining("2 of 6 rows cannot be read");
    }

    @Test
    void anOptionMayBeSpeltAsSparksAreAndNoRefusalSpeaksOfTheCommandLine() throws IOException {
        String file = Files.writeString(folder.resolve("a.csv"), "time,lat,lon,mag\n2020-01-01 09:00,35,139,3\n")
                .toString();
        Function<Map<String, String>, Dataset<Row>> load =
                options -> spark.read().format("aftershock").options(options).load(file);
        assertThat(load.apply(Map.of("timeZone", "Asia/Tokyo"))
                        .selectExpr("unix_seconds(time)")
                        .first()
                        .getLong(0))
                .isEqualTo(1_577_836_800L);
        assertThatThrownBy(() -> load.apply(Map.of("timeZone", "Asia/Tokyo", "time_zone", "UTC")))
                .hasMessageContaining("two spellings");
        assertThatThrownBy(() -> load.apply(Map.of("header", "true")))
                .hasMessageStartingWith("The option header")
                .hasMessageNotContaining("--set");
        Files.writeString(Path.of(file), "time,lat,lon,size\n2020-01-01 09:00,35,139,3\n");
        assertThatThrownBy(() -> load.apply(Map.of()))
                .hasMessageContaining("the option columns = '{")
                .hasMessageNotContaining("--set");
    }

    @Test
    void aTableMadeBySqlIsReadWithItsOptionsAndDroppedWithoutItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "time,lat,lon,mag\n2020-01-01 09:00,35,139,3\n");
        String source = " USING aftershock TBLPROPERTIES (agency 'JMA') OPTIONS (path '" + file + "', ";
        try {
            spark.sql("CREATE TABLE tokyo" + source + "timeZone 'Asia/Tokyo')");
            spark.sql("CREATE TABLE misspelt" + source + "zone 'Asia/Tokyo')");
            assertThat(spark.sql("SELECT unix_seconds(time) FROM tokyo").first().getLong(0))
                    .isEqualTo(1_577_836_800L);
            assertThatThrownBy(() -> spark.table("misspelt").count()).hasMessageContaining("zone is not a known key");
        } finally {
            spark.sql("DROP TABLE IF EXISTS tokyo");
            spark.sql("DROP TABLE IF EXISTS misspelt");
        }
        assertThat(file).exists();
    }

    @Test
    void theCommandTellsOfASessionThatWasGivenAnotherZoneThanUtc() {
        assertThat(Commands.succeed("sql", "src/test/resources/format-1", "SELECT 1")
                        .err())
                .contains("spark.sql.session.timeZone is set to Asia/Kathmandu");
    }

    @Test
    void anUpdateByQueryRunsOnlyWhenTheRowsChange() throws IOException {
        String rows =
                "SELECT timestamp_seconds(1e9 + id * 1000) AS time, 35 AS lat, 20 AS lon, 3 AS mag FROM range(0, %d, 1, %d)";
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{catalog: {query: SELECT * FROM live}, selections: {gardner-knopoff: {}}}");
        List<String> printed = new ArrayList<>();
        for (int[] table : new int[][] {{5, 1}, {5, 3}, {6, 1}}) {
            spark.sql(rows.formatted(table[0], table[1])).createOrReplaceTempView("live");
            printed.add(Commands.succeed("update", "--job", job, "--out", folder.resolve("runs"))
                    .out());
        }
        assertThat(printed.get(1)).contains("Nothing is new");
        assertThat(printed.get(2)).contains("1 events added");
    }

    @Test
    void theCommandPrintsSafeCsvAndTheFunctionsHaveTheirClosedForms() throws IOException {
        Path file =
                Files.writeString(folder.resolve("it's.csv"), "id,time,lat,lon,mag\n=a,2020-01-01T00:00:00Z,0,1,6\n");
        String[] cells = Commands.succeed(
                        "sql",
                        file,
                        "SELECT event_id, time, distance_km(0, 0.0, latitude, longitude), log10_proximity(365.25, 10, magnitude, 1, 1.6), window_km('gardner-knopoff', magnitude),"
                                + " window_days('uhrhammer', 6), distance_km(0, 0, 0, depth_km) FROM events",
                        "--csv")
                .out()
                .lines()
                .toList()
                .get(1)
                .split(",", -1);
        assertThat(cells).startsWith("'=a", "2020-01-01T00:00:00.000000Z").endsWith("");
        assertThat(Stream.of(cells)
                        .skip(2)
                        .limit(4)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {111.195, -4.4, 53.186, 93.691}, within(1e-3));
    }

    @Test
    void aWrongQueryGetsItsReasonAndWhatExistsWithNoTrace() {
        Path run = Path.of("src/test/resources/format-1");
        Map.of(
                        "SELECT size FROM bins", "bins has selection, bin_low",
                        "SELECT * FROM nowhere", "Other tables: accounting",
                        "SELECT * FROM events WHERE (", "PARSE_SYNTAX_ERROR",
                        "SELECT cast(event_id || 'x' AS int) FROM events", "CAST_INVALID_INPUT",
                        "SELECT window_km('gk', magnitude) FROM events", "no window 'gk'",
                        "DROP TABLE events", "must only read")
                .forEach((query, words) -> {
                    Commands.Result result = Commands.run("sql", run, query, "--csv");
                    assertThat(result.status()).as(result.err()).isEqualTo(2);
                    assertThat(result.err()).contains(words).doesNotContain("\tat ");
                    assertThat(result.out()).isEmpty();
                });
    }
}
