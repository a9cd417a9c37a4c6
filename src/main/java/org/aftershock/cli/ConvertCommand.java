package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.contract.UserError;
import org.aftershock.pipeline.Declustered;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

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
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        if (declustered != null) {
            if (inputs.size() > 1
                    || spec.commandLine().getParseResult().matchedOptions().stream()
                                    .filter(option -> !option.inherited())
                                    .count()
                            > 1) {
                throw new UserError(
                        "--declustered takes the folder that run wrote with --out, and no other input or option.");
            }
            Declustered found = Declustered.of(Output.open(SparkStart.locator().apply(inputs.get(0))), declustered);
            CatalogCsv.write(found.events(), spec.commandLine().getOut());
            CatalogOptions.warn(found.warnings(), err);
            err.println(AlignedTable.fixed((double) found.events().size(), 0) + " events are independent under "
                    + declustered);
            return 0;
        }
        Catalog catalog = CatalogOptions.read(
                options.job(inputs, filters, new ObeyedKeys("convert", List.of(ObeyedKeys.DUPLICATES))), false, err);
        CatalogOptions.print(catalog.flaws(), err);
        catalog.writeCsv(spec.commandLine().getOut());
        err.println(catalog.accounting().line());
        return 0;
    }
}
