package org.aftershock.pipeline;

import java.util.function.Consumer;
import org.aftershock.contract.Require;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;

/**
 * How a run goes about its work. None of these changes a result.
 *
 * @param partitions null to follow the data and the cluster
 * @param force whether to repeat the stages that could be reused
 * @param compareWith an earlier run, against which to write the tables of changes
 * @param progress takes a line for each step
 */
public record RunOptions(
        Stage until,
        @Nullable Integer partitions,
        boolean force,
        @Nullable Output compareWith,
        Consumer<String> progress) {
    public static final RunOptions DEFAULTS = new RunOptions(Stage.REPORT, null, false, null, line -> {});

    public RunOptions {
        if (partitions != null) {
            Require.within("--partitions", partitions, 1, 100_000);
        }
    }
}
