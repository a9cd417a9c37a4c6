package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The USGS's own regression outputs. */
class UsgsForecastsTest {
    private static final Map<String, ReasenbergJones.Evidence> KINDS = Map.of(
            "generic",
            ReasenbergJones.Evidence.GENERIC,
            "seq_spec",
            ReasenbergJones.Evidence.SEQUENCE_SPECIFIC,
            "bayesian",
            ReasenbergJones.Evidence.BAYESIAN);

    private static List<JsonNode> cases() throws IOException {
        List<JsonNode> cases = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(RealData.path("forecasts"), "*.json")) {
            for (Path file : files) {
                cases.add(new ObjectMapper().readTree(file.toFile()));
            }
        }
        return cases;
    }

    private static GenericModel regime(JsonNode given) {
        ToDoubleFunction<String> value = key -> given.get("parameters").get(key).asDouble();
        return GenericModel.REGIMES.stream()
                .filter(known -> known.equals(new GenericModel(
                        known.name(),
                        value.applyAsDouble("a"),
                        value.applyAsDouble("sigma0"),
                        value.applyAsDouble("sigma1"),
                        value.applyAsDouble("b"),
                        value.applyAsDouble("p"),
                        value.applyAsDouble("c"))))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isCalifornian(JsonNode given) {
        return given.at("/parameters/Mcat").asDouble() == 3;
    }

    private static void check(JsonNode bin, double probability, ToIntFunction<String> count) {
        assertThat(probability).isCloseTo(bin.get("probability").asDouble(), withinPercentage(0.4));
        for (String name : bin.has("median") ? List.of("median", "p95minimum", "p95maximum") : List.<String>of()) {
            assertThat((double) count.applyAsInt(name))
                    .isCloseTo(
                            bin.get(name).asDouble(),
                            within(1 + 0.006 * bin.get(name).asDouble()));
        }
    }

    private static List<JsonNode> bins(JsonNode window) {
        return Stream.concat(window.get("bins").valueStream(), Stream.of(window.get("aboveMainshockMag")))
                .toList();
    }

    @Test
    void everyForecastMatches() throws IOException {
        int probabilities = 0;
        for (JsonNode given : cases()) {
            ReasenbergJones model = new ReasenbergJones(
                    regime(given),
                    (given.at("/parameters/F").asDouble() == 1 ? Detection.CALIFORNIA : Detection.WORLD)
                            .from(given.at("/parameters/Mcat").asDouble()),
                    given.at("/mainshock/mag").asDouble(),
                    given.get("data_end_days").asDouble(),
                    given.get("n_fit").asInt(),
                    ReasenbergJones.Evidence.GENERIC);
            for (Map.Entry<String, JsonNode> forecast : given.get("forecasts").properties()) {
                for (JsonNode window : forecast.getValue().get("forecast")) {
                    ToDoubleFunction<String> lag = key -> (window.get(key).asLong()
                                    - given.at("/mainshock/time").asLong())
                            / 86_400e3;
                    for (JsonNode bin : bins(window)) {
                        CountDistribution counts = model.by(KINDS.get(forecast.getKey()))
                                .counts(
                                        bin.get("magnitude").asDouble(),
                                        lag.applyAsDouble("timeStart"),
                                        lag.applyAsDouble("timeEnd"));
                        check(
                                bin,
                                counts.probability(),
                                name -> counts.fractile(Map.of("median", 0.5, "p95minimum", 0.025, "p95maximum", 0.975)
                                        .get(name)));
                        probabilities++;
                    }
                }
            }
        }
        assertThat(probabilities).isEqualTo(66 * 24);
    }

    @Test
    void southNapaAndGorkhaMatchFromTheirEventsThroughTheCommand(@TempDir Path folder) throws IOException {
        int matched = 0;
        for (JsonNode given : cases().stream()
                .filter(each -> each.at("/mainshock/id").asText().matches("nc72282711|us20002926"))
                .toList()) {
            JsonNode main = given.get("mainshock");
            String id = main.get("id").asText();
            Path file = Files.writeString(
                    folder.resolve(id + ".csv"),
                    Files.readString(RealData.path("forecasts/" + id + ".csv"))
                            + String.join(
                                    ",",
                                    id,
                                    Instant.ofEpochMilli(main.get("time").asLong())
                                            .toString(),
                                    main.get("mag").asText(),
                                    main.get("lat").asText(),
                                    main.get("lon").asText(),
                                    "10\n"));
            for (Map.Entry<String, JsonNode> forecast : given.get("forecasts").properties()) {
                JsonNode theirs = forecast.getValue();
                JsonNode ours = new ObjectMapper()
                        .readTree(Commands.succeed(
                                        "forecast",
                                        file,
                                        "--mainshock",
                                        id,
                                        "--at",
                                        Instant.ofEpochMilli(
                                                theirs.get("creationTime").asLong()),
                                        "--regime",
                                        regime(given).name(),
                                        "--network",
                                        isCalifornian(given) ? "california" : "world",
                                        "--model",
                                        Names.of(KINDS.get(forecast.getKey())),
                                        "--json")
                                .out());
                for (String same : List.of(
                        "/creationTime",
                        "/expireTime",
                        "/nextForecastTime",
                        "/advisoryTimeFrame",
                        "/observations/1",
                        "/observations/2",
                        "/fractileProbabilities",
                        "/model/name",
                        "/model/parameters/a",
                        "/model/parameters/regionCenterLat",
                        "/model/parameters/regionRadius",
                        "/forecast/1/timeStart")) {
                    assertThat(ours.at(same))
                            .as(id + same + " at " + given.get("data_end_days"))
                            .isEqualTo(theirs.at(same));
                }
                for (int k = 0; k < 24; k++) {
                    JsonNode own = bins(ours.get("forecast").get(k / 6)).get(k % 6);
                    check(
                            bins(theirs.get("forecast").get(k / 6)).get(k % 6),
                            own.get("probability").asDouble(),
                            name -> own.get(name).asInt());
                }
                matched++;
            }
        }
        assertThat(matched).isEqualTo(26);
    }

    /** The USGS's own ETAS code gave these for the next week, in its circle: the median from M 3 up, and the chances of M 5 and 6. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nc72282711 | 2014-08-24T10:20:44.070Z | 6.02 | 38.2152 | -122.3123 | 7 | CAL-NCSS | | 0 | 0.0044 | 0.00045
            us20002926 | 2015-04-25T06:11:25.950Z | 7.8 | 28.2305 | 84.7314 | 7 | ANSR-DEEPCON | | 98 | 0.58 | 0.095
            ridgecrest-first-day | 2019-07-06T03:19:53.040Z | 7.1 | 35.77 | -117.599 | 1 | CAL-SCSN | 60 | 228 | 0.83 | 0.20
            """)
    void etasMatchesInTheUsgsCircle(
            String file,
            Instant time,
            double magnitude,
            double latitude,
            double longitude,
            int days,
            String regime,
            Double radiusKm,
            int median,
            double five,
            double six) {
        Events.Builder mainshock = new Events.Builder();
        mainshock.add("main", Time.micros(time), latitude, longitude, 10, magnitude);
        Events listed = Catalog.read(RealData.path("forecasts/" + file + ".csv").toString())
                .events();
        Events all =
                Events.concat(List.of(mainshock.build(), listed.where(i -> listed.times()[i] > Time.micros(time))));
        long issued = Time.micros(time) + days * Time.MICROS_PER_DAY;
        Detection network = regime.startsWith("CAL") ? Detection.CALIFORNIA : Detection.WORLD;
        AftershockZone circle =
                radiusKm == null ? AftershockZone.of(all, 0, issued, network) : AftershockZone.about(all, 0, radiusKm);
        // Its settings have no scatter, and up to 3,000 targets.
        for (SequenceEtas.Scatter scatter :
                List.of(new SequenceEtas.Scatter(0.01, 0, 3000), SequenceEtas.Scatter.REAL)) {
            SequenceForecast forecast = new SequenceEtas.Forecaster(EtasPrior.regime(regime), 1000.0, 1, scatter)
                    .issue(
                            new ObservedCatalog(circle.between(all, -Time.FOREVER, issued), all.times()[0], issued),
                            0,
                            issued,
                            network);
            CountDistribution felt = forecast.counts(SequenceForecast.WEEK, 3);
            double[] chances = {
                forecast.counts(SequenceForecast.WEEK, 5).probability(),
                forecast.counts(SequenceForecast.WEEK, 6).probability()
            };
            System.out.printf(
                    "%s, %s: %d (%d to %d), %.3g, %.3g%n",
                    file,
                    scatter,
                    felt.fractile(0.5),
                    felt.fractile(0.025),
                    felt.fractile(0.975),
                    chances[0],
                    chances[1]);
            assertThat((double) felt.fractile(0.5)).isCloseTo(median, within(0.25 * median));
            assertThat(List.of(chances[0] / five, chances[1] / six))
                    .allSatisfy(ratio -> assertThat(ratio).isBetween(1 / 1.5, 1.5));
        }
    }
}
