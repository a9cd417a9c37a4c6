package org.aftershock.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aftershock.contract.Records;
import org.aftershock.contract.UserError;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.sql.DatasetBlocks;
import org.aftershock.sql.SqlFunctions;
import org.aftershock.store.HadoopLocation;
import org.aftershock.store.Output;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The entry point for programs: runs a job on the caller's Spark session, whose settings it neither reads nor changes.
 * This class and {@link Results} are the supported Java API; every other class is internal.
 *
 * <p>A job is the YAML of a job file, and may be empty. A fault that the user can mend is thrown as a {@link UserError}.
 */
public final class Aftershock {
    private final SparkSession spark;
    private final JavaSparkContext context;
    private final RunOptions options;

    private Aftershock(SparkSession spark, RunOptions options) {
        this.spark = spark;
        this.options = options;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    public static Aftershock on(SparkSession spark) {
        return new Aftershock(spark, RunOptions.DEFAULTS);
    }

    /** Stops after the stage of this name: ingest, etas, select, stack, estimate or report. */
    public Aftershock until(String stage) {
        return new Aftershock(spark, options.until(stage));
    }

    /** Reports each step to the listener. */
    public Aftershock withProgress(Consumer<String> listener) {
        return new Aftershock(spark, options.withProgress(listener));
    }

    /** Analyses the job's {@code catalog.files} or {@code catalog.query}, into a folder or Hadoop URI. */
    public Results run(String job, String out) throws IOException {
        Job checked = JobFile.parse(job).job(Stages.SCHEMA);
        return run(checked, Pipeline.sourceOf(checked, locator(), locator().apply(out), () -> spark), out);
    }

    /** Analyses a table of events, whose columns are named as those of a catalog file may be. */
    public Results run(Dataset<Row> events, String job, String out) throws IOException {
        Job checked = JobFile.parse(job).job(Stages.SCHEMA);
        // The table takes the place of the job's files or query, as INPUT does on the command line.
        Job own = checked.withCatalog(Records.with(checked.catalog().withFiles(List.of()), "query", null));
        InputOverlap.refuse(events, locator().apply(out));
        return run(own, engine -> DatasetBlocks.source("Dataset", events, own.catalog(), (SparkEngine) engine), out);
    }

    /** Adds distance_km, log10_proximity, window_km and window_days to the session's SQL. */
    public void registerFunctions() {
        SqlFunctions.register(spark);
    }

    /** Opens the folder of a finished run. */
    public Results open(String out) throws IOException {
        return new Results(spark, Output.open(locator().apply(out)));
    }

    private Results run(Job job, Pipeline.Input source, String out) throws IOException {
        return new Results(spark, Pipeline.run(job, source, locator().apply(out), options, () -> context));
    }

    private Function<String, Location> locator() {
        return HadoopLocation.locator(context::hadoopConfiguration);
    }
}
