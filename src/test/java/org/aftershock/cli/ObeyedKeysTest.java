package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.job.JobFile;
import org.aftershock.job.Methods;
import org.aftershock.pipeline.Stages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every key of a job, given to every command that takes --set on a catalog: it is refused, or the command is known to use it. */
class ObeyedKeysTest {
    private static final String READING = "catalog\\.(?!completeness|outages).*";

    private static Stream<String> keys(String path, Object value) {
        return value instanceof Map<?, ?> section
                ? section.entrySet().stream().flatMap(entry -> keys(path + entry.getKey() + ".", entry.getValue()))
                : Stream.of(path.substring(0, path.length() - 1) + "="
                        + String.valueOf(value).replace("=", ": "));
    }

    @Test
    void everyCommandObeysAKeyOrRefusesIt(@TempDir Path folder) {
        List<String> pairs = keys(
                        "",
                        JobFile.defaults()
                                .select(Methods.names(Methods.BUILT_IN.selections()))
                                .estimate(Methods.names(Methods.BUILT_IN.estimators()))
                                .job(Stages.SCHEMA)
                                .resolved())
                .filter(pair -> !pair.matches("(catalog.files|etas.enabled)=.*"))
                .toList();
        assertThat(pairs).hasSizeGreaterThan(120);
        String clusters = "|seed|selections\\.gardner-knopoff\\.(?!method|estimators).*";
        Map.of(
                        "convert",
                        READING,
                        "inspect",
                        "catalog\\..*",
                        "sql",
                        READING,
                        "decluster",
                        "catalog\\.(?!outages).*" + clusters,
                        "recurrence",
                        "catalog\\..*" + clusters,
                        "sequences",
                        READING + clusters,
                        "fit",
                        READING + "|seed|estimators\\.bayesian\\.(prior.*|split_days)",
                        "etas",
                        "(catalog|etas|forecast|bins)\\..*|seed",
                        "forecast",
                        "catalog\\.(?!outages).*|seed",
                        "run",
                        "(?!update\\.).*")
                .forEach((command, used) -> pairs.forEach(pair -> {
                    List<Object> words = new ArrayList<>(List.of(command, folder.resolve("absent.csv"), "--set", pair));
                    words.addAll(
                            command.equals("sql")
                                    ? List.of("SELECT 1")
                                    : command.matches("run|etas")
                                            ? List.of("--out", folder.resolve("out"))
                                            : List.of());
                    words.addAll(command.equals("forecast") ? List.of("--mainshock", "x") : List.of());
                    String key = pair.split("=", 2)[0];
                    Commands.Result result = Commands.run(words.toArray());
                    assertThat(result.err())
                            .as(command + " " + pair)
                            .contains(key.matches(used) ? "absent.csv" : "' does not use " + key + ". ");
                }));
    }

    @Test
    void aRefusalNamesTheKeyThatDoesTheJob() {
        assertThat(Commands.run("fit", "x.csv", "--set", "mainshocks={region: {west: 1, east: 2, south: 1, north: 2}}")
                        .err())
                .contains("mainshocks.region.west", "--region");
        assertThat(Commands.run("decluster", "x.csv", "--set", "selections.reasenberg.xk=0.4")
                        .err())
                .contains("--method");
    }
}
