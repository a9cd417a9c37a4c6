package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Job;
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
    Job job(List<String> inputs, CatalogFilters filters, ObeyedKeys obeyed) {
        return job(JobFile.defaults(), inputs, filters, obeyed);
    }

    Job job(JobFile start, List<String> inputs, CatalogFilters filters, ObeyedKeys obeyed) {
        Job job = filters.applyTo(start.set(pairs).inputs(inputs)).job(Stages.SCHEMA);
        obeyed.check(pairs);
        return job;
    }

    /** Prints the guesses that were made in reading, and what would spoil any analysis. */
    static void warn(LoadedCatalog catalog, CatalogSettings settings, PrintWriter err) {
        warn(catalog.remarks(), err);
        warn(MagnitudeCounts.of(catalog.events()).warnings(), err);
        if (settings.warnOfDuplicates()) {
            warn(LikelyDuplicates.warnings(catalog.events()), err);
        }
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + Accounting.printable(warning)));
    }
}
