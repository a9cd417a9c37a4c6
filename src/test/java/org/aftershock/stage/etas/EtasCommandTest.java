package org.aftershock.stage.etas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.aftershock.Commands;
import org.aftershock.catalog.Time;
import org.aftershock.etas.EtasSettings;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.job.JobFile;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EtasCommandTest {
    @TempDir
    Path folder;

    @Test
    void aJobFitsEtasIfItHasTheSectionOrNamesNoSelection() {
        Map.of(
                        "seed: 2", EtasSettings.Switch.IF_POSSIBLE,
                        "selections: {misd: {}}", EtasSettings.Switch.FALSE,
                        "{selections: {misd: {}}, etas: {}}", EtasSettings.Switch.TRUE,
                        "etas: {enabled: false}", EtasSettings.Switch.FALSE)
                .forEach((yaml, expected) -> assertThat(JobFile.parse(yaml)
                                .job(Stages.SCHEMA)
                                .keys(EtasKeys.class)
                                .etas()
                                .enabled())
                        .isEqualTo(expected));
    }

    @Test
    void aFitIsPrintedVerdictFirstAndCanBeSimulatedAndAnEditedRegionIsNotReused() throws IOException {
        Commands.simulated(folder.resolve("catalog.csv"), 2500);
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "catalog: {files: catalog.csv, min_magnitude: 2, region: area.geojson}");
        String area = "{\"type\": \"Polygon\", \"coordinates\": [[[-125,30],[-110,30],[-110,N],[-125,N],[-125,30]]]}";
        Files.writeString(folder.resolve("area.geojson"), area.replace("N", "36"));
        Commands.Result result = Commands.succeed("etas", "--job", job, "--out", folder.resolve("out"));
        assertThat(result.out().strip()).startsWith("Does the decay depend on magnitude?");
        assertThat(result.err()).contains("outside region");
        Output output = Commands.open(folder.resolve("out"));
        assertThat(output.rows(EtasEventRow.class).stream().map(EtasEventRow::eventId))
                .containsExactlyInAnyOrderElementsOf(output.rows(EventRow.class).stream()
                        .map(EventRow::eventId)
                        .toList());
        assertThat(output.has(BinRow.class)).isFalse();

        Commands.succeed(
                "simulate",
                "etas",
                "--from",
                folder.resolve("out"),
                "--out",
                folder.resolve("again.csv"),
                "--set",
                "limits.allow_supercritical=true");
        double days =
                Time.days(Time.micros(output.rows(EtasSetupRow.class).get(0).end()) - Time.micros(Time.parse("1990")));
        double background = days * output.rows(EtasParameterRow.class).get(0).value();
        assertThat((double) Files.readAllLines(folder.resolve("again.csv")).stream()
                        .filter(line -> line.endsWith(","))
                        .count())
                .isCloseTo(background, within(4 * Math.sqrt(background)));

        Files.writeString(folder.resolve("area.geojson"), area.replace("N", "35"));
        assertThat(Commands.succeed("run", "--job", job, "--until", "ingest", "--out", folder.resolve("out"))
                        .err())
                .doesNotContain("reused");
        assertThat(Commands.run(
                                "simulate",
                                "etas",
                                "--from",
                                folder.resolve("out"),
                                "--out",
                                folder.resolve("again.csv"))
                        .err())
                .contains("holds no ETAS fit");
    }

    @Test
    void aFailedFitRefusesTheEtasCommandAndLeavesADefaultRunStanding() throws IOException {
        Path catalog = Commands.simulated(folder.resolve("catalog.csv"), 150);
        Commands.Result refused = Commands.run("etas", catalog, "--out", folder.resolve("out"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("needs 200 targets");
        assertThat(Commands.succeed("run", catalog, "--out", folder.resolve("out"))
                        .out())
                .contains("ETAS was not fitted", "ouillon-sornette");
        assertThat(Commands.open(folder.resolve("out")).rows(EtasVerdictRow.class))
                .singleElement()
                .matches(row -> row.slope() == null && !row.claimsTrend());
    }
}
