package org.aftershock.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The tables of a finished run. */
public final class Results {
    private final SparkSession spark;
    private final Output output;

    Results(SparkSession spark, Output output) {
        this.spark = spark;
        this.output = output;
    }

    public List<String> tableNames() {
        return List.copyOf(output.manifest().rowCounts().keySet());
    }

    public List<String> warnings() {
        return output.manifest().warnings();
    }

    /** A table with the columns and types that {@code data-schemas/} gives for it. */
    public Dataset<Row> table(String name) throws IOException {
        Class<? extends Record> type = Lists.first(
                        Stages.BUILT_IN.tables(),
                        known -> output.has(known) && Schema.of(known).table().equals(name))
                .orElseThrow(() -> new UserError(
                        output.folder() + " has no table '" + name + "'. " + Names.suggest(name, tableNames())));
        List<Schema.Field> fields = Schema.of(type).fields();
        TableFolder table = output.table(type);
        List<Location> files = table.files("");
        Dataset<Row> rows = null;
        for (Location folder : table.folders()) {
            String[] paths = files.stream()
                    .filter(file -> file.toString().startsWith(folder + "/"))
                    // Spark reads a path as a glob.
                    .map(file -> uri(file).replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"))
                    .toArray(String[]::new);
            if (paths.length > 0) {
                // Without the schema, Spark would guess a number for a selection named 7.
                Dataset<Row> own = spark.read()
                        .schema(String.join(", ", Lists.map(fields, field -> "`" + field.name() + "` " + field.type())))
                        .option("datetimeRebaseMode", "CORRECTED")
                        .option("basePath", uri(folder))
                        .parquet(paths)
                        .selectExpr(fields.stream()
                                .map(field -> "`" + field.name() + "`")
                                .toArray(String[]::new));
                rows = rows == null ? own : rows.union(own);
            }
        }
        return Objects.requireNonNull(rows, "every table has a file");
    }

    /** Makes each table a temporary view of its own name, for the session's SQL. */
    public void createViews() throws IOException {
        for (String name : tableNames()) {
            table(name).createOrReplaceTempView(name);
        }
    }

    private static String uri(Location location) {
        return (location instanceof LocalLocation ? "file:" : "") + location;
    }
}
