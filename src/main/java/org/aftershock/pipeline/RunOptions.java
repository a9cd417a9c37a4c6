package org.aftershock.pipeline;

import java.util.function.Consumer;
import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/**
 * How a run goes about its work. None of these changes a row.
 *
 * @param partitions null to follow the data and the cluster
 * @param force whether to repeat the stages that could be reused
 * @param progress takes a line for each step
 */
public record RunOptions(Stage until, @Nullable Integer partitions, boolean force, Consumer<String> progress) {
    public static final RunOptions DEFAULTS = new RunOptions(Stage.REPORT, null, false, line -> {});

    public RunOptions {
        if (partitions != null) {
            Require.within("--partitions", partitions, 1, 100_000);
        }
    }
}
