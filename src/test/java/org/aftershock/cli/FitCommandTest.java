package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.RealData;
import org.aftershock.estimate.SimulatedSequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    /** Not through the shared driver of commands, which would start Spark. */
    private static String fit(int status, Path file, String... flags) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Main.run(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        Stream.concat(Stream.of("fit", file.toString()), Stream.of(flags))
                                .toArray(String[]::new)))
                .as(err.toString())
                .isEqualTo(status);
        return (status == 0 ? out : err).toString();
    }

    private static JsonNode json(Path file, String... flags) throws IOException {
        String text = fit(
                0, file, Stream.concat(Stream.of("--json"), Stream.of(flags)).toArray(String[]::new));
        assertThat(text).doesNotContain("NaN").doesNotContain("Infinity");
        return new ObjectMapper().readTree(text);
    }

    private Path file(double... lags) throws IOException {
        return Files.writeString(
                folder.resolve("sequence.csv"),
                Arrays.stream(lags)
                        .mapToObj(lag -> String.format(Locale.ROOT, "%.8f,3\n", lag))
                        .collect(Collectors.joining("", "time,magnitude\n0,6\n", "")));
    }

    /** The Omori-Utsu values are those of Ogata's SAPP. */
    @Test
    void miyagiHasItsPublishedFitAndPosterior() throws IOException {
        JsonNode fit = json(
                RealData.path("catalogs/miyagi2003.csv"),
                "--min-magnitude",
                "2.5",
                "--start-days",
                "0.01",
                "--end-days",
                "18.68");
        BiConsumer<String, String> toItsDigits =
                (path, value) -> assertThat(fit.at(path).doubleValue())
                        .as(path)
                        .isCloseTo(
                                Double.parseDouble(value),
                                within(0.5 * new BigDecimal(value).ulp().doubleValue()));
        Map.of(
                        "/n",
                        "536",
                        "/models/omori-utsu/K",
                        "95.3759",
                        "/models/omori-utsu/c",
                        "0.059600",
                        "/models/omori-utsu/p",
                        "0.974062",
                        "/models/omori-utsu/log_likelihood",
                        "1802.3242",
                        "/models/power-law/p",
                        "0.817408",
                        "/models/power-law/log_likelihood",
                        "1791.1549")
                .forEach(toItsDigits);
        Map.of(
                        "p/low",
                        "0.898",
                        "p/median",
                        "0.988",
                        "p/high",
                        "1.096",
                        "c/low",
                        "0.029",
                        "c/median",
                        "0.068",
                        "c/high",
                        "0.137")
                .forEach((path, value) -> toItsDigits.accept("/posterior/" + path, value));
    }

    @Test
    void theResidualTestPassesOmoriDecayAndRejectsASecondSequenceWithinIt() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] first = SimulatedSequences.omori(random, 40, 0.02, 1.1, 0, 100);
        JsonNode simple = json(file(first), "--start-days", "0");
        assertThat(simple.at("/goodness_of_fit/p_value").doubleValue()).isGreaterThan(0.01);
        assertThat(simple.at("/models/hyperbolic/note").textValue()).contains("no finite integral");
        Path complex = file(DoubleStream.concat(
                        Arrays.stream(first),
                        Arrays.stream(SimulatedSequences.omori(random, 10, 0.02, 1.1, 0, 90))
                                .map(lag -> lag + 10))
                .sorted()
                .toArray());
        assertThat(fit(0, complex)).contains("omori-utsu", "Posterior", "rejected: the law misses");
    }

    @Test
    void theFitEndsAtAShockThatStartsASequenceOfItsOwnUnlessEtasOrTheUserGoesOn() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path file = file(DoubleStream.concat(
                        Arrays.stream(SimulatedSequences.omori(random, 60, 0.02, 1.1, 0, 100)),
                        Arrays.stream(SimulatedSequences.omori(random, 40, 0.02, 1.1, 0, 60))
                                .map(lag -> lag + 40))
                .toArray());
        Files.writeString(file, "40,5.8\n", StandardOpenOption.APPEND);
        JsonNode fit = json(file);
        assertThat(fit.get("end_days").doubleValue()).isCloseTo(40, within(1e-9));
        assertThat(fit.at("/models/omori-utsu/p").doubleValue()).isCloseTo(1.1, within(0.1));
        assertThat(json(file, "--end-days", "100").get("end_days").doubleValue())
                .isEqualTo(100);
        Path page = folder.resolve("fit.html");
        assertThat(fit(0, file, "--etas", "--report", page.toString()))
                .containsSubsequence("ETAS in time", "Decay laws");
        assertThat(page).content().contains("ETAS, in which", "starts a sequence of its own after 40.00 days");
    }

    @Test
    void aLargeSequenceShowsTheProgressOfItsEtasFit() {
        StringWriter err = new StringWriter();
        for (int events : new int[] {1_000_000, 1000}) {
            FitProgress progress = new FitProgress(new PrintWriter(err));
            DoubleStream.of(-5, -2, -3).forEach(found -> progress.pass(events, found));
        }
        assertThat(err.toString().lines()).containsExactly("ETAS fit of 1,000,000 events: pass 3, best ln L -2.00");
    }

    @Test
    void dataThatCannotBeFittedGiveNullsWithTheirReason() throws IOException {
        double[] equal = DoubleStream.generate(() -> 2).limit(30).toArray();
        Map<String, JsonNode> fits = Map.of(
                "fit: 0,",
                json(file()),
                "fit: 1,",
                json(file(1)),
                "same lag",
                json(file(equal)),
                "too few",
                json(file(equal), "--start-days", "5"));
        fits.forEach((reason, fit) -> {
            assertThat(fit.at("/models/omori-utsu/p").isNull()).isTrue();
            assertThat(fit.at("/models/omori-utsu/note").textValue()).contains(reason);
            assertThat(fit.at("/posterior/p/median").isNull()).isTrue();
        });
        assertThat(fit(0, file(1))).contains("No fit: too few aftershocks");
    }

    @Test
    void aFlatRateIsFlaggedInEveryLaw() throws IOException {
        JsonNode fit = json(file(IntStream.rangeClosed(1, 100).asDoubleStream().toArray()));
        assertThat(fit.get("models"))
                .hasSize(8)
                .allSatisfy(model -> assertThat(model.get("note").textValue()).contains("constant rate"));
        assertThat(fit.at("/posterior/p/note").textValue()).contains("no decay");
    }

    @Test
    void aWindowThatMakesNoSenseIsRefused() throws IOException {
        assertThat(fit(2, file(1), "--start-days", "5", "--end-days", "1"))
                .contains("--end-days must be after --start-days");
        assertThat(fit(2, file(1), "--start-days", "NaN")).contains("--start-days must be at least 0");
    }
}
