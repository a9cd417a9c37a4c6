package org.aftershock.pipeline;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aftershock.contract.Refusal;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Wording;

/** Searches an exception's causes, which Spark wraps, for a failure that the user can mend. */
public final class Failures {
    private static final Pattern NO_MEMORY =
            Pattern.compile("java.lang.OutOfMemoryError|exited with code 52|JVM OOM|INVALID_DRIVER_MEMORY");
    private static final Pattern NO_SPACE = Pattern.compile("No space left|[Qq]uota.*exceeded");
    private static final Pattern NATIVE_CODE = Pattern.compile(
            "failed to map segment|FAILED_TO_LOAD_NATIVE_LIBRARY|Could not initialize class org.xerial.snappy.Snappy");

    private Failures() {}

    /** Empty for a bug, which is shown with its stack trace. */
    public static Optional<String> message(Throwable failure) {
        return message(failure, Wording.COMMAND_LINE);
    }

    public static Optional<String> message(Throwable failure, Wording wording) {
        List<Function<Throwable, Optional<String>>> byPrecedence = List.of(
                cause -> userError(cause, wording),
                Failures::memory,
                Failures::fullDisk,
                Failures::nativeCode,
                Failures::oldJava,
                Failures::fileName,
                Failures::fileSystem);
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        return byPrecedence.stream()
                .flatMap(kind -> causes.stream().map(kind).flatMap(Optional::stream))
                .findFirst()
                .map(wording::reworded);
    }

    private static Optional<String> userError(Throwable cause, Wording wording) {
        return cause instanceof Refusal refusal
                ? Optional.of(refusal.reason().text(wording))
                : when(cause instanceof UserError, text(cause));
    }

    private static Optional<String> memory(Throwable cause) {
        return when(
                cause instanceof OutOfMemoryError
                        || NO_MEMORY.matcher(text(cause)).find(),
                "There is too little memory (this process has "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB); any earlier result stands. Give more with AFTERSHOCK_JAVA_OPTS=-Xmx8g"
                        + " (on a cluster, --executor-memory and --driver-memory), or raise --partitions.");
    }

    /** Spark's own shuffle files fill a disk too, so this needs no path. */
    private static Optional<String> fullDisk(Throwable cause) {
        return when(
                cause instanceof IOException && NO_SPACE.matcher(text(cause)).find(),
                "The disk is full (" + firstLine(cause)
                        + "); any earlier result stands. Free space under --out and in the temporary folder, then run again.");
    }

    private static Optional<String> nativeCode(Throwable cause) {
        return when(
                cause instanceof Error && NATIVE_CODE.matcher(text(cause)).find(),
                "Parquet's compression library cannot be run from the temporary folder "
                        + System.getProperty("java.io.tmpdir")
                        + ", which is mounted noexec or cannot be written. Name another with"
                        + " AFTERSHOCK_JAVA_OPTS=-Djava.io.tmpdir=FOLDER (under spark-submit, give that -D option to"
                        + " --driver-java-options and spark.executor.extraJavaOptions).");
    }

    /** This process runs, so it is an executor that cannot load the classes. */
    private static Optional<String> oldJava(Throwable cause) {
        return when(
                text(cause).matches("(?s).*org/aftershock/\\S+ has been compiled by a more recent version.*"),
                "Aftershock needs Java 17 or newer, and the executors run an older one. Install it on every worker, and"
                        + " name it with JAVA_HOME there (on YARN, --conf spark.executorEnv.JAVA_HOME=FOLDER).");
    }

    private static Optional<String> fileName(Throwable cause) {
        return cause instanceof InvalidPathException path && path.getReason().contains("unmappable")
                ? Optional.of("The name " + path.getInput()
                        + " has letters that the locale cannot write. Set LC_ALL=C.UTF-8 (on a cluster, also --conf"
                        + " spark.executorEnv.LC_ALL=C.UTF-8).")
                : Optional.empty();
    }

    private static Optional<String> fileSystem(Throwable cause) {
        if (cause instanceof AccessDeniedException) {
            return Optional.of(firstLine(cause) + ": permission denied. Change its permissions, or name another path.");
        }
        if (cause instanceof NoSuchFileException) {
            return Optional.of(firstLine(cause) + " does not exist. Check the path." + sharing());
        }
        if (cause instanceof FileNotFoundException && SparkStart.isOnCluster()) {
            return Optional.of(firstLine(cause) + "." + sharing());
        }
        return when(
                cause instanceof FileSystemException,
                firstLine(cause)
                        + ". Check that the path can be reached, read and written; any earlier result stands.");
    }

    private static String sharing() {
        return SparkStart.isOnCluster()
                ? " On a cluster, every input and output must be a URI or a path that every machine shares."
                : "";
    }

    private static Optional<String> when(boolean holds, String message) {
        return holds ? Optional.of(message) : Optional.empty();
    }

    private static String text(Throwable cause) {
        return String.valueOf(cause.getMessage());
    }

    private static String firstLine(Throwable cause) {
        return text(cause).lines().findFirst().orElse("");
    }
}
