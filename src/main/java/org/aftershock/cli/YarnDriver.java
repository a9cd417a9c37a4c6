package org.aftershock.cli;

import java.io.PrintWriter;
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
        MessageTail tail = new MessageTail(err);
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
}
