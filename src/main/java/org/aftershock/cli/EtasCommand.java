package org.aftershock.cli;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.aftershock.contract.UserError;
import org.aftershock.etas.EtasSettings;
import org.aftershock.job.Job;
import org.aftershock.stage.etas.EtasKeys;
import org.aftershock.stage.etas.EtasStage;
import org.aftershock.stage.forecast.ForecastStage;
import org.aftershock.stage.forecast.SequencesStage;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.report.ReportStage;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code aftershock etas}. */
@Command(
        name = "etas",
        sortOptions = false,
        header = "Fit the ETAS model, and say whether p depends on magnitude.",
        description = "Flags override the job file. Whatever follows -- goes to spark-submit.",
        footer = {
            "%nExamples:",
            "  aftershock etas catalog.csv --min-magnitude 2.5 --out results",
            "  aftershock etas catalog.csv --set etas.end=2015 --out held-out",
            "%ndocs/etas.md explains the model and the output."
        })
final class EtasCommand extends Subcommand {
    @Mixin
    private JobArguments arguments;

    @Mixin
    private RunFlags flags;

    @Override
    void run() throws IOException {
        Job job = arguments.job(
                file -> file.set(List.of("etas.enabled=true")),
                new ObeyedKeys("etas", List.of("catalog", "etas", "forecast", "bins", "seed")));
        if (job.keys(EtasKeys.class).etas().enabled() == EtasSettings.Switch.FALSE) {
            throw new UserError(
                    "etas.enabled is false, so there is nothing for this command to do. Remove that setting.");
        }
        Output output = flags.run(
                job,
                arguments.folder(),
                Set.of(IngestStage.NAME, EtasStage.NAME, ForecastStage.NAME, SequencesStage.NAME, ReportStage.NAME),
                null,
                stderr());
        EtasSummary.print(output, stdout());
        ForecastSummary.print(output, stdout());
        new RunSummary(output, stdout()).printFiles();
    }
}
