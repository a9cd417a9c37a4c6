package org.aftershock.stage.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.Report;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.aftershock.store.Tables;
import org.aftershock.store.parquet.Written;
import org.apache.commons.io.function.Uncheck;

/**
 * Draws the report from the small tables, at the end of a run or later.
 *
 * @param earlier the stages whose results it shows
 */
public record ReportStage(List<Stage<?>> earlier) implements Stage<Stage.NoSettings> {
    public static final String NAME = "report";

    @Override
    public Outline outline() {
        return Outline.of(NAME, IngestStage.NAME).using(Lists.map(earlier, Stage::name));
    }

    @Override
    public NoSettings settings(Job job) {
        return new NoSettings();
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of();
    }

    @Override
    public boolean isReusable() {
        return false;
    }

    @Override
    public StageResult run(NoSettings settings, StageContext context) throws IOException {
        byte[] html = draw(context.manifest(), context);
        context.staging().folder().resolve(Publication.REPORT).writeAll(html);
        return new StageResult(
                Written.NOTHING, List.of(), Prose.format("%s, %.1f MB", Publication.REPORT, html.length / 1e6));
    }

    /** Draws a finished run's report again, without Spark, and returns the file. */
    public Location redraw(Output output) throws IOException {
        return Publication.replaceReport(output.folder(), current -> draw(current.manifest(), current));
    }

    private byte[] draw(Manifest manifest, Tables tables) throws IOException {
        Provenance provenance = RecordedJob.provenance(manifest);
        ReportData data = new ReportData(
                type -> Uncheck.get(() -> tables.rows(type)),
                Lists.map(provenance.selections(), Provenance.Choice::name));
        List<MethodSentence> method = earlier.stream()
                .filter(stage -> manifest.stage(stage.name()).isPresent())
                .flatMap(stage -> stage.describe(data, provenance).stream())
                .toList();
        return Report.of(data, provenance, method).html().getBytes(StandardCharsets.UTF_8);
    }
}
