package org.aftershock.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.sql.Queries;
import org.aftershock.sql.QueryResult;
import org.aftershock.sql.SqlFunctions;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.store.Output;
import org.aftershock.store.parquet.Schema;
import org.apache.spark.sql.SparkSession;

/** The work of {@code aftershock sql}: a query over a run's tables, or over a catalog that is first ingested as a run would. */
public final class Sql {
    private Sql() {}

    public static void onRun(Output output, String query, Consumer<QueryResult> reader) throws IOException {
        SparkSession spark = SparkStart.session();
        Results results = new Results(spark, output);
        Map<String, List<String>> tables = new TreeMap<>();
        Stages.BUILT_IN.tables().stream()
                .filter(output::has)
                .map(Schema::of)
                .forEach(schema -> tables.put(
                        schema.table(),
                        schema.fields().stream().map(Schema.Field::name).toList()));
        for (String table : tables.keySet()) {
            // A view takes a moment to make, and a run has dozens.
            if (Queries.mentions(query, table) || Queries.mentions(query, "show")) {
                results.table(table).createOrReplaceTempView(table);
            }
        }
        SqlFunctions.register(spark);
        Queries.run(spark, "The query", query, () -> tables, rows -> {
            reader.accept(QueryResult.of(rows));
            return rows;
        });
    }

    /** The catalog's tables live in a temporary folder while the query runs. */
    public static void onCatalog(Job job, String query, Consumer<String> warnings, Consumer<QueryResult> reader)
            throws IOException {
        Location folder = LocalLocation.of(Files.createTempDirectory("aftershock-sql"));
        try {
            Output output = Pipeline.run(
                    job,
                    Pipeline.sourceOf(job, SparkStart.locator(), folder, SparkStart::session),
                    folder,
                    RunOptions.DEFAULTS.until(IngestStage.NAME),
                    SparkStart::context);
            output.manifest().warnings().forEach(warnings);
            onRun(output, query, reader);
        } finally {
            folder.delete();
        }
    }
}
