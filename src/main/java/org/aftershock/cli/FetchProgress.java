package org.aftershock.cli;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.aftershock.fdsn.Fetch;

/** Shows a fetch on stderr, a line every few seconds. */
final class FetchProgress implements Fetch.Watcher {
    private static final long NANOS_BETWEEN_LINES = 3_000_000_000L;

    private final PrintWriter err;
    private long lastShown = System.nanoTime() - NANOS_BETWEEN_LINES;

    FetchProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void progress(Instant reached, double share, long rows) {
        if (share == 1 || System.nanoTime() - lastShown >= NANOS_BETWEEN_LINES) {
            err.printf(Locale.ROOT, "fetch %3.0f%%  up to %s  %,d events%n", 100 * share, reached, rows);
            lastShown = System.nanoTime();
        }
    }

    @Override
    public void warn(String message) {
        CatalogOptions.warn(List.of(message), err);
    }
}
