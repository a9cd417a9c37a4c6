package org.aftershock.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aftershock.Commands;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.example.DecayByMagnitude;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AftershockTest {
    @TempDir
    Path folder;

    @Test
    void aDatasetGivesTheSameEstimatesAsItsFileAndTheSessionIsLeftAsItWas() throws IOException {
        SparkSession spark = Commands.spark();
        Path file = Commands.simulated(folder.resolve("catalog.csv"), 3000);
        Dataset<Row> events = spark.read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(file.toString())
                .repartition(3);
        String settings = spark.conf().getAll().toString();
        List<Row> found = DecayByMagnitude.measure(
                        spark, events, folder.resolve("r[1]").toString())
                .collectAsList();
        assertThat(spark.conf().getAll().toString()).isEqualTo(settings);
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();

        Commands.succeed(
                "run",
                file,
                "--min-magnitude",
                2,
                "--select",
                "gardner-knopoff",
                "--estimate",
                "omori",
                "--out",
                folder.resolve("cli"));
        List<Double> expected = Commands.open(folder.resolve("cli")).rows(Estimate.class).stream()
                .filter(row -> row.parameter().equals("p"))
                .map(Estimate::value)
                .toList();
        assertThat(found.stream().map(row -> row.<Double>getAs("value")).toList())
                .isEqualTo(expected)
                .anyMatch(Objects::nonNull);
    }

    @Test
    void sparkReadsEveryTableWithOddNamesAndAncientTimes() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.csv"),
                "id,time,lat,lon,mag\na,1107-02-12T03:00:00Z,45,26,7\nb,1107-02-13T03:00:00Z,45,26,5\n");
        String job = "{catalog: {files: '" + file
                + "', min_magnitude: 5}, selections: {'7': {method: ouillon-sornette}, '</script>_é %=:': {method: gardner-knopoff}}}";
        List<String> steps = new ArrayList<>();
        Aftershock.on(Commands.spark())
                .withProgress(steps::add)
                .until("ingest")
                .run(job, folder.resolve("out").toString());
        assertThat(steps).singleElement().asString().contains("2 kept");
        Results results =
                Aftershock.on(Commands.spark()).run(job, folder.resolve("out").toString());
        assertThat(results.table("stacks")
                        .select("selection", "bin_low", "lag_days")
                        .collectAsList())
                .map(Row::toString)
                .containsExactlyInAnyOrder("[7,7.0,1.0]", "[</script>_é %=:,7.0,1.0]");
        assertThat(results.table("events")
                        .selectExpr("min(unix_micros(time))")
                        .first()
                        .getLong(0))
                .isEqualTo(Time.micros(Instant.parse("1107-02-12T03:00:00Z")));
        for (String table : results.tableNames()) {
            assertThat((long) results.table(table).collectAsList().size())
                    .as(table)
                    .isEqualTo(Commands.open(folder.resolve("out"))
                            .manifest()
                            .rowCounts()
                            .get(table));
        }
    }

    @Test
    void aFaultFoundInATaskReachesTheCallerAsAUserError() throws IOException {
        Path file = Files.writeString(folder.resolve("empty.csv"), "");
        assertThatThrownBy(() -> Aftershock.on(Commands.spark())
                        .run(
                                "catalog: {files: '" + file + "'}",
                                folder.resolve("out").toString()))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("empty.csv");
    }
}
