package org.aftershock.pipeline;

import java.util.Set;
import java.util.function.Consumer;
import org.aftershock.contract.Require;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;

/**
 * How a run goes about its work. None of these changes the rows of a table.
 *
 * @param stages the stages that the program knows
 * @param wanted the names of those to run; any other is kept from the earlier result if it is still valid
 * @param partitions null to follow the data and the cluster
 * @param force whether to repeat the stages that could be reused
 * @param baseline an earlier run, against which to write the tables of changes
 * @param progress takes a line for each step
 */
public record RunOptions(
        Stages stages,
        Set<String> wanted,
        @Nullable Integer partitions,
        boolean force,
        @Nullable Output baseline,
        Consumer<String> progress) {
    public static final RunOptions DEFAULTS = of(Stages.BUILT_IN);

    public RunOptions {
        if (partitions != null) {
            Require.within("--partitions", partitions, 1, 100_000);
        }
    }

    /** Runs all of these stages, silently. */
    public static RunOptions of(Stages stages) {
        return new RunOptions(stages, stages.names(), null, false, null, line -> {});
    }

    public RunOptions until(String stage) {
        return new RunOptions(stages, stages.until(stage), partitions, force, baseline, progress);
    }

    public RunOptions withProgress(Consumer<String> listener) {
        return new RunOptions(stages, wanted, partitions, force, baseline, listener);
    }
}
