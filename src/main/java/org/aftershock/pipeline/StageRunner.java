package org.aftershock.pipeline;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Engine;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.Written;

/** Takes one run through its stages: reuses those whose fingerprints still hold, and runs the others that are wanted. */
final class StageRunner {
    private final Job job;
    private final Engine engine;
    private final Publication publication;
    private final RunOptions options;
    private final CatalogSource source;
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Map<String, Manifest.Stage> done = new LinkedHashMap<>();
    private long startedNanos = System.nanoTime();

    StageRunner(Job job, CatalogSource source, Engine engine, Publication publication, RunOptions options) {
        this.job = job;
        this.engine = engine;
        this.publication = publication;
        this.options = options;
        this.source = source;
    }

    Manifest run() throws IOException {
        Map<String, String> fingerprints =
                Fingerprints.of(options.stages(), job, manifest().inputs());
        Optional<Output> previous = publication.previous();
        Map<String, Manifest.Stage> reusable =
                previous.isPresent() && !options.force() ? reusable(previous.get(), fingerprints) : Map.of();
        if (previous.isPresent()) {
            Replacement.notice(previous.get(), manifest().inputs(), reusable.keySet(), options.wanted())
                    .ifPresent(options.progress());
        }
        for (Stage<?> stage : options.stages().all()) {
            Manifest.Stage old = reusable.get(stage.name());
            if (!done.keySet().containsAll(stage.outline().needs())) {
                continue;
            }
            if (old != null) {
                publication.reuse(old);
                done.put(stage.name(), old.asReused());
                say(stage, "reused from the earlier run: its inputs, settings and code are unchanged");
            } else if (options.wanted().contains(stage.name())) {
                run(stage, Objects.requireNonNull(fingerprints.get(stage.name())));
            }
            if (stage.name().equals(IngestStage.NAME)) {
                for (Stage<?> later : options.stages().all()) {
                    if (options.wanted().contains(later.name()) && !reusable.containsKey(later.name())) {
                        checkCatalog(later);
                    }
                }
            }
            startedNanos = System.nanoTime();
        }
        return manifest();
    }

    /** A stage that is not wanted is kept only together with the stages that it needs. */
    private Map<String, Manifest.Stage> reusable(Output previous, Map<String, String> fingerprints) throws IOException {
        Map<String, Manifest.Stage> reusable = new HashMap<>();
        for (Stage<?> stage : options.stages().all()) {
            Optional<Manifest.Stage> old = previous.manifest()
                    .stage(stage.name())
                    .filter(found -> stage.isReusable() && found.fingerprint().equals(fingerprints.get(stage.name())));
            if (old.isPresent()
                    && previous.isIntact(old.get())
                    && stage.outline().needs().stream()
                            .allMatch(need -> reusable.containsKey(need)
                                    || options.wanted().contains(need))) {
                reusable.put(stage.name(), old.get());
            }
        }
        return reusable;
    }

    private <S extends Record> void run(Stage<S> stage, String fingerprint) throws IOException {
        S settings = stage.settings(job);
        StageContext context = new Context(stage);
        if (!stage.isEnabled(settings, context)) {
            return;
        }
        StageResult result = engine.inScope(() -> stage.run(settings, context));
        Map<String, Written.Size> tables = result.written().tables();
        if (!Lists.map(stage.tables(), type -> Schema.of(type).table()).containsAll(tables.keySet())) {
            throw new IllegalStateException(stage.name() + " has not declared all of " + tables.keySet());
        }
        publication.staging().verify(result.written());
        double seconds = Math.round((System.nanoTime() - startedNanos) / 1e7) / 100.0;
        say(stage, Prose.format("%s (%.1f s)", result.summary(), seconds));
        done.put(
                stage.name(), new Manifest.Stage(stage.name(), fingerprint, seconds, false, tables, result.warnings()));
    }

    private <S extends Record> void checkCatalog(Stage<S> stage) throws IOException {
        stage.checkCatalog(stage.settings(job), new Context(stage));
    }

    private Manifest manifest() {
        return Manifest.of(Pipeline.VERSION, job.resolved(), source.inputs(), List.copyOf(done.values()));
    }

    private void say(Stage<?> stage, String text) {
        options.progress().accept(Prose.format("%-9s %s", stage.name(), text));
    }

    private final class Context implements StageContext {
        private final String stage;
        private final Set<Class<? extends Record>> readable;

        Context(Stage<?> stage) {
            this.stage = stage.name();
            readable = options.stages()
                    .readBy(stage.name())
                    .flatMap(read -> read.tables().stream())
                    .collect(Collectors.toSet());
        }

        @Override
        public TableFolder table(Class<? extends Record> rowType) {
            if (!readable.contains(rowType)) {
                throw new IllegalStateException(stage + " does not need the stage that writes "
                        + Schema.of(rowType).table());
            }
            return publication.table(rowType);
        }

        @Override
        public Engine engine() {
            return engine;
        }

        @Override
        public Staging staging() {
            return publication.staging();
        }

        @Override
        public CatalogSource source() {
            return source;
        }

        @Override
        public Manifest manifest() {
            return StageRunner.this.manifest();
        }

        @Override
        public Optional<Output> baseline() {
            return Optional.ofNullable(options.baseline());
        }

        @Override
        public int partitionsFor(long events) {
            return Objects.requireNonNullElse(
                    options.partitions(), DistributedCatalog.partitionsFor(events, engine.cores()));
        }

        @Override
        public void say(String line) {
            options.progress().accept(line);
        }

        @Override
        public <T> T shared(Class<T> type, Loader<T> loader) throws IOException {
            if (!shared.containsKey(type)) {
                shared.put(type, loader.load());
            }
            return Objects.requireNonNull(type.cast(shared.get(type)));
        }
    }
}
