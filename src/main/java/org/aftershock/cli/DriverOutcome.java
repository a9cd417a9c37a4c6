package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import org.aftershock.contract.UserError;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Location;
import org.aftershock.pipeline.Failures;
import org.aftershock.pipeline.SparkLog;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.store.Publication;

/**
 * Carries a command's exit status from its driver to the launcher, in the cluster mode of a standalone cluster or of
 * Kubernetes, where {@code spark-submit} does not (SPARK-26365). The driver leaves it in a file of the output folder,
 * under a token that the launcher chose, so that an earlier result is never taken for this one.
 */
public final class DriverOutcome {
    /** The launcher puts this flag, its token and the output folder before the command's own arguments. */
    static final String FLAG = "--leave-outcome";

    private DriverOutcome() {}

    /** The launcher's side: takes the token and the output folder, and exits as the driver did. */
    public static void main(String[] args) {
        SparkLog.silence();
        System.exit(collect(args[0], args[1], new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
    }

    /** The driver's side. The command is given the writer for its messages, and returns its exit status. */
    static int leave(String token, String out, ToIntFunction<PrintWriter> command, PrintWriter err) {
        MessageTail tail = new MessageTail(err);
        int status = command.applyAsInt(new PrintWriter(tail, true));
        try {
            Location folder = SparkStart.locator().apply(out);
            if (status == 0 || mayWriteIn(folder)) {
                String text = token + "\n" + status + "\n" + (status == 0 ? "" : tail.fromLastError());
                folder.resolve(Publication.OUTCOME).writeAll(text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | UserError e) {
            err.println("warning: the launcher cannot be told how this command ended: " + e.getMessage());
        }
        return status;
    }

    static int collect(String token, String out, PrintWriter err) {
        try {
            Location file = SparkStart.locator().apply(out).resolve(Publication.OUTCOME);
            List<String> parts = file.exists()
                    ? List.of(new String(file.readAll(), StandardCharsets.UTF_8).split("\n", 3))
                    : List.of();
            if (parts.size() < 3 || !parts.get(0).equals(token)) {
                err.println("error: The driver left no word of success in " + out
                        + ". It failed or was killed, or this machine does not share that folder. See the driver's log,"
                        + " or use --deploy-mode client.");
                return 1;
            }
            int status = Integer.parseInt(parts.get(1));
            if (status != 0) {
                err.println(parts.get(2));
            }
            try {
                file.delete();
            } catch (IOException anotherUsers) {
                // The driver may run as another user. No run minds the file, and the next driver writes over it.
            }
            return status;
        } catch (IOException | RuntimeException e) {
            err.println("error: The driver's outcome cannot be read from " + out + ": "
                    + Failures.message(e).orElseThrow(() -> new IllegalStateException(e)));
            return 1;
        }
    }

    /** A folder that the command has refused as someone else's stays untouched. */
    private static boolean mayWriteIn(Location folder) throws IOException {
        return folder.list().stream().allMatch(entry -> entry.name().equals(Publication.OUTCOME))
                || folder.resolve(FolderLock.FILE).exists()
                || Publication.holdsRun(folder);
    }
}
