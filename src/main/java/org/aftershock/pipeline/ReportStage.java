package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.aftershock.contract.UserError;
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
        byte[] html = draw(output.manifest(), output::table);
        Location report = output.folder().resolve(Publication.REPORT);
        Location part = output.folder().resolve("." + Publication.REPORT + "." + UUID.randomUUID());
        try {
            part.writeAll(html);
            part.moveTo(report);
        } catch (IOException e) {
            throw new UserError(
                    "cannot write " + report + " (" + e.getMessage() + "). Check that you can write to its folder");
        } finally {
            part.delete();
        }
        return report;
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
            String table = Schema.of(type).table();
            if (Report.TABLES.contains(table) && manifest.rowCounts().containsKey(table)) {
                TableFolder folder = folders.of(type);
                List<? extends Record> own = folder.rows(type);
                if (own.size() != manifest.rowCounts().get(table)) {
                    throw new UserError(folder.folder() + " holds " + own.size() + " rows, and the manifest lists "
                            + manifest.rowCounts().get(table) + ". Run the job again to restore it");
                }
                rows.addAll(own);
            }
        }
        List<Provenance.Input> inputs = manifest.inputs().stream()
                .map(input -> new Provenance.Input(input.path(), input.format(), input.bytes(), input.sha256()))
                .toList();
        return Report.of(rows, new Provenance(manifest.programVersion(), manifest.job(), inputs, manifest.warnings()))
                .html();
    }
}
