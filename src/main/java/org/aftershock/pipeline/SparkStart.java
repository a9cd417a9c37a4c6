package org.aftershock.pipeline;

import java.util.Optional;
import java.util.function.Function;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.engine.Pass;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.store.HadoopLocation;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The command line's Spark: the one that {@code spark-submit} has set up, or else an embedded one on loopback. */
public final class SparkStart {
    private static @Nullable JavaSparkContext started;

    private SparkStart() {}

    public static boolean isSubmitted() {
        return System.getProperty("spark.master") != null;
    }

    /** Whether tasks may run on other machines. */
    public static boolean isOnCluster() {
        return !System.getProperty("spark.master", "local").matches("local(\\[.*)?");
    }

    public static synchronized JavaSparkContext context() {
        if (started == null) {
            SparkConf conf = new SparkConf()
                    .setIfMissing("spark.app.name", "aftershock")
                    .setIfMissing("spark.sql.session.timeZone", "UTC");
            if (isSubmitted()) {
                conf.setIfMissing("spark.log.level", "WARN");
            } else {
                conf.setMaster("local[*]")
                        .set("spark.driver.host", "127.0.0.1")
                        .set("spark.driver.bindAddress", "127.0.0.1")
                        .set("spark.ui.enabled", "false")
                        .setIfMissing("spark.sql.shuffle.partitions", "16")
                        .setIfMissing("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"))
                        .setIfMissing("spark.driver.maxResultSize", "0")

                        // Lets a task's lack of memory reach the command as an error, instead of ending the JVM without
                        // a word.
                        .setIfMissing("spark.executor.killOnFatalError.depth", "0");
            }
            started = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
        }
        return started;
    }

    /** Starts Spark SQL too, which a run on files never needs. */
    public static SparkSession session() {
        context();
        return SparkSession.builder().getOrCreate();
    }

    /** What Spark is doing, if it has started. */
    public static synchronized Optional<Pass> pass() {
        return started == null ? Optional.empty() : Pass.running(started);
    }

    public static synchronized void stop() {
        if (started != null) {
            started.stop();
            started = null;
        }
    }

    /** Finds paths and URIs before Spark has started, with the Hadoop settings that it will have. */
    public static Function<String, Location> locator() {
        return HadoopLocation.locator(() -> SparkHadoopUtil.get().newConfiguration(new SparkConf()));
    }

    /**
     * An engine for tasks that are independent and write no scratch files. It is Spark's only under {@code spark-submit}: on one
     * machine, threads do such work at half the cost.
     */
    public static Engine engine() {
        return isSubmitted()
                ? new SparkEngine(context(), locator().apply(System.getProperty("java.io.tmpdir")))
                : LocalEngine.onAllCores();
    }
}
