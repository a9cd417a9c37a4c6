package org.aftershock.cli;

import java.io.IOException;
import java.util.List;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.pipeline.Declustered;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Prints any catalog as CSV, in time order: " + CatalogCsv.HEADER + ".",
        footer = {
            "%nExamples:",
            "  aftershock convert events.xml > events.csv",
            "  aftershock convert 'scedc/19*.catalog.gz' --set catalog.min_magnitude=3",
            "  aftershock convert japan.csv --set catalog.time_zone=Asia/Tokyo",
            "  aftershock convert results --declustered gardner-knopoff > mainshocks.csv",
            "%ndocs/formats.md lists the formats and the rules of reading."
        })
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A file, folder or glob.")
    private List<String> inputs;

    @Option(
            names = "--declustered",
            paramLabel = "SELECTION",
            description =
                    "INPUT is a run's folder: print the events that this selection left independent. With etas, draw them from the fit's probabilities.")
    private @Nullable String declustered;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    void run() throws IOException {
        if (declustered != null) {
            List<OptionSpec> given = spec.commandLine().getParseResult().matchedOptions();
            if (inputs.size() > 1 || Lists.count(given, option -> !option.inherited()) > 1) {
                throw new UserError(
                        "--declustered takes the folder that run wrote with --out, and no other input or option.");
            }
            Declustered found = Declustered.of(Output.open(SparkStart.locator().apply(inputs.get(0))), declustered);
            CatalogCsv.write(found.events(), stdout());
            CatalogOptions.warn(found.warnings(), stderr());
            stderr().println(AlignedTable.fixed((double) found.events().size(), 0) + " events are independent under "
                    + declustered);
            return;
        }
        Catalog catalog = CatalogOptions.read(
                options.job(inputs, filters, new ObeyedKeys("convert", List.of(ObeyedKeys.DUPLICATES))),
                false,
                stderr());
        CatalogOptions.print(catalog.flaws(), stderr());
        catalog.writeCsv(stdout());
        stderr().println(catalog.accounting().line());
    }
}
