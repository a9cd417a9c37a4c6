package org.aftershock.pipeline.update;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;
import org.aftershock.fdsn.Fetch;
import org.aftershock.fdsn.FetchSettings;
import org.aftershock.files.Location;
import org.aftershock.ingest.Inputs;
import org.aftershock.job.Job;
import org.aftershock.pipeline.Fingerprints;
import org.aftershock.pipeline.InputOverlap;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.stack.StackKeys;
import org.aftershock.store.Output;
import org.aftershock.store.RunHistory;
import org.jspecify.annotations.Nullable;

/**
 * One scheduled update: fetches what is new, runs the job if anything has changed, and only then moves {@code latest}.
 */
public final class Update {
    private static final String ANALYSED = "analysed";

    private Update() {}

    /** Runs a job into a folder, and compares it with an earlier run if there is one. */
    @FunctionalInterface
    public interface Runner {
        Output run(Job job, Location folder, @Nullable Output earlier) throws IOException;
    }

    /** The new run, or empty if neither the events, the job nor the program have changed. */
    public static Optional<Output> run(
            Job given,
            Location folder,
            boolean force,
            Function<String, Location> locate,
            Clock clock,
            Fetch.Watcher watcher,
            Runner runner)
            throws IOException {
        Optional<FetchSettings> service = given.update()
                .fetchFor(given.catalog(), given.keys(StackKeys.class).mainshocks());
        String query = given.catalog().query();
        if (service.isPresent() && query != null) {
            throw new UserError("The job has both update.service and catalog.query. Keep the one that has the events.");
        }
        if (service.isEmpty() && query == null && given.catalog().files().isEmpty()) {
            throw new UserError(
                    "The job has nothing to update from. Give it update.service, or catalog.files or catalog.query to watch.");
        }
        Instant start = given.catalog().start();
        if (service.isPresent() && start == null) {
            throw new UserError(
                    "The job has update.service but no catalog.start. Set that to the time from which to fetch.");
        }
        try (RunHistory history = new RunHistory(folder, Stages.BUILT_IN.tableNames())) {
            Job job = given;
            if (service.isPresent() && start != null) {
                new ScheduledFetch(history, watcher).run(service.get(), start, given, clock);
                job = given.withFiles(Stream.concat(
                                given.catalog().files().stream(),
                                Stream.of(history.catalog().toString()))
                        .toList());
            }
            List<Location> files = query == null ? Inputs.expand(job.catalog().files(), locate) : List.of();
            history.newestFirst().forEach(run -> InputOverlap.refuse(files, run));
            String content = query != null ? Fingerprints.ofQuery(job, folder) : Fingerprints.ofContent(job, files);
            Output earlier = history.latest().orElse(null);
            if (!force
                    && earlier != null
                    && history.recall(ANALYSED)
                            .equals(Optional.of(earlier.folder().name() + " " + content))) {
                history.prune(earlier, job.update().keep()).forEach(watcher::warn);
                return Optional.empty();
            }
            Output output = runOrRemove(runner, job, history, history.next(clock.instant()), earlier);
            history.keepForecasts(output.folder());
            history.pointLatestAt(output.folder());
            history.remember(ANALYSED, output.folder().name() + " " + content);
            history.prune(output, job.update().keep()).forEach(watcher::warn);
            return Optional.of(output);
        }
    }

    /** A run that fails takes its own folder with it, and no other. */
    private static Output runOrRemove(
            Runner runner, Job job, RunHistory history, Location folder, @Nullable Output earlier) throws IOException {
        try {
            return runner.run(job, folder, earlier);
        } catch (Exception failure) {
            try {
                history.delete(folder);
            } catch (IOException another) {
                failure.addSuppressed(another);
            }
            throw failure;
        }
    }
}
