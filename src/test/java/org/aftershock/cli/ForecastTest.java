package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.RegionForecastSettings;
import org.aftershock.model.RegionalEtas;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.stage.forecast.RegionalForecaster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastTest {
    @TempDir
    Path folder;

    private Path sequence(String more) throws IOException {
        return Files.writeString(folder.resolve("sequence.csv"), """
                id,time,lat,lon,mag
                main,2020-01-01T00:00:00,0,0,6
                a,2020-01-01T06:00:00,0,0,4
                b,2020-01-01T20:00:00,0,0,3.5
                """ + more);
    }

    private Commands.Result forecast(String more, Object... flags) throws IOException {
        return Commands.run(Stream.concat(
                        Stream.of(
                                "forecast",
                                sequence(more),
                                "--mainshock",
                                "main",
                                "--network",
                                "california",
                                "--model",
                                "bayesian"),
                        Stream.of(flags))
                .toArray());
    }

    @Test
    void usesNothingAfterItsTimeAndShowsWhatThenCame() throws IOException {
        String later = "c,2020-01-02T05:00:00,0.05,0,5.5\nd,2020-01-20T00:00:00,0,0,3\n";
        assertThat(forecast(later, "--at", "2020-01-02", "--json").out())
                .isNotEmpty()
                .isEqualTo(forecast("", "--at", "2020-01-02", "--json").out());
        Commands.Result result = forecast(later, "--at", "2020-01-02", "--report", folder.resolve("f.html"));
        assertThat(result.out()).contains("came", "not a prediction").containsPattern("day +3 .* 1\\R");
        assertThat(result.err()).contains("ANSR-SHALCON is assumed");
        assertThat(folder.resolve("f.html")).content().contains("(1 came)", "not an official advisory");
    }

    @Test
    void badInputIsRefusedOrNamed() throws IOException {
        assertThat(forecast("", "--regime", "japan").err()).startsWith("error").contains("SZ-GENERIC", "CAL-SCSN");
        assertThat(forecast("", "--at", "2019").err()).startsWith("error").contains("before the mainshock");
        assertThat(forecast("", "--at", "2021").err()).contains("the catalog ends 365 days before --at");
        assertThat(forecast("big,2020-01-02T00:00:00,0,0,7\n").err()).contains("a larger event followed", "id big");
        assertThat(forecast("", "--days", 7).err()).contains("--days does not go with --mainshock");
        String coarse = IntStream.range(0, 60)
                .mapToObj(k -> "x" + k + ",19" + (10 + k) + "-01-01T00:00:00,9,9," + (4.5 + k * k / 3000.0) + "\n")
                .collect(Collectors.joining());
        assertThat(forecast(coarse).err()).contains("seems to miss events under M 4.");
    }

    @Test
    void aJobAndTheCommandIssueTheSameForecastFromARunsFit() throws IOException {
        Path run = folder.resolve("run");
        Path catalog = Commands.simulated(folder.resolve("catalog.csv"), 1200);
        List<String[]> events = Files.readAllLines(catalog).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        double largest = events.stream()
                .mapToDouble(cells -> Double.parseDouble(cells[5]))
                .max()
                .orElseThrow();
        Instant end = Instant.parse(events.get(events.size() - 1)[1]).plusSeconds(60);
        Files.writeString(
                catalog, "later," + end.plusSeconds(31200) + ",34.5,-117.5,10,8.5,\n", StandardOpenOption.APPEND);
        assertThat(Commands.succeed(
                                "etas",
                                catalog,
                                "--set",
                                "etas.end=" + end,
                                "--set",
                                "forecast={days: 0.5, catalogs: 600, max_magnitude: 5.2, at: " + end + "}",
                                "--out",
                                run)
                        .out())
                .contains("600 ETAS catalogs", "not a prediction");
        assertThat(run.resolve("report.html")).content().contains("Where events are expected");
        Commands.succeed("forecast", run, "--days", 0.5, "--out", folder.resolve("next"));
        EtasForecast.OutlookRow least =
                Commands.open(run).rows(EtasForecast.OutlookRow.class).get(0);
        String name = "next/" + CsepFiles.name(Time.micros(least.start()));
        assertThat(folder.resolve(name + "-counts.csv")).hasSameTextualContentAs(run.resolve("forecast.csv"));
        List<String[]> rows = Files.readAllLines(folder.resolve(name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows.stream().map(cells -> Integer.parseInt(cells[5])).distinct())
                .containsExactlyElementsOf(IntStream.range(0, 600).boxed().toList());
        assertThat(rows.stream().filter(cells -> !cells[0].isEmpty()).count() / 600.0)
                .isEqualTo(least.mean());
        assertThat(Files.readAllLines(folder.resolve(name + ".dat")).stream()
                        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[8]))
                        .sum())
                .isCloseTo(least.mean(), withinPercentage(0.01));
        assertThat(Commands.run("forecast", run, "--days", 1, "--out", folder, "--set", "catalog.min_magnitude=3")
                        .err())
                .contains("does not use catalog.min_magnitude");
        replacesNoOtherForecastAndBlocksNoRun(run, folder.resolve(name + "-counts.csv"));
        takesNoMagnitudeFromAfterTheFitsEnd(run, end, largest);
    }

    @Test
    void aStatedAlphaIsObeyed() throws IOException {
        Path run = folder.resolve("run");
        Commands.succeed(
                "etas",
                Commands.simulated(folder.resolve("catalog.csv"), 1200),
                "--set",
                "etas.fixed.alpha=0.3",
                "--out",
                run);
        StoredFit fit = StoredFit.of(Commands.open(run));
        RegionalEtas model = fit.forecastModel(fit.events(), 8);

        assertThat(Math.log10(model.productivity(7) / model.productivity(3)) / 4)
                .isCloseTo(0.3, withinPercentage(1e-6));
    }

    private void replacesNoOtherForecastAndBlocksNoRun(Path run, Path table) {
        Path next = folder.resolve("next");
        assertThat(Commands.run("forecast", run, "--days", 1, "--out", next).err())
                .contains("holds another forecast from the same start");
        assertThat(Commands.run("forecast", run, "--days", 0.5, "--set", "seed=9", "--out", next)
                        .err())
                .contains("holds another forecast from the same start");
        Commands.succeed("forecast", run, "--days", 0.5, "--out", next);
        assertThat(table).hasSameTextualContentAs(run.resolve("forecast.csv"));
        assertThat(Commands.run("forecast", run, "--days", 1, "--out", run).err())
                .contains("is the folder of a run");
        assertThat(run).isDirectoryNotContaining("glob:**/aftershock_*");
        assertThat(Commands.run("forecast", run, "--days", 1, "--set", "forecast.days=2", "--out", next)
                        .err())
                .contains("--days and --set forecast.days both");
    }

    private static void takesNoMagnitudeFromAfterTheFitsEnd(Path run, Instant end, double largest) throws IOException {
        StoredFit fit = StoredFit.of(Commands.open(run));
        RegionalForecaster test =
                RegionalForecaster.of(fit, new RegionForecastSettings(1.0, end, 100, null, 1000, null));
        assertThat(test.model().maxMagnitude()).isEqualTo(largest + 1);
        assertThat(test.warnings()).noneMatch(warning -> warning.code() == Problem.LARGER_EVENT_SINCE_FIT);
        assertThat(RegionalForecaster.of(fit, new RegionForecastSettings(1.0, null, 100, null, 1000, null))
                        .warnings())
                .anyMatch(warning -> warning.toString().contains("an M 8.5 has come since"));
    }

    @Test
    void northridgesForecastFromAFileCutAtM4HoldsWhatCame() throws IOException {
        Path cut = Files.writeString(
                folder.resolve("cut.csv"),
                Commands.succeed("convert", RealData.path("catalogs/scedc-2012/1994.catalog.gz"), "--min-magnitude", 4)
                        .out());
        JsonNode week = new ObjectMapper()
                .readTree(Commands.succeed(
                                "forecast",
                                cut,
                                "--mainshock",
                                "1994-01-17",
                                "--at",
                                "1994-01-18T12:31Z",
                                "--network",
                                "california",
                                "--json")
                        .out())
                .at("/forecast/1/bins/1");
        assertThat(week.get("p95minimum").asInt()).isLessThan(18);
        assertThat(week.get("p95maximum").asInt()).isGreaterThan(18);
    }
}
