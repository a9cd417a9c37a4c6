package org.aftershock.cli;

import static org.aftershock.cli.AlignedTable.fixed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.pipeline.Demo;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aftershock demo}. */
@Command(
        name = "demo",
        header = "Simulate a catalog, analyse it, and compare the results with the truth.",
        footer = {"%nExample:", "  aftershock demo --out demo"})
final class DemoCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the catalog and the results go. Default: ${DEFAULT-VALUE}.")
    private String out = "aftershock-demo";

    @Mixin
    private RunFlags flags = new RunFlags();

    @Override
    void run() throws IOException {
        Location folder = SparkStart.locator().apply(out);
        Job job = Demo.prepare(folder);
        stderr().println("Simulated " + fixed((double) Demo.EVENTS, 0) + " events with the ETAS model: "
                + job.catalog().files().get(0));
        Output output = flags.run(job, folder, Stages.BUILT_IN.names(), null, stderr());
        RunSummary summary = new RunSummary(output, stdout());
        summary.printResults();
        printTruth(output, summary, Lists.map(job.selections(), Job.NamedSelection::name));
        summary.printFiles();
    }

    private void printTruth(Output output, RunSummary summary, List<String> selections) throws IOException {
        EtasVerdictRow verdict = output.rows(EtasVerdictRow.class).get(0);
        Map<String, String> fitted = output.rows(EtasParameterRow.class).stream()
                .filter(row -> row.model().equals("constant-p"))
                .collect(Collectors.toMap(EtasParameterRow::parameter, row -> fixed(row.value(), 2)));
        AlignedTable table = new AlignedTable("lr", Lists.concat(List.of("", "true", "ETAS"), selections));
        BiConsumer<List<String>, Function<String, String>> line =
                (known, stacks) -> table.add(Lists.concat(known, Lists.map(selections, stacks)));
        line.accept(
                List.of("p", fixed(Demo.MODEL.p(), 2), fitted.getOrDefault("p", "-")),
                name -> fixed(Estimate.median(summary.estimates(name, "p")), 2));
        String slope = fixed(verdict.slope(), 3) + " (" + AlignedTable.interval(verdict.low(), verdict.high(), 3) + ")";
        line.accept(List.of("slope of p(M)", "0", slope), name -> summary.cell(name, "p_slope_weighted", 3));
        line.accept(
                List.of("alpha", fixed(Demo.MODEL.alpha(), 2), fitted.getOrDefault("alpha", "-")),
                name -> summary.cell(name, "alpha_weighted", 2));
        stdout().println();
        stdout().println("This catalog is simulated (ETAS), so the truth is known");
        table.print(stdout());
        AlignedTable.wrap(
                stdout(),
                "  ",
                "The true values describe direct aftershocks, as ETAS does. The stacks, whose p here is the median over their bins, should differ from them. A window (ouillon-sornette) mixes all"
                        + " generations, and the later ones flatten the decay: its p is lower, and its alpha also reflects how much of each"
                        + " cascade the window holds. nearest-neighbor aims at direct aftershocks, but its threshold cuts off late ones, the"
                        + " sooner the smaller their parent: p is too high at small magnitudes.");
    }
}
