package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aftershock.files.Location;
import org.aftershock.report.Provenance;
import org.aftershock.report.Report;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.aftershock.store.Schema;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Written;

/** Draws the report from the small tables, at the end of a run or later. */
public final class ReportStage {
    private interface Folders {
        TableFolder of(Class<? extends Record> rowType) throws IOException;
    }

    private ReportStage() {}

    /** Draws a finished run's report again, without Spark, and returns the file. */
    public static Location redraw(Output output) throws IOException {
        return Publication.replaceReport(output.folder(), current -> draw(current.manifest(), current::table));
    }

    /** The manifest is that of the stages before this one. */
    static Run.Outcome run(Run run, Manifest manifest) throws IOException {
        byte[] html = draw(manifest, run.publication::table);
        run.staging.folder().resolve(Publication.REPORT).writeAll(html);
        return new Run.Outcome(
                Written.NOTHING,
                List.of(),
                String.format(Locale.ROOT, "%s, %.1f MB", Publication.REPORT, html.length / 1e6));
    }

    private static byte[] draw(Manifest manifest, Folders folders) throws IOException {
        List<Record> rows = new ArrayList<>();
        for (Class<? extends Record> type : Tables.ALL) {
            if (Report.TABLES.contains(Schema.of(type).table())) {
                rows.addAll(folders.of(type).rows(type));
            }
        }
        List<Provenance.Input> inputs = manifest.inputs().stream()
                .map(input -> new Provenance.Input(input.path(), input.format(), input.bytes(), input.sha256()))
                .toList();
        return Report.of(rows, new Provenance(manifest.programVersion(), manifest.job(), inputs, manifest.warnings()))
                .html();
    }
}
