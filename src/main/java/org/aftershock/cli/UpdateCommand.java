package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aftershock.contract.Prose;
import org.aftershock.files.Location;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.pipeline.update.Update;
import org.aftershock.stage.compare.Changes;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aftershock update}. */
@Command(
        name = "update",
        sortOptions = false,
        header = "Fetch what is new, run again, and say what changed.",
        description =
                "Made for schedules. With nothing new it runs nothing, and DIR/latest moves only when a run succeeds. Whatever follows -- goes to spark-submit.",
        footer = {"%nExample:", "  aftershock update --job jobs/ridgecrest-update.yaml --out ridgecrest"})
final class UpdateCommand extends Subcommand {
    private static final int MOVES_SHOWN = 10;

    @Option(
            names = "--job",
            required = true,
            paramLabel = "FILE",
            description = "A job with update.service, or with catalog.files or catalog.query to watch.")
    private String job;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Holds the fetched catalog, a dated folder for each run, and latest.")
    private String out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any job key, as in update.keep=10.")
    private List<String> set = new ArrayList<>();

    @Mixin
    private RunFlags flags;

    @Override
    void run() throws IOException {
        Function<String, Location> locate = SparkStart.locator();
        Optional<Output> output = Update.run(
                JobFile.read(locate.apply(job)).set(set).job(Stages.SCHEMA),
                locate.apply(out),
                flags.isForced(),
                locate,
                Clock.systemUTC(),
                new FetchProgress(stderr()),
                (checked, folder, earlier) -> flags.run(checked, folder, Stages.BUILT_IN.names(), earlier, stderr()));
        if (output.isEmpty()) {
            stdout().println("Nothing is new, so " + locate.apply(out).resolve("latest") + " stands.");
            return;
        }
        RunSummary summary = new RunSummary(output.get(), stdout());
        summary.printResults();
        printChanges(output.get(), stdout());
        summary.printFiles();
    }

    private static void printChanges(Output output, PrintWriter out) throws IOException {
        List<Changes.Count> counts = output.rows(Changes.Count.class);
        if (counts.isEmpty()) {
            return;
        }
        out.println();
        out.println(Prose.format(
                "Since %s: %,d events added, %,d revised and %,d removed; %,d estimates have left their earlier interval.",
                counts.get(0).earlierRun(),
                counts.get(0).count(),
                counts.get(1).count(),
                counts.get(2).count(),
                counts.get(3).count()));
        output.rows(Changes.Moved.class).stream()
                .limit(MOVES_SHOWN)
                .forEach(row -> out.println("  " + row.selection() + ", " + row.estimator()
                        + (row.binLow() == null ? "" : ", M " + row.binLow()) + ": " + row.parameter() + " is "
                        + AlignedTable.fixed(row.value(), 3) + ", outside "
                        + AlignedTable.interval(row.earlierLow(), row.earlierHigh(), 3)));
    }
}
