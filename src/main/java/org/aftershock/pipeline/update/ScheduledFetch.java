package org.aftershock.pipeline.update;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.aftershock.fdsn.Fetch;
import org.aftershock.fdsn.FetchSettings;
import org.aftershock.job.Job;
import org.aftershock.store.RunHistory;
import org.apache.commons.io.function.Uncheck;

/** The fetch of an update. It notes how far it has come after every window, so that an interrupted one goes on there. */
final class ScheduledFetch implements Fetch.Watcher {
    private static final String FETCHED_UNTIL = "fetched-until";

    private final RunHistory history;
    private final Fetch.Watcher watcher;
    private final Optional<Instant> earlier;

    ScheduledFetch(RunHistory history, Fetch.Watcher watcher) throws IOException {
        this.history = history;
        this.watcher = watcher;
        earlier = history.recall(FETCHED_UNTIL).map(Instant::parse);
    }

    void run(FetchSettings service, Instant start, Job job, Clock clock) throws IOException {
        Instant again = earlier.map(until ->
                        until.minusSeconds((long) (86_400 * job.update().revisitDays())))
                .orElse(start);
        Fetch.Summary fetched = new Fetch(service, clock, this)
                .into(history.catalog(), start, job.catalog().end(), again);
        history.remember(FETCHED_UNTIL, fetched.end().toString());
    }

    @Override
    public void progress(Instant reached, double share, long rows) {
        if (earlier.map(reached::isAfter).orElse(true)) {
            Uncheck.run(() -> history.remember(FETCHED_UNTIL, reached.toString()));
        }
        watcher.progress(reached, share, rows);
    }

    @Override
    public void warn(String message) {
        watcher.warn(message);
    }

    @Override
    public void sleep(Duration time) {
        watcher.sleep(time);
    }
}
