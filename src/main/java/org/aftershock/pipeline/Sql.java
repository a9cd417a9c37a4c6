package org.aftershock.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.sql.Queries;
import org.aftershock.sql.QueryResult;
import org.aftershock.sql.SqlFunctions;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.store.Output;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Schema;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;

/** The work of {@code aftershock sql}: a query over a run's tables, or over a catalog that is first ingested as a run would. */
public final class Sql {
    private Sql() {}

    public static void onRun(Output output, String query, Consumer<String> warnings, Consumer<QueryResult> reader)
            throws IOException {
        SparkSession spark = SparkStart.session();
        String zone = spark.conf().get("spark.sql.session.timeZone");
        if (!DateTimeUtils.getZoneId(zone).normalized().equals(ZoneOffset.UTC)) {
            warnings.accept("spark.sql.session.timeZone is set to " + zone + ", so the query reckons dates and hours in"
                    + " that zone, while columns of times are printed in UTC. To have both in UTC, end the command"
                    + " with --conf spark.sql.session.timeZone=UTC");
        }
        Results results = new Results(spark, output);
        Map<String, List<String>> tables = new TreeMap<>();
        Stages.BUILT_IN.tables().stream()
                .filter(output::has)
                .map(Schema::of)
                .forEach(schema -> tables.put(schema.table(), Lists.map(schema.fields(), Schema.Field::name)));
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
        Path path = Files.createTempDirectory("aftershock-sql");
        Location folder = LocalLocation.of(path);
        // After Ctrl-C, Hadoop runs the hooks of priority 0 last, when Spark's tasks have stopped writing.
        ShutdownHookManager.get().addShutdownHook(() -> FileUtil.fullyDelete(path.toFile()), 0);
        try {
            Output output = Pipeline.run(
                    job,
                    Pipeline.sourceOf(job, SparkStart.locator(), folder, SparkStart::session),
                    folder,
                    RunOptions.DEFAULTS.until(IngestStage.NAME),
                    SparkStart::context);
            output.manifest().warnings().forEach(warnings);
            onRun(output, query, warnings, reader);
        } catch (Staging.NotShared e) {
            throw new UserError("The workers do not share the driver's temporary folder, where sql keeps a catalog."
                    + " Read it with 'run --until ingest' into a folder that every machine shares, and query that.");
        } finally {
            folder.delete();
        }
    }
}
