package org.aftershock.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.aftershock.files.OutputFile;
import org.aftershock.report.page.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report FILE} of commands that have figures of their own. */
final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE", description = "Also write the figures, as one HTML page.")
    private @Nullable Path path;

    /** Draws the page only if it was asked for. */
    void write(Supplier<Page> page, PrintWriter err) {
        if (path != null) {
            new OutputFile(path, "--report", Page.SIGNATURE)
                    .write(out -> out.write(page.get().html()));
            err.println("Report: " + path);
        }
    }
}
