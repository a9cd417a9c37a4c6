package org.aftershock.stage.fits;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.shrinkage.SequenceDecay;
import org.aftershock.estimate.shrinkage.SequenceFitRow;
import org.aftershock.index.IdIndex;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.selection.Selection;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.stage.stack.StackSettings;
import org.aftershock.stage.stack.StackStage;
import org.aftershock.stage.stack.StoredStack;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Written;

/** Fits the sequences of each bin in a task, and joins each fit to its mainshock in the partition of that one's id. */
public final class FitsStage implements Stage<FitsStage.FitsSettings> {
    public static final String NAME = "fits";

    /** A longer table is written by the tasks, and has no CSV. */
    private static final int MOST_ROWS_AS_CSV = 100_000;

    private static final Comparator<SequenceFitRow> IN_TIME = Comparator.comparing(SequenceFitRow::selection)
            .thenComparing(SequenceFitRow::time)
            .thenComparing(SequenceFitRow::mainshockId);

    /** All that the fits depend on, besides the stacks. */
    public record FitsSettings(FitKeys.SequenceFits keys, OmoriUtsuEstimator omori, StackSettings stack) {}

    private record Task(Selection rule, StoredStack.BinFiles source) implements Serializable {}

    private record Fits(Selection rule, BinRow bin, List<SequenceDecay> decays) implements Serializable {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, StackStage.NAME).withKeys(FitKeys.class);
    }

    @Override
    public FitsSettings settings(Job job) {
        return new FitsSettings(
                job.keys(FitKeys.class).sequenceFits(),
                OmoriUtsuEstimator.among(job.estimators().values()),
                StackSettings.of(job));
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(SequenceFitRow.class, SequenceFitRow.Largest.class);
    }

    @Override
    public boolean isEnabled(FitsSettings settings, StageContext context) {
        return settings.keys.enabled();
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        return data.rows(SequenceFitRow.Largest.class).isEmpty()
                ? List.of()
                : List.of(
                        MethodSentence.of(
                                "Single sequences were fitted by the Omori-Utsu law under a prior that was learned from the sequences of their bin (empirical Bayes)."));
    }

    @Override
    public StageResult run(FitsSettings settings, StageContext context) throws IOException {
        List<Task> tasks = new ArrayList<>();
        for (Job.NamedSelection selection : settings.stack.selections()) {
            for (String output : selection.outputs()) {
                StoredStack.BinFiles.of(output, context).forEach(bin -> tasks.add(new Task(selection.rule(), bin)));
            }
        }
        tasks.sort(Comparator.comparing(Task::source, StoredStack.BinFiles.LARGEST_FIRST));
        Staging staging = context.staging();
        if (tasks.isEmpty()) {
            return new StageResult(staging.writeSmall(List.of(), tables()), List.of(), "no sequence");
        }
        Parts<List<SequenceFitRow>> rows = rows(tasks, settings, context).keep();
        long count = rows.aggregate((part, own) -> (long) own.size(), Long::sum);
        Written written = count <= MOST_ROWS_AS_CSV
                ? staging.writeSmall(
                        rows.collect().stream()
                                .flatMap(List::stream)
                                .sorted(IN_TIME)
                                .toList(),
                        List.of(SequenceFitRow.class))
                : rows.aggregate((part, own) -> staging.writeRecords(SequenceFitRow.class, part, own), Written::plus);
        List<SequenceFitRow> largest =
                rows.aggregate((part, own) -> largest(own), (one, other) -> largest(Lists.concat(one, other)));
        return new StageResult(
                written.plus(staging.writeSmall(
                        Lists.map(largest, SequenceFitRow.Largest::new), List.of(SequenceFitRow.Largest.class))),
                List.of(),
                Prose.format("%,d sequences of %d or more aftershocks", count, settings.keys.minAftershocks()));
    }

    private static Parts<List<SequenceFitRow>> rows(List<Task> tasks, FitsSettings settings, StageContext context)
            throws IOException {
        DistributedCatalog catalog = IngestedCatalog.of(context);
        int partitions = catalog.partitions();
        Completeness completeness = settings.stack.observation(context).completeness();
        long spareBytes = context.engine().taskBytes() / 3;
        OmoriUtsuEstimator omori = settings.omori;
        int fewest = settings.keys.minAftershocks();
        Parts<List<Fits>> byId = context.engine().tasks(tasks).exchange(partitions, (part, task, outbox) -> {
            List<SequenceDecay> decays = SequenceDecay.of(new StoredStack(task.source, spareBytes), omori, fewest);
            IdPartitioner.route(
                    Texts.of(Lists.map(decays, SequenceDecay::mainshockId)),
                    partitions,
                    outbox,
                    own -> new Fits(task.rule, task.source.bin(), Lists.of(own.length, k -> decays.get(own[k]))));
        });
        return catalog.byId().zip(byId, (part, events, arrived) -> {
            IdIndex index = new IdIndex(events.ids());
            return Lists.flatMap(
                    arrived,
                    fits -> Lists.map(fits.decays, decay -> {
                        int row = index.rowOf(Texts.of(List.of(decay.mainshockId())), 0);
                        double least = Math.max(
                                completeness.at(events.times()[row]), fits.rule.leastCounted(events.magnitudes()[row]));
                        return SequenceFitRow.of(
                                fits.bin.selection(), events, row, fits.bin.binLow(), Magnitudes.rounded(least), decay);
                    }));
        });
    }

    private static List<SequenceFitRow> largest(List<SequenceFitRow> rows) {
        Map<String, Integer> taken = new HashMap<>();
        List<SequenceFitRow> largest = new ArrayList<>(rows);
        largest.sort(Comparator.comparingDouble((SequenceFitRow row) -> -row.decaying())
                .thenComparing(IN_TIME));
        return Lists.where(
                largest, row -> taken.merge(row.selection(), 1, Integer::sum) <= SequenceFitRow.Largest.MOST);
    }
}
