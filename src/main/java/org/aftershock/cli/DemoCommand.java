package org.aftershock.cli;

import static org.aftershock.cli.AlignedTable.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.model.Etas;
import org.aftershock.pipeline.Demo;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;
import org.apache.commons.math3.stat.StatUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code aftershock demo}. */
@Command(
        name = "demo",
        header = "Simulate a catalog, analyse it, and compare the results with the truth.",
        footer = {"%nExample:", "  aftershock demo --out demo"})
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the catalog and the results go. Default: ${DEFAULT-VALUE}.")
    private String out = "aftershock-demo";

    @Mixin
    private RunFlags flags = new RunFlags();

    @Override
    public Integer call() throws IOException {
        Location folder = SparkStart.locator().apply(out);
        Job job = Demo.prepare(folder);
        spec.commandLine()
                .getErr()
                .println("Simulated " + fixed((double) Demo.EVENTS, 0) + " events with the ETAS model: "
                        + job.catalog().files().get(0));
        PrintWriter printer = spec.commandLine().getOut();
        Output output = flags.run(
                job, folder, Stages.BUILT_IN.names(), null, spec.commandLine().getErr());
        RunSummary summary = new RunSummary(output, printer);
        summary.printResults();
        printTruth(
                output,
                summary,
                Demo.MODEL,
                job.selections().stream().map(Job.NamedSelection::name).toList(),
                printer);
        summary.printFiles();
        return 0;
    }

    private static void printTruth(
            Output output, RunSummary summary, Etas model, List<String> selections, PrintWriter out)
            throws IOException {
        EtasVerdictRow verdict = output.rows(EtasVerdictRow.class).get(0);
        Map<String, String> fitted = output.rows(EtasParameterRow.class).stream()
                .filter(row -> row.model().equals("constant-p"))
                .collect(Collectors.toMap(EtasParameterRow::parameter, row -> fixed(row.value(), 2)));
        AlignedTable table = new AlignedTable(
                "lr",
                Stream.concat(Stream.of("", "true", "ETAS"), selections.stream())
                        .toList());
        Function<String, String> medianP = selection -> {
            double[] values = summary.binsOf(selection).stream()
                    .flatMap(bin -> summary.estimate(bin, "p").map(Estimate::value).stream())
                    .mapToDouble(p -> p)
                    .toArray();
            return values.length == 0 ? "-" : fixed(StatUtils.percentile(values, 50), 2);
        };
        table.add(Stream.concat(
                        Stream.of("p", fixed(model.p(), 2), fitted.getOrDefault("p", "-")),
                        selections.stream().map(medianP))
                .toList());
        table.add(Stream.concat(
                        Stream.of(
                                "slope of p(M)",
                                "0",
                                fixed(verdict.slope(), 3) + " ("
                                        + AlignedTable.interval(verdict.low(), verdict.high(), 3) + ")"),
                        selections.stream()
                                .map(name -> summary.quantity(name, "p_slope_weighted")
                                        .map(row -> RunSummary.withInterval(row, 3))
                                        .orElse("-")))
                .toList());
        table.add(Stream.concat(
                        Stream.of("alpha", fixed(model.alpha(), 2), fitted.getOrDefault("alpha", "-")),
                        selections.stream()
                                .map(name -> summary.quantity(name, "alpha_weighted")
                                        .map(row -> RunSummary.withInterval(row, 2))
                                        .orElse("-")))
                .toList());
        out.println();
        out.println("This catalog is simulated (ETAS), so the truth is known");
        table.print(out);
        AlignedTable.wrap(
                out,
                "  ",
                "The true values describe direct aftershocks, as ETAS does. The stacks, whose p here is the median over their bins, should differ from them. A window (ouillon-sornette) mixes all"
                        + " generations, and the later ones flatten the decay: its p is lower, and its alpha also reflects how much of each"
                        + " cascade the window holds. nearest-neighbor aims at direct aftershocks, but its threshold cuts off late ones, the"
                        + " sooner the smaller their parent: p is too high at small magnitudes.");
    }
}
