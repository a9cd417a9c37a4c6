package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.aftershock.api.FitSettings;

/** Shows the ETAS fit of a large sequence on stderr, a line every so many passes. A small one is over before the first line. */
final class FitProgress implements FitSettings.Progress {
    /** The passes between two lines visit so many events in all, which takes a second or two. */
    private static final long EVENTS_BETWEEN_LINES = 3_000_000;

    private final PrintWriter err;
    private long passes;
    private double best = Double.NEGATIVE_INFINITY;

    FitProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void pass(int events, double logLikelihood) {
        passes++;
        best = logLikelihood > best ? logLikelihood : best;
        if (passes * events % EVENTS_BETWEEN_LINES < events) {
            err.printf(Locale.ROOT, "ETAS fit of %,d events: pass %d, best ln L %.2f%n", events, passes, best);
        }
    }
}
