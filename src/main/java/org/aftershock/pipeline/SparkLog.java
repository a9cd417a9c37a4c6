package org.aftershock.pipeline;

import java.nio.file.Path;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.store.Publication;

/** Keeps the log of Spark and Hadoop off the terminal. Under {@code spark-submit} the cluster decides where it goes. */
public final class SparkLog {
    private SparkLog() {}

    /** Must come before anything logs. */
    public static void silence() {
        if (!SparkStart.isSubmitted()) {
            System.getProperties()
                    .putIfAbsent("log4j2.configurationFile", "classpath:org/aftershock/cli/log4j2.properties");
        }
    }

    /** The file is made at the first message, by when the run has taken the folder. */
    public static void sendTo(Location folder) {
        Path file = folder instanceof LocalLocation local
                ? local.path().resolve(Publication.SPARK_LOG)
                : Path.of(
                        System.getProperty("java.io.tmpdir"),
                        "aftershock-" + ProcessHandle.current().pid() + ".log");
        System.setProperty("aftershock.log.file", file.toString());
        System.setProperty("aftershock.log.level", "warn");
    }
}
