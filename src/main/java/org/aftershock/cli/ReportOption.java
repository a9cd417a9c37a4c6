package org.aftershock.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.aftershock.api.Result;
import org.aftershock.contract.Wording;
import org.aftershock.files.OutputFile;
import org.aftershock.report.page.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report FILE} of commands that have figures of their own. */
final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE", description = "Also write the figures, as one HTML page.")
    private @Nullable Path path;

    boolean isAsked() {
        return path != null;
    }

    void write(Result result, PrintWriter err) {
        write(() -> result.html(Wording.COMMAND_LINE), err);
    }

    /** Draws the page only if it was asked for. */
    void write(Supplier<String> page, PrintWriter err) {
        if (path != null) {
            new OutputFile(path, "--report", Page.SIGNATURE).writeText(out -> out.append(page.get()));
            err.println("Report: " + path);
        }
    }
}
