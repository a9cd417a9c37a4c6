package org.aftershock.pipeline;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Time;
import org.aftershock.job.Job;
import org.aftershock.partition.engine.Engine;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.pipeline.tables.EventRow;
import org.aftershock.pipeline.tables.LinkRow;
import org.aftershock.selection.Observation;
import org.aftershock.store.Publication;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Written;
import org.jspecify.annotations.Nullable;

/** What the stages of one run share. Each stage reads the tables of those before it, whether written now or reused. */
final class Run {
    final Job job;
    final Engine engine;
    final Publication publication;
    final Staging staging;
    private final RunOptions options;
    private @Nullable SpreadCatalog catalog;
    private @Nullable MagnitudeCounts magnitudes;

    /** What a stage leaves behind, and one line about it for the user. */
    record Outcome(Written written, List<String> warnings, String summary) {}

    Run(Job job, Engine engine, Publication publication, RunOptions options) {
        this.job = job;
        this.engine = engine;
        this.publication = publication;
        this.options = options;
        staging = publication.staging();
    }

    int partitionsFor(long events) {
        return Objects.requireNonNullElse(options.partitions(), SpreadCatalog.partitionsFor(events, engine.cores()));
    }

    void say(String line) {
        options.progress().accept(line);
    }

    SpreadCatalog catalog() throws IOException {
        if (catalog == null) {
            catalog = new SpreadCatalog(
                    engine,
                    engine.tasks(publication.table(EventRow.class).files("")).map((part, file) -> EventRow.read(file)),
                    this::partitionsFor);
        }
        return catalog;
    }

    /** The triggered events of one output of a selection. */
    Parts<Edges> links(String output) throws IOException {
        return engine.tasks(publication.table(LinkRow.class).files(TableFolder.prefix(output)))
                .map((part, file) -> LinkRow.read(file));
    }

    /** The last moment of observation. */
    long end() throws IOException {
        Instant end = job.catalog().end();
        return end == null ? catalog().extent().last() : Time.micros(end);
    }

    Observation observation() throws IOException {
        return new Observation(job.catalog().completenessOf(magnitudes()), job.mainshocks(), job.bins(), end());
    }

    MagnitudeCounts magnitudes() throws IOException {
        if (magnitudes == null) {
            magnitudes = catalog().events().map((part, events) -> MagnitudeCounts.of(events)).collect().stream()
                    .reduce(MagnitudeCounts::merge)
                    .orElseThrow();
        }
        return magnitudes;
    }

    static String count(double number) {
        return String.format(Locale.ROOT, "%,.0f", number);
    }
}
