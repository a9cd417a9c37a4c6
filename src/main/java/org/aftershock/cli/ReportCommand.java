package org.aftershock.cli;

import java.io.IOException;
import org.aftershock.files.Location;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draws report.html again from a finished run's tables.",
        footer = {"%nExample:", "  aftershock report results"})
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "OUT", description = "The folder that run, demo or update wrote.")
    private String folder;

    @Override
    void run() throws IOException {
        Location report =
                Stages.BUILT_IN.report().redraw(Output.open(SparkStart.locator().apply(folder)));
        stdout().println("Report: " + report);
    }
}
