package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.job.Methods;
import org.aftershock.report.NumberText;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.reasenberg.Reasenberg;
import org.aftershock.selection.thinning.ZaliapinBenZion;
import org.aftershock.stage.select.LocalClusters;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs, rule and settings of the commands that find clusters without Spark. */
final class ClusterArguments {
    private static final String GARDNER_KNOPOFF = GardnerKnopoff.METHOD.name();
    private static final List<String> METHODS = Methods.names(List.of(
            GardnerKnopoff.METHOD, Reasenberg.METHOD, NearestNeighbor.METHOD, ZaliapinBenZion.METHOD, Misd.METHOD));

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A file, folder or glob.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "gardner-knopoff (the default, with a full foreshock window), reasenberg, nearest-neighbor, zaliapin-ben-zion or misd.")
    private String method = GARDNER_KNOPOFF;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    /** The job with the one selection. Its rule's keys are obeyed, and so are the given ones. */
    Job job(String command, List<String> obeyed) {
        if (!METHODS.contains(method)) {
            throw new UserError(
                    "--method: '" + method + "' is no rule that forms clusters. " + Names.suggest(method, METHODS));
        }
        String own = "selections." + method;
        JobFile start = JobFile.defaults()
                .select(List.of(method))
                .flag("--method", own + ".foreshock_share", method.equals(GARDNER_KNOPOFF) ? "1" : null);
        return options.job(
                start,
                inputs,
                filters,
                new ObeyedKeys(
                        command, Stream.concat(Stream.of(own), obeyed.stream()).toList()));
    }

    String source() {
        return inputs.size() > 2
                ? inputs.size() + " files"
                : inputs.stream().map(NumberText::fileName).collect(Collectors.joining(" and "));
    }

    static LocalClusters clusters(LoadedCatalog catalog, Job job, PrintWriter err) {
        CatalogOptions.warn(catalog, job.catalog(), err);
        LocalClusters clusters = LocalClusters.of(catalog.events(), job);
        CatalogOptions.warn(clusters.warnings(), err);
        return clusters;
    }
}
