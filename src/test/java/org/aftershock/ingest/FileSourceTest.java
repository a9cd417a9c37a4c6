package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.LocalLocation;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A worker's own copy of an input is played by a file that changes once the driver has looked at it. */
class FileSourceTest {
    private static final String ADVICE = "a path that every machine shares";

    @TempDir
    Path folder;

    @Test
    void aWorkerThatSeesAnotherCopyOrNoneIsNotBelieved() throws IOException {
        Path file = folder.resolve("a.csv");
        List<Callable<?>> copies = List.of(
                () -> Files.writeString(file, rows(30)),
                () -> Files.writeString(file, rows(50)),
                () -> Files.writeString(file, rows(40).replace("e39,", "e38,")),
                () -> Files.deleteIfExists(file));
        for (Callable<?> copy : copies) {
            Files.writeString(file, rows(40));
            assertThatThrownBy(() -> FileSource.probe(
                            beforeTasks(copy), List.of(LocalLocation.of(file)), CatalogSettings.DEFAULTS))
                    .isInstanceOf(UserError.class)
                    .hasMessageStartingWith(file.toString())
                    .hasMessageContaining(ADVICE);
        }
    }

    @Test
    void eachTaskThatReadsAPartOfALargeFileChecksThatPart() throws IOException {
        String text = rows(150_000);
        Path file = Files.writeString(folder.resolve("a.csv"), text);
        FileSource source =
                FileSource.probe(beforeTasks(() -> 0), List.of(LocalLocation.of(file)), CatalogSettings.DEFAULTS);
        Dataset<Row> table = Commands.spark().read().format("aftershock").load(file.toString());
        Files.writeString(file, text);
        assertThat(source.pieces().map((part, pieces) -> pieces.size()).collect())
                .hasSizeGreaterThan(1);
        assertThat(table.count()).isEqualTo(150_000);
        for (String id : List.of("\ne0,", "\ne100000,", "\ne149999,")) {
            Files.writeString(file, text.replace(id, id.replace('e', 'x')));
            assertThatThrownBy(() ->
                            source.pieces().map((part, pieces) -> pieces.size()).collect())
                    .hasMessageContaining(ADVICE);
        }
        assertThatThrownBy(table::count).hasStackTraceContaining(ADVICE);
    }

    private Engine beforeTasks(Callable<?> change) {
        Engine spark = new SparkEngine(
                JavaSparkContext.fromSparkContext(Commands.spark().sparkContext()), LocalLocation.of(folder));
        return (Engine) Proxy.newProxyInstance(
                Engine.class.getClassLoader(), new Class<?>[] {Engine.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("tasks")) {
                        change.call();
                    }
                    return method.invoke(spark, arguments);
                });
    }

    private static String rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> "e" + k + ",2020-01-01T00:00:00Z,35.5,139.5,3.1\n")
                .collect(Collectors.joining("", "id,time,lat,lon,mag\n", ""));
    }
}
