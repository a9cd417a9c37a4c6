package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.partition.Distribution;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.pipeline.tables.BinRow;
import org.aftershock.pipeline.tables.DrawRow;
import org.aftershock.pipeline.tables.MainshockRow;
import org.aftershock.pipeline.tables.StackFiles;
import org.aftershock.pipeline.tables.StackRow;
import org.aftershock.selection.Observation;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Written;

/** Turns links into {@code mainshocks} and {@code stacks}. */
final class StackStage {
    private StackStage() {}

    static Run.Outcome run(Run run) throws IOException {
        Observation observation = run.observation();
        List<Written> written = new ArrayList<>();
        List<BinRow> bins = new ArrayList<>();
        List<String> warnings = new ArrayList<>(lateEnd(run));
        for (Job.NamedSelection selection : run.job.selections()) {
            for (String output : selection.outputs()) {
                int before = bins.size();
                run.engine.inScope(() -> written.add(stack(run, selection, output, observation, bins)));
                if (bins.size() == before) {
                    warnings.add(
                            output
                                    + " has no mainshock. Check the completeness, the mainshocks section, the bins and the selection's own limits.");
                }
            }
        }
        written.add(run.staging.writeSmall(
                Stream.<Record>concat(bins.stream(), observation.completeness().rows().stream())
                        .toList(),
                List.of(BinRow.class)));
        return new Run.Outcome(
                run.staging.ensure(Written.sum(written), List.of(MainshockRow.class, StackRow.class)),
                warnings,
                Run.count((double) bins.stream().mapToLong(BinRow::stackRows).sum()) + " rows in " + bins.size()
                        + " stacks");
    }

    private static Written stack(
            Run run, Job.NamedSelection selection, String output, Observation observation, List<BinRow> bins)
            throws IOException {
        SpreadCatalog catalog = run.catalog();
        Staging staging = run.staging;
        List<Location> drawn = run.publication.table(DrawRow.class).files(TableFolder.prefix(selection.name()));
        Parts<Edges> edges = selection.rule().draws() > 0
                ? run.engine.tasks(drawn).map((part, file) -> DrawRow.read(file))
                : run.links(output);
        RowLimit limit =
                new RowLimit(output, run.job.stacks().maxRows(catalog.extent().events()));
        Written written = Written.NOTHING;
        SortedMap<Double, long[]> counts = new TreeMap<>();
        for (Parts<StackSink.Source> sources : Distribution.of(selection.name(), selection.rule())
                .stacker()
                .stack(catalog, selection.outputs().indexOf(output), edges, observation, limit)) {
            for (StackFiles.Tally tally : sources.map((part, source) -> {
                        StackFiles files = new StackFiles(staging, output, observation.bins(), part);
                        source.emit(files);
                        return files.finish();
                    })
                    .collect()) {
                written = written.plus(tally.written());
                tally.counts()
                        .forEach((low, more) ->
                                counts.merge(low, more, (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]}));
            }
        }
        counts.forEach((low, count) -> {
            double high = observation.bins().high(low);
            bins.add(new BinRow(
                    output,
                    low,
                    Double.isFinite(high) ? high : null,
                    count[0],
                    (double) count[1] / Math.max(1, selection.rule().draws()),
                    count[1]));
        });
        return written;
    }

    /** Time after the data stop would count as time without aftershocks, and steepen every decay. */
    private static List<String> lateEnd(Run run) throws IOException {
        SpreadCatalog.Extent extent = run.catalog().extent();
        double silentDays = Time.days(run.end() - extent.last());
        return silentDays > Math.max(1, 30 * Time.days(extent.last() - extent.first()) / extent.events())
                ? List.of(
                        "catalog.end is " + Run.count(silentDays)
                                + " days after the last event, and that time counts as observed. If the data stop earlier, set catalog.end to then.")
                : List.of();
    }
}
