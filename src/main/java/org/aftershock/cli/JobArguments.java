package org.aftershock.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs, folder and settings of a command that runs a job. */
final class JobArguments {
    @Parameters(
            paramLabel = "INPUT",
            description = "Catalog files, folders or globs. They replace the job's catalog.files.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new folder, or that of an earlier run, whose valid stages are reused.")
    private String out = "";

    @Option(names = "--job", paramLabel = "FILE", description = "Settings in YAML; jobs/ has examples.")
    private @Nullable String job;

    @Mixin
    private CatalogFilters filters;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any job key, as in bins.width=1.")
    private List<String> set = new ArrayList<>();

    /** The job file, changed by the command's own flags, then by the filters, and last by {@code --set}. */
    Job job(UnaryOperator<JobFile> ownFlags, ObeyedKeys obeyed) throws IOException {
        JobFile file = job == null
                ? JobFile.defaults()
                : JobFile.read(SparkStart.locator().apply(job));
        Job whole =
                filters.applyTo(ownFlags.apply(file.inputs(inputs))).set(set).job(Stages.SCHEMA);
        obeyed.check(set);
        return whole;
    }

    Location folder() {
        return SparkStart.locator().apply(out);
    }
}
