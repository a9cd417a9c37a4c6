package org.aftershock.sql;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;
import org.aftershock.engine.SparkEngine;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.CatalogSource;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Runs a user's SQL, and turns its failures into one line that says what exists. */
public final class Queries {
    private static final int MOST_TABLES = 20;

    private Queries() {}

    /** The events of {@code catalog.query}. The check may refuse its result before a row is read. */
    public static CatalogSource source(
            SparkSession spark,
            String query,
            CatalogSettings settings,
            SparkEngine engine,
            Consumer<Dataset<Row>> check) {
        return run(spark, "catalog.query", query, () -> tablesOf(spark), rows -> {
            check.accept(rows);
            return DatasetBlocks.source("query", rows, settings, engine);
        });
    }

    /**
     * Spark runs a query only as its rows are read, so the reader's work is guarded too.
     *
     * @param name what messages call the query
     * @param tables the tables that exist, with their columns
     */
    public static <R> R run(
            SparkSession spark,
            String name,
            String query,
            Supplier<Map<String, List<String>>> tables,
            Function<Dataset<Row>, R> reader) {
        try {
            if (!ReadOnlyCheck.passes(spark, query)) {
                throw new UserError(name + " must only read: a query, or SHOW, DESCRIBE or EXPLAIN, with no INSERT,"
                        + " TRANSFORM or other command in it. Nothing was run.");
            }
            return reader.apply(spark.sql(query));
        } catch (AnalysisException wrong) {
            throw new UserError(
                    name + " is wrong: " + firstLine(wrong.getSimpleMessage()) + listing(query, tables.get()));
        } catch (Exception e) {
            // Spark throws checked exceptions undeclared, and wraps those of tasks.
            List<Throwable> causes = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .limit(20)
                    .toList();
            Optional<Throwable> fault =
                    causes.stream().filter(Queries::isTheQuerysFault).reduce((outer, inner) -> inner);
            if (fault.isPresent() && causes.stream().noneMatch(UserError.class::isInstance)) {
                throw new UserError(name + " failed: " + firstLine(fault.get().getMessage()));
            }
            throw e;
        }
    }

    /** Whether a query holds a table's name as a word. */
    public static boolean mentions(String query, String table) {
        return Pattern.compile("(?i)\\b" + Pattern.quote(table) + "\\b")
                .matcher(query)
                .find();
    }

    /** By the SQL standard, a state of class 22 is a bad value, 42 a bad name, and 08 a failed connection. */
    private static boolean isTheQuerysFault(Throwable cause) {
        return cause instanceof SQLException
                || (cause instanceof SparkThrowable known
                        && String.valueOf(known.getSqlState()).matches("(0[8A]|2[12]|42|46|HV).*"));
    }

    /** The columns of the tables that the query names, or of all if they are few; and the names of the rest. */
    private static String listing(String query, Map<String, List<String>> tables) {
        if (tables.isEmpty()) {
            return "\nThe session's current database has no tables. A file is read as parquet.`PATH`, and a metastore or catalog is named with --conf after --.";
        }
        Map<Boolean, List<String>> shown = tables.keySet().stream()
                .collect(Collectors.partitioningBy(
                        table -> tables.size() <= 3 || table.equals("events") || mentions(query, table)));
        List<String> others = shown.getOrDefault(false, List.of());
        return shown.getOrDefault(true, List.of()).stream()
                        .map(table ->
                                "\n  " + table + " has " + String.join(", ", tables.getOrDefault(table, List.of())))
                        .collect(Collectors.joining())
                + (others.isEmpty() ? "" : "\n  Other tables: " + String.join(", ", others));
    }

    private static Map<String, List<String>> tablesOf(SparkSession spark) {
        Map<String, List<String>> tables = new TreeMap<>();
        for (Row row : spark.sql("SHOW TABLES").takeAsList(MOST_TABLES)) {
            tables.put(
                    row.getString(1),
                    List.of(spark.table("`" + row.getString(1).replace("`", "``") + "`")
                            .columns()));
        }
        return tables;
    }

    private static String firstLine(@Nullable String message) {
        return String.valueOf(message).strip().lines().findFirst().orElse("");
    }
}
