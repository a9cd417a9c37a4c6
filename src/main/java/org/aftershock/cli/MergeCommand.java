package org.aftershock.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aftershock.api.Catalog;
import org.aftershock.api.MergeSettings;
import org.aftershock.api.Merging;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.MergeRules;
import org.aftershock.contract.Lists;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.JobFile;
import org.aftershock.merge.MergeRows;
import org.aftershock.report.MergeFigures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        sortOptions = false,
        description =
                "Prints one catalog from several as CSV. Each earthquake stands once, by its record in the first source that has it.",
        footer = {
            "%nExamples:",
            "  aftershock merge gcmt.ndk isc-gem.csv comcat/ > merged.csv",
            "  aftershock merge a.csv b.csv --magnitudes regression --report merge.html",
            "  aftershock merge a.csv b.csv --all --set catalog.merge.max_seconds=10",
            "%ndocs/merging.md explains the matching."
        })
final class MergeCommand extends Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "One source: a file, a folder, or a glob in quotes. The first has the highest priority.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--all", description = "Print every record, with the merged_id of its earthquake.")
    private boolean all;

    @Option(
            names = "--magnitudes",
            paramLabel = "NAME",
            description = "Bring the magnitudes to one scale: regression, scordilis-2006 or weatherill-2016.")
    private @Nullable String magnitudes;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    void run() throws IOException {
        CatalogSettings settings = options.job(
                        JobFile.defaults().flag("--magnitudes", "catalog.merge.magnitudes", magnitudes),
                        inputs,
                        filters,
                        new ObeyedKeys("merge", List.of()))
                .catalog();
        Merging found = Catalog.merge(
                new ReadSettings(settings, false),
                inputs,
                new MergeSettings(Objects.requireNonNullElse(settings.merge(), MergeRules.DEFAULTS)));
        CatalogOptions.print(found.merged().warnings(), stderr());
        report.write(found, stderr());
        if (all) {
            found.all().writeCsv(stdout());
        } else {
            found.merged().writeCsv(stdout());
        }
        stderr().println(found.merged().accounting().line());
        print(MergeFigures.SOURCE_HEADINGS, Lists.map(found.sources(), MergeFigures::cells));
        print(MergeFigures.OFFSET_HEADINGS, Lists.map(found.offsets(), MergeFigures::cells));
        print(
                MergeFigures.RELATION_HEADINGS,
                Lists.map(Lists.where(found.relations(), MergeRows.RelationRow::applied), MergeFigures::cells));
    }

    private void print(List<String> headings, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            stderr().println();
            AlignedTable.ofPage(headings, rows).print(stderr());
        }
    }
}
