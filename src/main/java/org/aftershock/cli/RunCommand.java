package org.aftershock.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.aftershock.job.Methods;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.report.ReportStage;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aftershock run}. */
@Command(
        name = "run",
        sortOptions = false,
        header = "Analyse a catalog: from its events to p(M).",
        description = "Flags override the job file. Whatever follows -- goes to spark-submit.",
        footer = {
            "%nExamples:",
            "  aftershock run catalog.csv --min-magnitude 2.5 --out results",
            "  aftershock run 'years/*.gz' --job jobs/ouillon-southern-california.yaml \\",
            "      --out results",
            "  aftershock run catalog.csv --select gardner-knopoff --until select --out gk",
            "  aftershock run hdfs:///events --out hdfs:///results -- --master yarn"
        })
final class RunCommand extends Subcommand {
    @Mixin
    private JobArguments arguments;

    @Option(
            names = "--select",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = SelectionNames.class,
            description = "Selections to run: ${COMPLETION-CANDIDATES}. Default: the first two.")
    private List<String> select = new ArrayList<>();

    @Option(
            names = "--estimate",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = EstimatorNames.class,
            description = "Estimators to run: ${COMPLETION-CANDIDATES}. Default: those that suit each selection.")
    private List<String> estimate = new ArrayList<>();

    @Option(
            names = "--until",
            paramLabel = "STAGE",
            description = "Stop after ingest, etas, forecast, select, stack, estimate, fits or groups.")
    private String until = ReportStage.NAME;

    @Mixin
    private RunFlags flags;

    static final class SelectionNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.names(Methods.BUILT_IN.selections()).iterator();
        }
    }

    static final class EstimatorNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.names(Methods.BUILT_IN.estimators()).iterator();
        }
    }

    @Override
    void run() throws IOException {
        Output output = flags.run(
                arguments.job(
                        file -> file.select(select).estimate(estimate), ObeyedKeys.allBut("run", List.of("update"))),
                arguments.folder(),
                Stages.BUILT_IN.until(until),
                null,
                stderr());
        new RunSummary(output, stdout()).print();
    }
}
