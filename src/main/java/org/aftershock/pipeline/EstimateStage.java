package org.aftershock.pipeline;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aftershock.estimate.Analysis;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.pipeline.tables.BinRow;
import org.aftershock.pipeline.tables.MainshockRow;
import org.aftershock.pipeline.tables.SelectionRow;
import org.aftershock.pipeline.tables.StackRow;
import org.aftershock.pipeline.tables.StoredStack;

/** Measures the decay in a task for each selection and bin, and then the laws across the bins. */
final class EstimateStage {
    private EstimateStage() {}

    private record Task(Analysis analysis, StoredStack.Source source) implements Serializable {}

    static Run.Outcome run(Run run) throws IOException {
        List<BinRow> bins = run.publication.table(BinRow.class).rows(BinRow.class);
        List<Location> mainshockFiles =
                run.publication.table(MainshockRow.class).files("");
        List<Task> tasks = new ArrayList<>();
        for (Job.NamedSelection selection : run.job.selections()) {
            for (BinRow bin : bins) {
                if (selection.outputs().contains(bin.selection())) {
                    tasks.add(new Task(
                            run.job.analysis(selection, bin.selection()),
                            StoredStack.Source.of(bin, mainshockFiles, run.publication.table(StackRow.class))));
                }
            }
        }
        long spareBytes = run.engine.taskBytes() / 3;
        List<BinResult> results = run.engine
                .tasks(tasks)
                .map((part, task) -> task.analysis.bin(
                        task.source.bin().binLow(),
                        Objects.requireNonNullElse(task.source.bin().binHigh(), Double.POSITIVE_INFINITY),
                        new StoredStack(task.source, spareBytes)))
                .collect();

        Map<String, String> caveats = new HashMap<>();
        run.publication.table(SelectionRow.class).rows(SelectionRow.class).forEach(row -> {
            if (row.note() != null) {
                caveats.put(row.selection(), row.note());
            }
        });
        List<Record> rows = new ArrayList<>();
        for (Job.NamedSelection selection : run.job.selections()) {
            for (String output : selection.outputs()) {
                List<BinResult> own = IntStream.range(0, tasks.size())
                        .filter(k -> tasks.get(k).source.bin().selection().equals(output))
                        .mapToObj(results::get)
                        .toList();
                String caveat = caveats.get(output);
                run.job
                        .analysis(selection, output)
                        .combine(own)
                        .forEach(row -> rows.add(
                                caveat != null && row instanceof Estimate estimate ? estimate.withNote(caveat) : row));
            }
        }
        return new Run.Outcome(
                run.staging.writeSmall(rows, List.of(Estimate.class, Scaling.class)),
                List.of(),
                String.join(", ", run.job.estimators().keySet()) + " on " + tasks.size() + " stacks");
    }
}
