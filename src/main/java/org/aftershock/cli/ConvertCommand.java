package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.formats.CatalogCsv;
import org.aftershock.formats.LoadedCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
            "%ndocs/formats.md lists the formats and the rules of reading."
        })
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A file, folder or glob.")
    private List<String> inputs;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        LoadedCatalog catalog =
                LoadedCatalog.load(filters.applyTo(options.job(inputs)).job().catalog());
        CatalogOptions.warn(catalog.remarks(), err);
        CatalogOptions.warn(MagnitudeCounts.of(catalog.events()).warnings(), err);
        CatalogOptions.warn(LikelyDuplicates.warnings(catalog.events()), err);
        CatalogCsv.write(catalog.events(), spec.commandLine().getOut());
        err.println(catalog.accounting().line());
        return 0;
    }
}
