package org.aftershock.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.aftershock.api.SequenceList;
import org.aftershock.ingest.Accounting;
import org.aftershock.job.Settings;
import org.aftershock.selection.clusters.ClusterRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sequences",
        sortOptions = false,
        description = "Lists the clusters with the most events, with the id to give to fit and forecast.",
        footer = {
            "%nExamples:",
            "  aftershock sequences catalog.csv",
            "  aftershock sequences catalog.csv --method nearest-neighbor --top 5 --json"
        })
final class SequencesCommand extends Subcommand {
    @Mixin
    private ClusterArguments arguments;

    @Option(names = "--top", paramLabel = "N", description = "How many to list; 20 by default.")
    private int top = SequenceList.TOP;

    @Option(names = "--json", description = "Print them as JSON, with the columns of the clusters table.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    void run() throws IOException {
        ClusterArguments.Parsed input =
                arguments.read("sequences", List.of(ObeyedKeys.DUPLICATES, "seed"), false, stderr());
        SequenceList found = input.catalog().sequences(input.settings(), top);
        CatalogOptions.print(found.warnings(), stderr());
        report.write(found, stderr());
        List<ClusterRow> largest = found.largest();
        if (json) {
            stdout().println(new ObjectMapper()
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(Settings.plain(largest)));
        } else if (largest.isEmpty()) {
            stdout().println("No cluster has more than one event.");
        } else {
            print(largest, stdout());
        }
    }

    private static void print(List<ClusterRow> largest, PrintWriter out) {
        AlignedTable table = new AlignedTable(
                "llr",
                List.of(
                        "mainshock",
                        "time (UTC)",
                        "M",
                        "latitude",
                        "longitude",
                        "events",
                        "foreshocks",
                        "gap",
                        "days",
                        "km"));
        largest.forEach(row -> table.add(List.of(
                Accounting.printable(row.mainshockId()),
                row.time().truncatedTo(ChronoUnit.SECONDS).toString().replace("Z", ""),
                AlignedTable.fixed(row.magnitude(), 1),
                AlignedTable.fixed(row.latitude(), 2),
                AlignedTable.fixed(row.longitude(), 2),
                AlignedTable.fixed((double) row.events(), 0),
                AlignedTable.fixed((double) row.foreshocks(), 0),
                AlignedTable.fixed(row.magnitudeGap(), 1),
                AlignedTable.fixed(row.durationDays(), 0),
                AlignedTable.fixed(row.extentKm(), 0))));
        table.print(out);
        out.println("The gap is the mainshock's magnitude less its largest aftershock's.");
        out.println("To fit one: aftershock fit INPUT --mainshock ID --report fit.html");
    }
}
