package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.pipeline.Pipeline;
import org.aftershock.pipeline.RunOptions;
import org.aftershock.pipeline.SparkLog;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that starts Spark. */
final class RunFlags {
    @Option(
            names = "--partitions",
            paramLabel = "N",
            description =
                    "Tasks per step. Changes speed, never results. At most 32, or the square root of a tenth of the events if that is more. Default: follows the data and the cores.")
    private @Nullable Integer partitions;

    @Option(
            names = "--force",
            description = "Repeat every stage, even those that an earlier run into this folder left valid.")
    private boolean force;

    boolean isForced() {
        return force;
    }

    /** Runs the job, with progress and warnings on the given writer. */
    Output run(Job job, Location folder, Set<String> stages, @Nullable Output earlier, PrintWriter err)
            throws IOException {
        SparkLog.sendTo(folder);
        Output output = Pipeline.run(
                job,
                Pipeline.sourceOf(job, SparkStart.locator(), folder, SparkStart::session),
                folder,
                new RunOptions(Stages.BUILT_IN, stages, partitions, force, earlier, err::println),
                () -> {
                    err.println("Starting Spark...");
                    return SparkStart.context();
                });
        output.manifest().warnings().forEach(warning -> err.println("warning: " + warning));
        return output;
    }
}
