package org.aftershock.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.ToIntFunction;
import org.aftershock.pipeline.SparkStart;

/**
 * A command as the driver in YARN's cluster mode, where it is a thread of Spark's ApplicationMaster. That reports success
 * only if a context starts within {@code spark.yarn.am.waitTime} and {@code main} then returns. It takes every
 * {@code System.exit} for a failure, and puts an exception's text into the application's diagnostics.
 */
final class YarnDriver {
    private YarnDriver() {}

    static boolean isThisProcess() {
        return "yarn".equals(System.getProperty("spark.master"))
                && "cluster".equals(System.getProperty("spark.submit.deployMode"));
    }

    /** The command is given the writer for its messages, and returns its exit status. */
    static void run(ToIntFunction<PrintWriter> command, PrintWriter err) {
        SparkStart.context();
        Tail tail = new Tail(err);
        int status = command.applyAsInt(new PrintWriter(tail, true));
        SparkStart.stop();
        if (status != 0) {
            throw new Failed("exit status " + status + "\n" + tail.fromLastError());
        }
    }

    /** Its own stack trace would only hide the command's message. */
    private static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failed(String message) {
            super(message, null, false, false);
        }
    }

    /** Passes text on, and keeps the end of it. */
    private static final class Tail extends Writer {
        private static final int KEPT_CHARACTERS = 16_000;

        private final PrintWriter target;
        private final StringBuilder kept = new StringBuilder();

        Tail(PrintWriter target) {
            this.target = target;
        }

        synchronized String fromLastError() {
            return kept.substring(kept.lastIndexOf("\nerror: ") + 1).strip();
        }

        @Override
        public synchronized void write(char[] text, int offset, int length) {
            target.write(text, offset, length);
            kept.append(text, offset, length).delete(0, Math.max(0, kept.length() - KEPT_CHARACTERS));
        }

        @Override
        public void flush() {
            target.flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
