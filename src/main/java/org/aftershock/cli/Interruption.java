package org.aftershock.cli;

import java.io.PrintWriter;

/**
 * Detects Ctrl-C, or a scheduler's SIGTERM. The JVM then stops Spark under the running command, so the failure that
 * follows is no bug and is reported without a trace.
 */
final class Interruption implements AutoCloseable {
    private final Thread hook;

    /** Until it is closed, the end of the JVM is announced as an interruption. */
    Interruption(PrintWriter err) {
        hook = new Thread(() -> {
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {});
            err.println("Interrupted. Any earlier result stands.");
            err.flush();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** The JVM has no other way to ask than to try a change of its hooks. */
    static boolean hasHappened() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    @Override
    public void close() {
        if (!hasHappened()) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
