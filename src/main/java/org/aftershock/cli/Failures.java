package org.aftershock.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;

/** Finds, beneath Spark's wrappers, a failure that the user can mend. */
final class Failures {
    private Failures() {}

    /** Empty for a bug, which is shown with its stack trace. */
    static Optional<String> message(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        for (Throwable cause : causes) {
            if (cause instanceof UserError) {
                return Optional.of(String.valueOf(cause.getMessage()));
            }
            if (cause instanceof OutOfMemoryError
                    || String.valueOf(cause.getMessage())
                            .matches(
                                    "(?s).*(java.lang.OutOfMemoryError|exited with code 52|JVM OOM|INVALID_DRIVER_MEMORY).*")) {
                return Optional.of("There is too little memory (this process has "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB); any earlier result stands. Give more with AFTERSHOCK_JAVA_OPTS=-Xmx8g"
                        + " (on a cluster, --executor-memory and --driver-memory), or raise --partitions.");
            }
        }
        return causes.stream()
                .filter(IOException.class::isInstance)
                .reduce((outer, inner) -> inner)
                .map(Failures::describe);
    }

    private static String describe(Throwable failure) {
        String message =
                String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        if (message.contains("No space left") || message.contains("quota")) {
            return "The disk is full (" + message
                    + "); any earlier result stands. Free space under --out and in the temporary folder, then run again.";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied. Change its permissions, or name another path.";
        }
        if (failure instanceof NoSuchFileException) {
            return message + " does not exist. Check the path.";
        }
        return (failure instanceof FileSystemException ? message : "Reading or writing failed: " + message)
                + ". Check that the path can be reached, read and written; any earlier result stands.";
    }
}
