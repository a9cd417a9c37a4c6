package org.aftershock.stage.select;

import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Method;
import org.aftershock.contract.Notes;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Parts;
import org.aftershock.job.Job;
import org.aftershock.job.Methods;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.selection.LinkRow;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;
import org.aftershock.selection.SelectionRow;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.selection.clusters.ClusterTotals;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** Finds every event's parent under each selection, and writes {@code links} and {@code clusters}. */
public record SelectStage(List<Method<Selection>> methods) implements Stage<SelectStage.SelectSettings> {
    public static final String NAME = "select";

    /** The seed is 0 if no selection draws at random. */
    public record SelectSettings(
            List<Job.NamedSelection> selections, @Nullable Instant end, long seed) {}

    private record LinkTotals(Written written, long triggered) implements Serializable {
        LinkTotals plus(LinkTotals other) {
            return new LinkTotals(written.plus(other.written), triggered + other.triggered);
        }
    }

    @Override
    public Outline outline() {
        return Outline.of(NAME, IngestStage.NAME);
    }

    @Override
    public SelectSettings settings(Job job) {
        boolean random =
                job.selections().stream().anyMatch(selection -> selection.rule().isRandom());
        return new SelectSettings(job.selections(), job.catalog().end(), random ? job.seed() : 0);
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return Methods.tables(
                List.of(LinkRow.class, SelectionRow.class, ClusterRow.class, ClusterTotals.StatisticsRow.class),
                methods);
    }

    @Override
    public StageResult run(SelectSettings settings, StageContext context) throws IOException {
        DistributedCatalog catalog = IngestedCatalog.of(context);
        long end = IngestedCatalog.end(context, settings.end);
        long events = catalog.extent().events();
        Written written = Written.NOTHING;
        List<Record> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Job.NamedSelection selection : settings.selections) {
            written = written.plus(context.engine().inScope(() -> {
                Linked linked = selection.rule().link(catalog, selection.name(), end, settings.seed);
                boolean clustered = selection.rule().clusters() != Selection.Clusters.NONE;
                Parts<Links> links = clustered ? linked.links().keep() : linked.links();
                LinkTotals totals = write(context.staging(), selection.outputs(), links);
                Written own = totals.written.plus(writeOwn(context.staging(), selection.name(), linked));
                if (clustered) {
                    WrittenClusters clusters = WrittenClusters.of(context, selection, links);
                    selection
                            .outputs()
                            .forEach(output -> rows.addAll(clusters.totals().rows(output)));
                    own = own.plus(clusters.written());
                }
                for (String output : selection.outputs()) {
                    rows.add(linked.totals(new SelectionRow(
                            output,
                            selection.method(),
                            events,
                            totals.triggered,
                            null,
                            null,
                            Notes.cell(Wording.COMMAND_LINE.of(linked.notes())))));
                }
                rows.addAll(linked.rows());
                Stream.concat(linked.notes().stream(), linked.warnings().stream())
                        .forEach(note -> warnings.add(selection.name() + ": " + note.text(Wording.COMMAND_LINE) + "."));
                context.say(Prose.format(
                        "  %s: %,d events triggered (%.1f%%)%s",
                        selection.name(),
                        totals.triggered,
                        100.0 * totals.triggered / events,
                        linked.remarks().stream().map(remark -> ", " + remark).collect(Collectors.joining())));
                return own;
            }));
        }
        return new StageResult(written.plus(context.staging().writeSmall(rows, List.of())), warnings, "links found");
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        return List.of(MethodSentence.listing("Aftershocks were selected by ", methods, provenance.selections()));
    }

    static String path(String selection, int part) {
        return TableFolder.prefix(selection) + TableFolder.part(part);
    }

    private static Written writeOwn(Staging staging, String selection, Linked linked) {
        List<Written> tables = new ArrayList<>();
        linked.largeTables()
                .forEach((table, blocks) -> tables.add(blocks.aggregate(
                        (part, rows) -> staging.write(table, path(selection, part), rows), Written::plus)));
        return Written.sum(tables);
    }

    private static LinkTotals write(Staging staging, List<String> outputs, Parts<Links> blocks) {
        return blocks.aggregate(
                (part, links) -> {
                    Written written = Written.NOTHING;
                    for (String output : outputs) {
                        written = written.plus(staging.write(
                                LinkRow.class, path(output, part), out -> LinkRow.write(output, links, out)));
                    }
                    return new LinkTotals(written, Rows.where(links.ids().size(), i -> links.triggered()[i]).length);
                },
                LinkTotals::plus);
    }
}
