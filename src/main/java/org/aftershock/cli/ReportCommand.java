package org.aftershock.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.aftershock.files.Location;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Draws report.html again from a finished run's tables.",
        footer = {"%nExample:", "  aftershock report results"})
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "OUT", description = "The folder that run, demo or update wrote.")
    private String folder;

    @Override
    public Integer call() throws IOException {
        Location report =
                Stages.BUILT_IN.report().redraw(Output.open(SparkStart.locator().apply(folder)));
        spec.commandLine().getOut().println("Report: " + report);
        return 0;
    }
}
