package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.aftershock.api.Recurrence;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Wording;
import org.aftershock.files.OutputFile;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.forecast.recurrence.MethodRates;
import org.aftershock.forecast.recurrence.SmoothedRates;
import org.aftershock.forecast.recurrence.ZoneRates;
import org.aftershock.report.RecurrenceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "recurrence",
        sortOptions = false,
        description =
                "Declusters a catalog, and gives each zone's b, a, yearly rate and return periods, over unequal periods of completeness.",
        footer = {
            "%nExamples:",
            "  aftershock recurrence catalog.csv --zones zones.geojson --report rates.html",
            "  aftershock recurrence catalog.csv --max-depth 30 --grid rates.dat",
            "  aftershock recurrence catalog.csv --method none --end 2020 --json \\",
            "      --set 'catalog.completeness={1960: 4.0, 1985: 3.5, 2005: 3.0}'",
            "%ndocs/recurrence.md explains the figures."
        })
final class RecurrenceCommand extends Subcommand {
    private static final String NAME = "recurrence";

    @Mixin
    private ClusterArguments arguments;

    @Option(
            names = OutputGuard.ZONES,
            paramLabel = "FILE",
            description = "GeoJSON polygons, with a zone for each feature, by its property name.")
    private @Nullable Path zones;

    @Option(
            names = "--grid",
            paramLabel = "FILE",
            description = "Also write the smoothed yearly rates, in pyCSEP's gridded format.")
    private @Nullable Path grid;

    @Option(names = "--json", description = "Print everything as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    void run() throws IOException {
        RecurrenceSettings zoned =
                zones == null ? RecurrenceSettings.DEFAULTS : RecurrenceSettings.DEFAULTS.withZones(zones);
        OutputFile gridFile = grid == null ? null : new OutputFile(grid, "--grid", CsepFiles.GRID_START);
        List<String> obeyed = List.of(ObeyedKeys.COMPLETENESS, ObeyedKeys.OUTAGES, ObeyedKeys.DUPLICATES);
        Recurrence found;
        if (arguments.namesNoRule()) {
            found = arguments
                    .readWithoutRule(NAME, obeyed, stderr())
                    .recurrence(zoned.withMethod(RecurrenceSettings.NONE));
        } else {
            ClusterArguments.Parsed input =
                    arguments.read(NAME, Lists.concat(obeyed, List.of("seed")), false, stderr());
            found = input.catalog().recurrence(zoned.withDeclustering(input.settings()));
        }
        CatalogOptions.print(found.warnings(), stderr());
        if (gridFile != null) {
            SmoothedRates smoothed = found.smoothed();
            gridFile.writeText(smoothed::write);
            stderr().println(Prose.format(
                    "Grid: %s, a year's events from M %s in cells of %s°, smoothed to neighbour %d",
                    grid,
                    smoothed.minMagnitude(),
                    TableValues.plain(smoothed.grid().size()),
                    smoothed.neighbours()));
        }
        report.write(found, stderr());
        if (json) {
            stdout().println(JsonOutput.mapper()
                    .writeValueAsString(new Json(
                            found.zones(),
                            found.method(),
                            found.byMethod(),
                            Wording.COMMAND_LINE.of(found.warnings()))));
        } else {
            print(found, stdout());
        }
    }

    record Json(List<ZoneRates> zones, String method, List<MethodRates> byMethod, List<String> warnings) {}

    private static void print(Recurrence found, PrintWriter out) {
        AlignedTable.wrap(out, "", RecurrenceText.method(found.method(), found.isCompletenessEstimated()));
        table(out, RecurrenceText.ZONES, RecurrenceText.ZONE_HEADINGS, Lists.map(found.zones(), RecurrenceText::cells));
        table(
                out,
                RecurrenceText.PERIODS,
                RecurrenceText.periodHeadings(found.zones()),
                RecurrenceText.periods(found.zones()));
        table(
                out,
                RecurrenceText.METHODS,
                RecurrenceText.methodHeadings(found.byMethod()),
                Lists.map(found.byMethod(), RecurrenceText::cells));
        RecurrenceText.spread(found.byMethod()).forEach(sentence -> AlignedTable.wrap(out, "  ", sentence));
    }

    private static void table(PrintWriter out, String title, List<String> headings, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            out.println();
            out.println(title);
            AlignedTable.ofPage(headings, rows).print(out);
        }
    }
}
