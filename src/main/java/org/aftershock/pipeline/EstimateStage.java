package org.aftershock.pipeline;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aftershock.estimate.Analysis;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Cells;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.verdict.NullTest;
import org.aftershock.estimate.verdict.Verdict;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.model.ratestate.CvFit;
import org.aftershock.pipeline.tables.BinRow;
import org.aftershock.pipeline.tables.MainshockRow;
import org.aftershock.pipeline.tables.StackRow;
import org.aftershock.pipeline.tables.StoredStack;

/** Measures the decay in a task for each selection and bin, then the laws across the bins, and how far to trust them. */
final class EstimateStage {
    private EstimateStage() {}

    private record Task(Analysis analysis, StoredStack.Source source) implements Serializable {}

    static Run.Outcome run(Run run) throws IOException {
        List<Task> tasks = tasks(run);
        long spareBytes = run.engine.taskBytes() / 3;
        List<BinResult> results = run.engine
                .tasks(tasks)
                .map((part, task) -> task.analysis.bin(
                        task.source.bin().binLow(),
                        Objects.requireNonNullElse(task.source.bin().binHigh(), Double.POSITIVE_INFINITY),
                        new StoredStack(task.source, spareBytes)))
                .collect();
        Caveats caveats = new Caveats(run);
        List<Record> rows = new ArrayList<>();
        for (Job.NamedSelection selection : run.job.selections()) {
            for (String output : selection.outputs()) {
                List<BinResult> own = IntStream.range(0, tasks.size())
                        .filter(k -> tasks.get(k).source.bin().selection().equals(output))
                        .mapToObj(results::get)
                        .toList();

                run.engine.inScope(() -> acrossBins(run, selection, output, own)
                        .forEach(row -> rows.add(caveats.noted(row, selection.rule()))));
            }
        }
        return new Run.Outcome(
                run.staging.writeSmall(rows, List.of(Estimate.class, Scaling.class)),
                caveats.warnings(),
                String.join(", ", run.job.estimators().keySet()) + " on " + tasks.size() + " stacks");
    }

    /** The largest stacks come first, so that no core is left with one at the end. */
    private static List<Task> tasks(Run run) throws IOException {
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
        tasks.sort(Comparator.comparingLong(
                task -> -task.source.bin().stackRows() - task.source.bin().mainshocks()));
        return tasks;
    }

    private static List<Record> acrossBins(Run run, Job.NamedSelection selection, String output, List<BinResult> bins)
            throws IOException {
        List<Record> rows = new ArrayList<>(run.job.analysis(selection, output).combine(bins));
        Optional<String> headline = Scaling.headline(Cells.rowsOf(Scaling.class, rows), output);
        if (headline.isPresent()) {
            String estimator = headline.get();
            Optional<NullTest> nullTest = run.job.nullTest().surrogates() == 0
                    ? Optional.empty()
                    : Optional.of(NullTester.test(run, selection, output, estimator, bins));
            rows.add(Verdict.of(output, List.copyOf(rows), nullTest));
            nullTest.ifPresent(test -> rows.addAll(test.rows(output)));
            rows.addAll(CvFit.rows(
                    output,
                    run.job.rateState(),
                    bins.stream()
                            .filter(bin -> bin.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE)
                            .flatMap(bin -> bin.estimate(estimator, "p").stream()
                                    .map(p -> new CvFit.Measured(
                                            bin.centre(bins),
                                            Objects.requireNonNullElse(p.value(), Double.NaN),
                                            Objects.requireNonNullElse(p.stdError(), Double.NaN))))
                            .toList()));
        }
        return rows;
    }
}
