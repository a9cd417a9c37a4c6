package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.CatalogFile;
import org.aftershock.formats.Inputs;
import org.aftershock.job.Job;
import org.aftershock.partition.engine.Engine;
import org.aftershock.partition.engine.SparkEngine;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs a job's stages into a folder, reusing those whose fingerprints still hold, and publishes the result whole. */
public final class Pipeline {
    public static final String VERSION =
            Objects.requireNonNullElse(Pipeline.class.getPackage().getImplementationVersion(), "development");

    private Pipeline() {}

    /** The catalog files of a run, which may be made in its scratch folder. */
    @FunctionalInterface
    public interface Source {
        List<Location> files(Location scratch);
    }

    /** The files that a job lists, found now, so that a wrong path is refused before anything is written. */
    public static Source filesOf(Job job, Function<String, Location> locate, Location folder) {
        if (job.catalog().files().isEmpty()) {
            throw new UserError(
                    "There is no catalog to read. Name a file, folder or glob after run, or list catalog.files in the job.");
        }
        List<Location> files = Inputs.expand(job.catalog().files(), locate);
        for (Location file : files) {
            if (file.toString().startsWith(folder + "/") && !file.name().equals(Publication.DEMO_CATALOG)) {
                throw new UserError("The input " + file
                        + " lies inside the output folder, which a run replaces. Name another folder with --out.");
            }
        }
        return scratch -> files;
    }

    /** Spark is asked for only once the folder has been checked and locked. */
    public static Output run(
            Job job, Source source, Location folder, RunOptions options, Supplier<JavaSparkContext> spark)
            throws IOException {
        return runOn(job, source, folder, options, scratch -> new SparkEngine(spark.get(), scratch));
    }

    /** The engine is made from the run's scratch folder. */
    static Output runOn(Job job, Source source, Location folder, RunOptions options, Function<Location, Engine> start)
            throws IOException {
        try (Publication publication = Publication.begin(folder, Tables.names());
                Engine engine = start.apply(publication.staging().scratch())) {
            return stages(
                    new Run(job, engine, publication, options),
                    source.files(publication.staging().scratch()),
                    options);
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

    /** Refuses a folder that holds anything but an earlier result. */
    public static void requireUsable(Location folder) throws IOException {
        Publication.requireOwn(folder, Tables.names());
    }

    private static Output stages(Run run, List<Location> files, RunOptions options) throws IOException {
        long started = System.nanoTime();
        List<CatalogFile> probed = IngestStage.probe(run, files);
        List<Manifest.Input> inputs = probed.stream()
                .map(file -> new Manifest.Input(file.location().toString(), file.format(), file.bytes(), file.sha256()))
                .toList();
        Map<Stage, String> fingerprints = Fingerprints.of(run.job, inputs);
        Optional<Output> previous = run.publication.previous();
        Output earlier = options.force() ? null : previous.orElse(null);
        if (previous.isPresent()) {
            Replacement.notice(previous.get(), inputs, fingerprints, options).ifPresent(run::say);
        }
        List<Manifest.Stage> done = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            String fingerprint = Objects.requireNonNull(fingerprints.get(stage));
            Manifest.Stage reusable = earlier == null || stage == Stage.REPORT
                    ? null
                    : earlier.manifest()
                            .stage(stage.label())
                            .filter(old -> old.fingerprint().equals(fingerprint))
                            .orElse(null);
            if (earlier != null && reusable != null && earlier.isIntact(reusable)) {
                done.add(reusable.asReused());
                run.publication.reuse(reusable);
                run.say(line(
                        stage.label(), "reused from the earlier run: its inputs, settings and code are unchanged"));
            } else if (stage.compareTo(options.until()) <= 0) {
                Run.Outcome outcome = switch (stage) {
                    case INGEST -> IngestStage.run(run, probed);
                    case SELECT -> SelectStage.run(run);
                    case STACK -> StackStage.run(run);
                    case ESTIMATE -> EstimateStage.run(run);
                    case REPORT -> ReportStage.run(run, Manifest.of(VERSION, run.job.resolved(), inputs, done));
                };
                done.add(finish(run, stage.label(), fingerprint, outcome, started));
            } else {
                break;
            }
            started = System.nanoTime();
        }
        Output compared = options.compareWith();
        if (compared != null) {
            done.add(finish(run, "compare", "", Comparison.run(run, compared), started));
        }
        return run.publication.publish(Manifest.of(VERSION, run.job.resolved(), inputs, done));
    }

    private static Manifest.Stage finish(
            Run run, String name, String fingerprint, Run.Outcome outcome, long startedNanos) throws IOException {
        run.staging.verify(outcome.written());
        double seconds = Math.round((System.nanoTime() - startedNanos) / 1e7) / 100.0;
        run.say(line(name, String.format(Locale.ROOT, "%s (%.1f s)", outcome.summary(), seconds)));
        return new Manifest.Stage(
                name, fingerprint, seconds, false, outcome.written().tables(), outcome.warnings());
    }

    private static String line(String stage, String text) {
        return String.format(Locale.ROOT, "%-9s %s", stage, text);
    }
}
