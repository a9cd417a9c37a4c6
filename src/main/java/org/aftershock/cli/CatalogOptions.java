package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;
import picocli.CommandLine.Option;

/** The options of the commands that read a catalog without Spark. */
final class CatalogOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A job key, such as catalog.time_zone=Asia/Tokyo. May be repeated.")
    private List<String> pairs = new ArrayList<>();

    /** The default job on these inputs, with the keys that were set. */
    JobFile job(List<String> inputs) {
        return JobFile.defaults().set(pairs).inputs(inputs);
    }

    CatalogSettings settings(List<String> inputs) {
        return job(inputs).job(Stages.SCHEMA).catalog();
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + Accounting.printable(warning)));
    }
}
