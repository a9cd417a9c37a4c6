package org.aftershock.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Pass;
import org.aftershock.pipeline.SparkStart;

/**
 * Shows how a long step is going, whenever the command has been silent for a while. On a terminal that is one line, which is
 * rewritten and then erased. In a log it is a plain line now and then.
 */
final class ProgressLine {
    /** The launcher sets it, since Java cannot tell whether stderr alone is a terminal. */
    private static final String ON_TERMINAL = "AFTERSHOCK_STDERR_IS_TERMINAL";

    private static final Duration TERMINAL_SILENCE = Duration.ofSeconds(2);
    private static final Duration LOG_SILENCE = Duration.ofSeconds(30);
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal;
    private final Supplier<Duration> clock;
    private Duration stepBegan;
    private Duration lastShown;
    private boolean showing;

    ProgressLine(PrintWriter err, boolean terminal, Supplier<Duration> clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        stepBegan = clock.get();
        lastShown = stepBegan;
    }

    /** Watches Spark from a thread that ends with the program. */
    static ProgressLine start(PrintWriter err) {
        ProgressLine line = new ProgressLine(
                err, "1".equals(System.getenv(ON_TERMINAL)), () -> Duration.ofNanos(System.nanoTime()));
        new Timer("progress", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                if (!Interruption.hasHappened()) {
                                    SparkStart.pass().ifPresent(line::show);
                                }
                            }
                        },
                        1000,
                        500);
        return line;
    }

    synchronized void show(Pass pass) {
        Duration now = clock.get();
        if (terminal
                ? now.minus(stepBegan).compareTo(TERMINAL_SILENCE) < 0
                : now.minus(lastShown).compareTo(LOG_SILENCE) < 0) {
            return;
        }
        String text = Prose.format(
                        "  %s so far; this pass has done %,d of %,d tasks",
                        inWords(now.minus(stepBegan)), pass.done(), pass.tasks())
                + pass.left().map(left -> ", about " + inWords(left) + " left").orElse("");
        err.print(terminal ? ERASE + text : text + System.lineSeparator());
        err.flush();
        showing = terminal;
        lastShown = now;
    }

    /** A writer that erases the line before anything else is written, and takes that for the start of a step. */
    Writer guard(PrintWriter target) {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                synchronized (ProgressLine.this) {
                    erase();
                    target.write(text, offset, length);
                }
            }

            @Override
            public void flush() {
                target.flush();
            }

            @Override
            public void close() {
                target.close();
            }
        };
    }

    private void erase() {
        if (showing) {
            err.print(ERASE);
            err.flush();
            showing = false;
        }
        stepBegan = clock.get();
        lastShown = stepBegan;
    }

    private static String inWords(Duration time) {
        long seconds = Math.max(1, time.plusMillis(500).toSeconds());
        return seconds < 120 ? seconds + " s" : (seconds + 30) / 60 + " min";
    }
}
