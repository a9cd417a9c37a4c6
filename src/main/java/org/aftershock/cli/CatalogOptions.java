package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.api.Catalog;
import org.aftershock.api.ReadSettings;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.Accounting;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.job.Settings;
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

    boolean sets(String key) {
        return pairs.stream().anyMatch(pair -> JobFile.keysSetBy(pair).contains(key));
    }

    /** One section of the job, changed by the keys that were set. */
    <R> R change(R section, String path) {
        return Settings.change(section, path, pairs);
    }

    /** Reads the job's catalog, and prints the guesses that were made. */
    static Catalog read(Job job, boolean otherColumns, PrintWriter err) {
        Catalog catalog = Catalog.read(
                new ReadSettings(job.catalog(), otherColumns), job.catalog().files());
        print(catalog.warnings(), err);
        return catalog;
    }

    static void print(List<Warning> warnings, PrintWriter err) {
        warn(Wording.COMMAND_LINE.of(warnings), err);
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + Accounting.printable(warning)));
    }
}
