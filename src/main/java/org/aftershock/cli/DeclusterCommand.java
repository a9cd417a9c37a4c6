package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.aftershock.api.Declustering;
import org.aftershock.report.DeclusterText;
import org.aftershock.selection.clusters.DeclusteringEffect;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
final class DeclusterCommand extends Subcommand {
    @Mixin
    private ClusterArguments arguments;

    @Option(names = "--all", description = "Print every event, with its cluster_id and role.")
    private boolean all;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    void run() throws IOException {
        ClusterArguments.Parsed input = arguments.read(
                "decluster", List.of(ObeyedKeys.COMPLETENESS, ObeyedKeys.DUPLICATES, "seed"), true, stderr());
        Declustering found = input.catalog().decluster(input.settings());
        CatalogOptions.print(found.warnings(), stderr());
        report.write(found, stderr());
        if (all) {
            found.writeRolesCsv(stdout());
        } else {
            found.kept().writeCsv(stdout());
        }
        stderr().println(input.catalog().accounting().line());
        AlignedTable.wrap(stderr(), "", DeclusterText.counts(found.method(), found.remarks(), found.roles()));
        print(found.effect(), stderr());
    }

    private static void print(DeclusteringEffect effect, PrintWriter err) {
        AlignedTable.wrap(err, "", DeclusterText.b(effect));
        if (!effect.tests().isEmpty()) {
            err.println(DeclusterText.testsTitle(effect));
            AlignedTable table = new AlignedTable("lrrl", List.of("test", "statistic", "p-value", "sees"));
            effect.tests()
                    .forEach(test -> table.add(List.of(
                            test.test(),
                            AlignedTable.fixed(test.statistic(), test.statistic() < 1 ? 5 : 2),
                            DeclusterText.pValue(test),
                            test.sees())));
            table.print(err);
        }
        AlignedTable.wrap(err, "", DeclusterText.conclusion(effect));
    }
}
