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
import org.aftershock.contract.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
