package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Names;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.Overview;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.report.DeclusterPage;
import org.aftershock.report.ReportData;
import org.aftershock.selection.clusters.DeclusteringEffect;
import org.aftershock.stage.select.LocalClusters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "decluster",
        sortOptions = false,
        description =
                "Prints a declustered catalog as CSV: each cluster's largest event, with the input's other columns. Counts and Poisson tests go to the terminal.",
        footer = {
            "%nExamples:",
            "  aftershock decluster catalog.csv --min-magnitude 2.5 > mainshocks.csv",
            "  aftershock decluster catalog.csv --method reasenberg --all > roles.csv",
            "  aftershock decluster catalog.csv --report declustered.html > mainshocks.csv",
            "%ndocs/declustering.md says which rule to choose."
        })
final class DeclusterCommand implements Callable<Integer> {
    private static final String CLUSTER = "cluster_id";
    private static final String ROLE = "role";

    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterArguments arguments;

    @Option(names = "--all", description = "Print every event, with its cluster_id and role.")
    private boolean all;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Job job = arguments.job("decluster", List.of(ObeyedKeys.COMPLETENESS, ObeyedKeys.DUPLICATES, "seed"));
        LoadedCatalog catalog = LoadedCatalog.withOtherColumns(job.catalog());
        Events events = catalog.events();
        LocalClusters clusters = ClusterArguments.clusters(catalog, job, err);
        CatalogOptions.warn(CompletenessCheck.warnings(job.catalog().effectiveCompleteness(), clusters.counts()), err);
        int[] rows = clusters.kept();
        Events kept = events.pick(rows);
        DeclusteringEffect effect = DeclusteringEffect.of(events, kept, clusters.counts(), job.catalog(), job.seed());
        String counts = counts(clusters, kept.size());
        report.write(
                () -> DeclusterPage.of(
                        arguments.source() + ", by " + clusters.selection().name(),
                        counts,
                        clusters.warnings(),
                        effect,
                        ReportData.of(Stream.concat(
                                        Overview.of(LocalClusters.distribute(events)).stream(),
                                        clusters.statistics().stream())
                                .toList()),
                        ReportData.of(Overview.of(LocalClusters.distribute(kept)))),
                err);
        if (all) {
            CatalogCsv.write(
                    events,
                    catalog.others()
                            .besides(List.of(CLUSTER, ROLE))
                            .plus(CLUSTER, events.ids().pick(clusters.mainshocks()))
                            .plus(
                                    ROLE,
                                    Texts.of(clusters.roles().stream()
                                            .map(Names::of)
                                            .toList())),
                    spec.commandLine().getOut());
        } else {
            CatalogCsv.write(
                    kept, catalog.others().pick(rows), spec.commandLine().getOut());
        }
        err.println(catalog.accounting().line());
        AlignedTable.wrap(err, "", counts);
        print(effect, err);
        return 0;
    }

    private static String counts(LocalClusters clusters, int kept) {
        return String.format(
                Locale.ROOT,
                "%s keeps %,d of %,d events%s: %,d singles and %,d mainshocks, which have %,d foreshocks and %,d aftershocks.",
                clusters.selection().name(),
                kept,
                clusters.events().size(),
                clusters.remarks().stream().map(remark -> " (" + remark + ")").collect(Collectors.joining()),
                clusters.count(ClusterBlock.Membership.SINGLE),
                clusters.count(ClusterBlock.Membership.MAINSHOCK),
                clusters.count(ClusterBlock.Membership.FORESHOCK),
                clusters.count(ClusterBlock.Membership.AFTERSHOCK));
    }

    private static void print(DeclusteringEffect effect, PrintWriter err) {
        AlignedTable.wrap(err, "", effect.bInWords());
        if (!effect.tests().isEmpty()) {
            err.println("Poisson tests of " + effect.scope());
            AlignedTable table = new AlignedTable("lrrl", List.of("test", "statistic", "p-value", "sees"));
            effect.tests()
                    .forEach(test -> table.add(List.of(
                            test.test(),
                            AlignedTable.fixed(test.statistic(), test.statistic() < 1 ? 5 : 2),
                            test.pInWords(),
                            test.sees())));
            table.print(err);
        }
        AlignedTable.wrap(err, "", effect.conclusion());
    }
}
