package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.estimate.SimulatedSequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers and warnings that a newcomer sees with default settings. */
class BelievableDefaultsTest {
    @TempDir
    Path folder;

    @Test
    void italyHasAFewStepsOfCompletenessWithAnOrdinaryBAndTheAdviceDrawsNoWarning() throws IOException {
        Path italy = RealData.path("catalogs/horus.csv.gz");
        JsonNode found = new ObjectMapper()
                .readTree(Commands.succeed("inspect", italy, "--json").out());
        assertThat(found.get("completeness").size()).isBetween(3, 10);
        assertThat(found.at("/b_above_completeness/b").asDouble()).isBetween(0.88, 1.15);
        assertThat(Commands.succeed("inspect", italy, "--min-magnitude", 2.5).err())
                .contains("less complete than stated");
        assertThat(Commands.succeed(Stream.concat(
                                        Stream.of("inspect", italy),
                                        Stream.of(found.get("advice").asText().split(" ")))
                                .toArray())
                        .err())
                .doesNotContain("less complete");
    }

    @Test
    void aCutUnderTheSmallestMagnitudeLeavesBAloneAndASimulationHasNoDuplicates() throws IOException {
        Commands.Result result = Commands.succeed(
                "inspect", Commands.simulated(folder.resolve("catalog.csv"), 5000), "--min-magnitude", 1, "--json");
        assertThat(new ObjectMapper().readTree(result.out()).at("/b/b").asDouble())
                .isCloseTo(1.08, within(0.05));
        assertThat(result.err()).contains("no event under 2.0").doesNotContain("duplicates", "less complete");
    }

    @Test
    void aDepthLimitOnACatalogWithoutDepthsIsRefusedByName() throws IOException {
        Path catalog = Files.writeString(
                folder.resolve("catalog.csv"),
                "time,lat,lon,mag\n2020-01-01T00:00:00,35,-117,5\n2020-01-02T00:00:00,35,-117,3\n");
        assertThat(Commands.run(
                                "run",
                                catalog,
                                "--select",
                                "gardner-knopoff",
                                "--set",
                                "mainshocks.max_depth_km=30",
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("mainshocks.max_depth_km is set, but the catalog gives no depths");
    }

    @Test
    void lagsInSecondsAreNotTakenForDaysAndTheAdviceMendsThem() throws IOException {
        String lags = Arrays.stream(SimulatedSequences.omori(new SplittableRandom(1), 20, 0.01, 1, 0, 18))
                .mapToObj(days -> Double.toString(86_400 * days))
                .collect(Collectors.joining("\n"));
        assertThat(Commands.run("fit", Files.writeString(folder.resolve("a.csv"), "time\n" + lags))
                        .err())
                .contains("error", "heading seconds");
        assertThat(new ObjectMapper()
                        .readTree(Commands.succeed(
                                        "fit", Files.writeString(folder.resolve("a.csv"), "seconds\n" + lags), "--json")
                                .out())
                        .get("end_days")
                        .asDouble())
                .isBetween(15.0, 18.0);
    }

    @Test
    void laquilaHasNoPinnedPosteriorAndOneAdviceUnderWhichBothFitsAgree() throws IOException {
        Path sequence = Files.writeString(
                folder.resolve("aquila.csv"),
                Commands.succeed(
                                "convert",
                                RealData.path("catalogs/horus.csv.gz"),
                                "--region=13,13.8,42,42.7",
                                "--start=2009-04-06",
                                "--end=2010-04-06")
                        .out());
        Commands.Result first = Commands.succeed("fit", sequence, "--json");
        assertThat(new ObjectMapper()
                        .readTree(first.out())
                        .at("/posterior/p/median")
                        .isNull())
                .isTrue();
        String[] advice = first.err()
                .replaceFirst("(?s).*Use (--min-magnitude \\S+ --start-days [\\d.]+),.*", "$1")
                .split(" ", -1);
        Commands.Result second = Commands.succeed(Stream.concat(Stream.of("fit", sequence, "--json"), Stream.of(advice))
                .toArray());
        assertThat(second.err()).doesNotContain("probably missing");
        JsonNode fit = new ObjectMapper().readTree(second.out());
        assertThat(fit.at("/models/omori-utsu/p").asDouble())
                .isBetween(
                        fit.at("/posterior/p/low").asDouble(),
                        fit.at("/posterior/p/high").asDouble());
    }
}
