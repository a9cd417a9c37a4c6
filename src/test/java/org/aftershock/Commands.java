package org.aftershock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.cli.Main;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.stack.StackRow;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.apache.spark.sql.SparkSession;

/** Drives the real command line in this JVM, on one Spark session that all tests share. */
public final class Commands {
    private static SparkSession spark;

    private Commands() {}

    public record Result(int status, String out, String err) {}

    /** Set up as an unfriendly cluster might be: with Kryo, a far time zone and strict handling of old dates. */
    public static synchronized SparkSession spark() {
        if (spark == null) {
            spark = SparkSession.builder()
                    .master("local[2]")
                    .config("spark.ui.enabled", "false")
                    .config("spark.driver.host", "127.0.0.1")
                    .config("spark.driver.bindAddress", "127.0.0.1")
                    .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                    .config("spark.sql.session.timeZone", "Asia/Kathmandu")
                    .config("spark.sql.parquet.datetimeRebaseModeInRead", "EXCEPTION")
                    .config("spark.sql.shuffle.partitions", "2")
                    .config("spark.sql.warehouse.dir", "target/warehouse")
                    .getOrCreate();
        }
        return spark;
    }

    public static Result run(Object... arguments) {
        spark();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    public static Result succeed(Object... arguments) {
        Result result = run(arguments);
        assertThat(result.status).as(result.err).isZero();
        return result;
    }

    /** A main class in a JVM of its own, for what only a process has: signals, and a real stdout. */
    public static ProcessBuilder process(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    public static Output open(Path folder) throws IOException {
        return Output.open(LocalLocation.of(folder));
    }

    /** Every table's rows as sorted text, without the file names in which runs may differ. */
    public static Map<String, List<String>> tables(Path folder) throws IOException {
        Output output = open(folder);
        Map<String, List<String>> tables = new TreeMap<>();
        for (Class<? extends Record> type : Stages.BUILT_IN.tables()) {
            List<String> rows = new ArrayList<>();
            if (type != StackRow.class) {
                output.rows(type).forEach(row -> rows.add(row.toString()));
            }
            for (Location file : type == StackRow.class ? output.table(type).files("") : List.<Location>of()) {
                String bin =
                        folder.relativize(Path.of(file.toString()).getParent()).toString();
                TableFolder.scan(file, in -> {
                    List<Texts> ids = List.of(in.texts("mainshock_id"), in.texts("event_id"));
                    List<double[]> numbers = Stream.of(
                                    "lag_days", "distance_km", "magnitude", "weight", "mainshock_magnitude")
                            .map(in::doubles)
                            .toList();
                    IntStream.range(0, in.rows())
                            .forEach(i -> rows.add(bin
                                    + ids.stream().map(column -> column.get(i)).toList()
                                    + numbers.stream().map(column -> column[i]).toList()));
                });
            }
            Collections.sort(rows);
            tables.put(Schema.of(type).table(), rows);
        }
        return tables;
    }

    /** Writes a simulated catalog. */
    public static Path simulated(Path file, int events) {
        succeed("simulate", "etas", "--events", events, "--seed", 3, "--out", file);
        return file;
    }
}
