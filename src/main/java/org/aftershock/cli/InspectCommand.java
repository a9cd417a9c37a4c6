package org.aftershock.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aftershock.api.Catalog;
import org.aftershock.api.Inspection;
import org.aftershock.api.MapSettings;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MagnitudeMap;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Wording;
import org.aftershock.files.OutputFile;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.report.InspectionPage;
import org.aftershock.store.Staging;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Shows a catalog's format, counts, span, completeness and b-value, and warns of its flaws.",
        footer = {
            "%nExamples:",
            "  aftershock inspect query.csv",
            "  aftershock inspect scedc/ --start 1982 --min-magnitude 2 --json",
            "  aftershock inspect italy.csv --max-depth 30 --report maps.html --grid nodes.csv",
            "%ndocs/completeness.md explains the figures."
        })
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A file, folder or glob.")
    private List<String> inputs;

    @Option(names = "--json", description = "Print everything as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Option(
            names = "--grid",
            paramLabel = "FILE",
            description = "Also write Mc, b and b-positive at the nodes of the maps, as CSV.")
    private @Nullable Path grid;

    @Option(
            names = "--spacing-degrees",
            paramLabel = "D",
            description = "Between the nodes; by default 0.1, or what suits the area.")
    private @Nullable Double spacingDegrees;

    @Option(
            names = "--radius-km",
            paramLabel = "R",
            description = "About each node; by default 30 km for each 0.1 degrees of spacing.")
    private @Nullable Double radiusKm;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    void run() throws IOException {
        CatalogSettings settings = options.job(
                        inputs,
                        filters,
                        new ObeyedKeys(
                                "inspect", List.of(ObeyedKeys.COMPLETENESS, ObeyedKeys.OUTAGES, ObeyedKeys.DUPLICATES)))
                .catalog();
        MapSettings how = new MapSettings(spacingDegrees, radiusKm);
        boolean mapped = grid != null || report.isAsked();
        if (!mapped && !how.equals(MapSettings.DEFAULTS)) {
            throw new UserError("--spacing-degrees and --radius-km set the maps. Add --report FILE or --grid FILE.");
        }
        OutputFile nodes =
                grid == null ? null : new OutputFile(grid, "--grid", Staging.csv(MagnitudeMap.Node.class, List.of()));
        Inspection found =
                Catalog.read(new ReadSettings(settings, false), inputs).inspect();
        if (mapped) {
            MagnitudeMap map = found.map(how);
            report.write(() -> found.html(Wording.COMMAND_LINE, map), stderr());
            if (nodes != null) {
                nodes.writeText(out -> out.append(Staging.csv(MagnitudeMap.Node.class, map.nodes())));
                stderr().println(Prose.format(
                        "Grid: %s, %,d nodes %s° apart, each from %s",
                        grid, map.nodes().size(), TableValues.plain(map.spacingDegrees()), map.eventsInWords()));
            }
        }
        if (json) {
            ObjectMapper mapper = JsonOutput.mapper();
            stdout().println(mapper.writeValueAsString(mapper.<ObjectNode>valueToTree(found)
                    .putPOJO("warnings", Wording.COMMAND_LINE.of(found.warnings()))
                    .put("advice", flags(found.advice()))));
        } else {
            print(found, stdout());
        }
        stdout().flush();
        CatalogOptions.print(found.warnings(), stderr());
        if (!json) {
            printAdvice(found, stdout());
        }
    }

    private static void print(Inspection found, PrintWriter out) {
        List<String> formats = Lists.map(
                found.formats().entrySet(),
                format -> format.getKey() + (format.getValue() == 1 ? "" : " (" + format.getValue() + " files)"));
        line(out, "Format", String.join(", ", formats));
        found.columns().stream().limit(5).forEach(layout -> line(out, "Columns", Accounting.printable(layout)));
        line(out, "Rows", found.rows().line());
        line(out, "Time", found.start() + " to " + found.end());
        line(out, "Latitude", range(found.latitude()));
        line(out, "Longitude", range(found.longitude()));
        line(out, "Depth", found.depthKm() == null ? "not given" : range(found.depthKm()) + " km");
        line(
                out,
                "Magnitude",
                range(found.magnitude())
                        + (found.magnitudeStep() == 0 ? ", continuous" : ", in steps of " + found.magnitudeStep()));
        printCounts(out, "Types", found.magnitudeTypes());
        printCounts(out, "Mechanisms", found.faulting());
        out.println();
        line(out, "Completeness", InspectionPage.steps(found.estimatedCompleteness()) + " (estimated)");
        line(out, "b", b(found.bAboveEstimate(), "events above that completeness"));
        if (!found.completeness().equals(found.estimatedCompleteness())) {
            BValue above = found.bAboveCompleteness();
            String b = above != null ? b(above, "events") : b(found.b(), "events from M %s");
            line(out, "As stated", InspectionPage.steps(found.completeness()) + ", with b " + b);
        }
        if (found.estimatedCompleteness().size() == 1) {
            line(out, "b-positive", b(found.bPositive(), "rises among events from M %s"));
            line(
                    out,
                    "Other Mc",
                    Objects.toString(found.mcMaximumCurvature(), "none") + " by maximum curvature, "
                            + Objects.toString(found.mcStability(), "none") + " by b-stability");
        }
        DoubleSummaryStatistics positive = found.bByWindow().stream()
                .mapToDouble(window -> TableValues.orNaN(window.bPositive()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (positive.getCount() > 1) {
            line(
                    out,
                    "Through time",
                    Prose.format(
                            "b-positive from %.2f to %.2f in %d windows of %,d events; --report draws them",
                            positive.getMin(),
                            positive.getMax(),
                            positive.getCount(),
                            found.bByWindow().get(0).events()));
        }
        printYears(Lists.where(found.byYear(), year -> year.b() != null), out);
    }

    private static void printCounts(PrintWriter out, String label, Map<String, Long> counts) {
        if (!counts.isEmpty()) {
            line(
                    out,
                    label,
                    counts.entrySet().stream()
                            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                            .limit(8)
                            .map(kind -> Prose.format("%s %,d", kind.getKey(), kind.getValue()))
                            .collect(Collectors.joining(", ", "", counts.size() > 8 ? ", …" : "")));
        }
    }

    private static void printAdvice(Inspection found, PrintWriter out) {
        out.println();
        boolean judged = found.bAboveEstimate() != null;
        line(out, "Advice", judged ? flags(found.advice()) : "none: too few events to judge the completeness");
        if (judged) {
            line(out, "", InspectionPage.reach(found.adviceArea()));
        }
        if (found.estimatedCompleteness().size() > 1) {
            String first = Integer.toString(Time.year(Time.micros(found.start())));
            List<String> steps = Lists.map(
                    found.estimatedCompleteness(),
                    step -> (step.start() == null ? first : Time.brief(step.start())) + ": " + step.magnitude());
            line(out, "  or, by time", "--set 'catalog.completeness={" + String.join(", ", steps) + "}'");
        }
    }

    private static String flags(Completeness.PeriodRow period) {
        return InspectionPage.settings(period, Wording.COMMAND_LINE);
    }

    private static void printYears(List<MagnitudeCounts.YearRow> years, PrintWriter out) {
        if (years.size() > 1) {
            out.printf(
                    "%nEach year alone, with Mc by maximum curvature, which one sequence can sway%n year     events    Mc   from Mc      b  error%n");
            years.forEach(year -> out.print(Prose.format(
                    "%5d %,10d %5.1f %,9d %6.2f %6.2f%n",
                    year.year(), year.events(), year.mc(), year.eventsAboveMc(), year.b(), year.stdError())));
        }
    }

    private static void line(PrintWriter out, String label, String text) {
        out.printf("%-13s %s%n", label, Accounting.printable(text));
    }

    private static String range(Inspection.Range range) {
        return Csv.cell(Math.rint(range.min() * 1e3) / 1e3) + " to " + Csv.cell(Math.rint(range.max() * 1e3) / 1e3);
    }

    private static String b(@Nullable BValue b, String sample) {
        return b == null
                ? "none: too few events of differing size above Mc"
                : Prose.format(
                        "%.4f ± %.4f (%,d %s)",
                        b.b(), b.stdError(), b.events(), sample.replace("%s", Double.toString(b.mc())));
    }
}
