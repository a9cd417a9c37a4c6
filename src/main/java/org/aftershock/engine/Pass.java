package org.aftershock.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.JavaSparkStatusTracker;

/** How far Spark has come with its present pass over the data. The tasks of a pass are alike, so they tell the time left. */
public record Pass(int done, int tasks, Duration elapsed) {
    /** Of the passes that are running, the one that began first. */
    public static Optional<Pass> running(JavaSparkContext spark) {
        JavaSparkStatusTracker tracker = spark.statusTracker();
        return Arrays.stream(tracker.getActiveStageIds())
                .mapToObj(tracker::getStageInfo)
                .filter(stage -> stage != null && stage.submissionTime() > 0)
                .min(Comparator.comparingLong(SparkStageInfo::submissionTime).thenComparingInt(SparkStageInfo::stageId))
                .map(stage -> new Pass(
                        stage.numCompletedTasks(),
                        stage.numTasks(),
                        Duration.between(Instant.ofEpochMilli(stage.submissionTime()), Instant.now())));
    }

    /** Unknown until a task has finished. */
    public Optional<Duration> left() {
        return done == 0
                ? Optional.empty()
                : Optional.of(elapsed.multipliedBy(Math.max(0, tasks - done)).dividedBy(done));
    }
}
