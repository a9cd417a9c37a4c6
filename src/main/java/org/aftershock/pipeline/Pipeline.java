package org.aftershock.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aftershock.catalog.MergeRules;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.FileSource;
import org.aftershock.ingest.Inputs;
import org.aftershock.job.Job;
import org.aftershock.sql.Queries;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** Runs a job's stages into a folder, reusing those whose fingerprints still hold, and publishes the result whole. */
public final class Pipeline {
    public static final String VERSION =
            Objects.requireNonNullElse(Pipeline.class.getPackage().getImplementationVersion(), "development");

    private Pipeline() {}

    /** Opens a run's catalog, once the folder is locked and the engine has started. */
    @FunctionalInterface
    public interface Input {
        CatalogSource open(Engine engine);
    }

    /** A job's query, or else its files. Only a query asks for the session. */
    public static Input sourceOf(
            Job job, Function<String, Location> locate, Location folder, Supplier<SparkSession> session) {
        String query = job.catalog().query();
        return query == null
                ? filesOf(job, locate, folder)
                : engine -> Queries.source(
                        session.get(),
                        query,
                        job.catalog(),
                        (SparkEngine) engine,
                        rows -> InputOverlap.refuse(rows, folder));
    }

    /** The files that a job lists, found now, so that a wrong path is refused before anything is written. */
    static Input filesOf(Job job, Function<String, Location> locate, Location folder) {
        if (job.catalog().files().isEmpty()) {
            throw new UserError(
                    "There is no catalog to read. Name a file, folder or glob after run, or give the job catalog.files or catalog.query.");
        }
        List<String> entries = job.catalog().files();
        MergeRules merge = job.catalog().merge();
        if (merge != null) {
            merge.requireSources(entries.size());
        }
        List<List<Location>> sources =
                merge == null ? List.of(Inputs.expand(entries, locate)) : Inputs.bySource(entries, locate);
        InputOverlap.refuse(Lists.flatMap(sources, files -> files), folder);
        return engine -> FileSource.probeSources(engine, sources, job.catalog());
    }

    /** Spark is asked for only once the folder has been checked and locked. */
    public static Output run(
            Job job, Input source, Location folder, RunOptions options, Supplier<JavaSparkContext> spark)
            throws IOException {
        return runOn(job, source, folder, options, scratch -> new SparkEngine(spark.get(), scratch));
    }

    /** The engine is made from the run's scratch folder. */
    static Output runOn(Job job, Input source, Location folder, RunOptions options, Function<Location, Engine> start)
            throws IOException {
        try (Publication publication =
                        Publication.begin(folder, options.stages().tableNames());
                Engine engine = start.apply(publication.staging().scratch())) {

            return publication.publish(new StageRunner(job, source.open(engine), engine, publication, options).run());
        } catch (Exception e) {
            // Spark throws its checked exception undeclared, with the task's own failure beneath it.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UserError fault) {
                    throw fault;
                }
            }
            throw e;
        }
    }
}
