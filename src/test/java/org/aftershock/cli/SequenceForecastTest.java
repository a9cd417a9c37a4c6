package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.forecast.SequenceForecastRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequenceForecastTest {
    private static final String HEADER = "id,time,latitude,longitude,depth,mag\n";
    private static final String MAIN = "main,2020-01-01T00:00:00,0,0,10,6\n";
    private static final String TWO = MAIN + "a,2020-01-01T06:00:00,0,0,10,4\nb,2020-01-01T20:00:00,0,0,10,3\n";

    @TempDir
    Path folder;

    private Commands.Result forecast(String rows, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("sequence.csv"), HEADER + rows);
        return Commands.run(Stream.concat(
                        Stream.of("forecast", file, "--mainshock", "main", "--network", "california"), Stream.of(flags))
                .toArray());
    }

    private static JsonNode json(Commands.Result result) throws IOException {
        assertThat(result.status()).as(result.err()).isZero();
        return new ObjectMapper().readTree(result.out());
    }

    /** The words that a reader sees above the last section. */
    private static String forThePublic(Path page) throws IOException {
        String html = Files.readString(page);
        return html.substring(html.indexOf("id=\"section-forecast\""), html.indexOf("id=\"section-for-specialists\""))
                .replaceAll("<[^>]*>", " ");
    }

    @Test
    void aForecastUsesNothingAfterItsTimeAndRepeatsForOneSeed() throws IOException {
        Object[] flags = {"--at", "2020-01-02", "--end", "2020-03-01", "--json"};
        JsonNode first = json(forecast(TWO, flags));
        assertThat(json(forecast(TWO + "c,2020-01-02T05:00:00,0.05,0,10,6.5\n", flags)))
                .isEqualTo(first);
        assertThat(json(forecast(TWO, "--at", "2020-01-02", "--end", "2020-03-01", "--json", "--set", "seed=2")))
                .isNotEqualTo(first);
        JsonNode classic = json(forecast(TWO, "--at", "2020-01-02", "--json", "--model", "bayesian"));
        for (String path : List.of("", "/model", "/model/parameters", "/forecast/0", "/forecast/0/bins/0")) {
            classic.at(path)
                    .fieldNames()
                    .forEachRemaining(name ->
                            assertThat(first.at(path).has(name)).as(name).isTrue());
        }
        // An M 7 is ten times as rare as an M 6, though no simulated catalog of that day may hold one.
        assertThat(first.at("/forecast/0/bins/4/probability").asDouble())
                .isCloseTo(first.at("/forecast/0/bins/3/probability").asDouble() / 10, withinPercentage(15));
    }

    @Test
    void aLargerEventTakesOverAndThePageSaysSoFirstInPlainWords() throws IOException {
        Path page = folder.resolve("f.html");
        String rows = TWO + "<b>big,2020-01-03T00:00:00,0.2,0,10,6.6\nlater,2020-01-05T00:00:00,0.8,0,10,5.2\n";
        Commands.Result result = forecast(rows, "--at", "2020-01-03T01:00", "--report", page);
        assertThat(result.out())
                .startsWith("Aftershocks of M 6.6")
                .containsPattern("id later, \\d+ km outside the circle");
        assertThat(forThePublic(page))
                .containsPattern("^\\S*\\s*Forecast\\s*A larger earthquake has followed")
                .contains("Few aftershocks have been recorded", "within the range")
                .doesNotContain("--", "ETAS", "GLOBAL", "catalog.", "big");
        assertThat(page).content().doesNotContain("<b>big");
        assertThat(forecast(rows, "--at", "2020-01-03T01:00", "--model", "bayesian")
                        .err())
                .contains("a large event lies near the zone", "big");
    }

    @Test
    void aThinOrOddSequenceGetsAForecastThatSaysWhatItRestsOn() throws IOException {
        assertThat(forecast(MAIN).err()).contains("the fit has 0 events", "no background");
        assertThat(forecast(MAIN.replace(",10,", ",480,")).err()).contains("480 km deep");
        assertThat(forecast(TWO + "c,2020-01-02,0,0,9,5.8\nd,2020-01-03,0,0,9,5.6\ne,2020-01-04,0,0,9,5.9\n")
                        .err())
                .contains("as in a swarm");
        Commands.Result unobserved = forecast(TWO, "--at", "2020-02-01", "--json");
        assertThat(unobserved.err()).contains("so that time is simulated");
        assertThat(json(unobserved).at("/forecast/2/bins/0/probability").asDouble())
                .isGreaterThan(1.3
                        * json(forecast(TWO, "--at", "2020-02-01", "--end", "2020-02-01", "--json"))
                                .at("/forecast/2/bins/0/probability")
                                .asDouble());
        Path placeless = Files.writeString(
                folder.resolve("placeless.csv"), "time,mag\n2020-01-01T00:00:00,6\n2020-01-01T03:00:00,4\n");
        assertThat(Commands.run("forecast", placeless, "--mainshock", "2020-01-01")
                        .err())
                .startsWith("error")
                .contains("only 'aftershock fit'");
        assertThat(forecast(TWO, "--model", "generic", "--set", "seed=2").err())
                .startsWith("error")
                .contains("seed is for the model etas");
        assertThat(forecast(TWO, "--model", "etas", "--prior", folder).err())
                .startsWith("error")
                .contains("--regime");
        assertThat(forecast(TWO, "--radius-km", "0").err()).startsWith("error: --radius-km must be");
    }

    @Test
    void fiveHoursAfterNorciaAnM5IsLikelyAndTheRangeHolds() throws IOException {
        JsonNode day = json(Commands.run(
                        "forecast",
                        RealData.path("catalogs/horus.csv.gz"),
                        "--start",
                        2010,
                        "--mainshock",
                        "2016-08-24",
                        "--at",
                        "2016-10-30T12:00Z",
                        "--json"))
                .at("/forecast/0/bins");
        assertThat(day.at("/2/probability").asDouble()).isGreaterThan(0.2);
        assertThat(134)
                .isBetween(
                        day.at("/0/p95minimum").asInt(), day.at("/0/p95maximum").asInt());
    }

    @Test
    void eachUpdateForecastsTheActiveSequencesAndKeepsTheEarlierPages() throws IOException {
        Path file = Files.writeString(
                folder.resolve("events.csv"),
                HEADER + "old,2019-01-01,40,40,10,6\n" + TWO
                        + "../<far>,2020-01-01T12:00:00,30,30,10,5.1\nown,2020-01-01T13:00:00,0.1,0,10,5.2\n");
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                catalog: {files: [events.csv], min_magnitude: 3}
                selections: {gardner-knopoff: {estimators: [power-law]}}
                etas: {enabled: false}
                forecast: {sequences: {min_magnitude: 5}}
                update: {keep: 1}
                """);
        Path out = folder.resolve("out");
        assertThat(Commands.succeed("update", "--job", job, "--out", out).out()).contains("Active sequences");
        Files.writeString(file, "c,2020-01-03T00:00:00,0,0,10,3.3\n", StandardOpenOption.APPEND);
        Commands.succeed("update", "--job", job, "--out", out);
        List<SequenceForecastRow> rows = Commands.open(out.resolve("latest")).rows(SequenceForecastRow.class);
        assertThat(rows.stream().map(SequenceForecastRow::mainshockId).distinct())
                .containsExactly("main", "../<far>");
        try (Stream<Path> kept = Files.walk(out.resolve("forecast-pages"))) {
            assertThat(kept.filter(Files::isRegularFile)).hasSize(2 * 2 * 2);
        }
        assertThat(out.toFile().list((parent, name) -> name.endsWith("Z"))).hasSize(1);
        assertThat(out.resolve("latest/forecast-pages/" + rows.get(0).file() + ".json"))
                .hasContent(Commands.succeed("forecast", file, "--min-magnitude", 3, "--mainshock", "main", "--json")
                        .out());
    }
}
