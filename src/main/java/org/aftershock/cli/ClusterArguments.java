package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.api.Catalog;
import org.aftershock.api.DeclusterSettings;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.contract.Lists;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.selection.Selection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs, rule and settings of the commands that find clusters without Spark. */
final class ClusterArguments {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A file, folder or glob.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "gardner-knopoff (the default, with a full foreshock window), reasenberg, nearest-neighbor, zaliapin-ben-zion or misd. recurrence also takes none.")
    private String method = DeclusterSettings.DEFAULTS.method();

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    /** The catalog, and the rule to apply to it. */
    record Parsed(Catalog catalog, DeclusterSettings settings) {}

    boolean namesNoRule() {
        return method.equals(RecurrenceSettings.NONE);
    }

    /** For a command that can do without a rule. */
    Catalog readWithoutRule(String command, List<String> obeyed, PrintWriter err) {
        return CatalogOptions.read(options.job(inputs, filters, new ObeyedKeys(command, obeyed)), false, err);
    }

    /** The rule's keys are obeyed, and so are the given ones. */
    Parsed read(String command, List<String> obeyed, boolean otherColumns, PrintWriter err) {
        Selection rule = DeclusterSettings.DEFAULTS.withMethod(method).rule();
        String own = "selections." + method;
        Job job = options.job(
                JobFile.defaults().select(List.of(method)),
                inputs,
                filters,
                new ObeyedKeys(command, Lists.concat(List.of(own), obeyed)));
        return new Parsed(
                CatalogOptions.read(job, otherColumns, err),
                new DeclusterSettings(options.change(rule, own), job.seed()));
    }
}
