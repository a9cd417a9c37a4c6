package org.aftershock.stage.estimate;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.estimate.verdict.NullTest;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.estimate.verdict.Verdict;
import org.aftershock.job.Job;
import org.aftershock.job.Methods;
import org.aftershock.model.ratestate.CvFit;
import org.aftershock.model.ratestate.RateStateRow;
import org.aftershock.numeric.Measured;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.stack.StackStage;
import org.aftershock.stage.stack.StoredStack;

/** Measures the decay in a task for each selection and bin, then the laws across the bins, and how far to trust them. */
public record EstimateStage(List<Method<Estimator>> methods) implements Stage<EstimateSettings> {
    public static final String NAME = "estimate";

    private record Task(Analysis analysis, StoredStack.BinFiles source) implements Serializable {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, StackStage.NAME).withKeys(EstimateKeys.class);
    }

    @Override
    public EstimateSettings settings(Job job) {
        return EstimateSettings.of(job);
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return Methods.tables(
                List.of(
                        Estimate.class,
                        Scaling.class,
                        Rate.class,
                        Sensitivity.class,
                        Surrogate.class,
                        Verdict.class,
                        RateStateRow.class),
                methods);
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        return EstimateText.sentences(methods, data, provenance);
    }

    @Override
    public StageResult run(EstimateSettings settings, StageContext context) throws IOException {
        List<Task> tasks = tasks(settings, context);
        long spareBytes = context.engine().taskBytes() / 3;
        List<BinResult> results = context.engine()
                .tasks(tasks)
                .map((part, task) -> task.analysis.bin(
                        task.source.bin().binLow(),
                        Objects.requireNonNullElse(task.source.bin().binHigh(), Double.POSITIVE_INFINITY),
                        new StoredStack(task.source, spareBytes)))
                .collect();
        Caveats caveats = new Caveats(context);
        List<Record> rows = new ArrayList<>();
        for (Job.NamedSelection selection : settings.stack().selections()) {
            for (String output : selection.outputs()) {
                List<BinResult> own = IntStream.range(0, tasks.size())
                        .filter(k -> tasks.get(k).source.bin().selection().equals(output))
                        .mapToObj(results::get)
                        .toList();

                context.engine()
                        .inScope(() -> acrossBins(settings, context, selection, output, own))
                        .forEach(row -> rows.add(caveats.noted(row, selection.rule())));
            }
        }
        return new StageResult(
                context.staging().writeSmall(rows, List.of(Estimate.class, Scaling.class)),
                caveats.warnings(),
                String.join(", ", settings.estimators().keySet()) + " on " + tasks.size() + " stacks");
    }

    private static List<Task> tasks(EstimateSettings settings, StageContext context) throws IOException {
        List<Task> tasks = new ArrayList<>();
        for (Job.NamedSelection selection : settings.stack().selections()) {
            for (String output : selection.outputs()) {
                StoredStack.BinFiles.of(output, context)
                        .forEach(bin -> tasks.add(new Task(settings.analysis(selection, output), bin)));
            }
        }
        tasks.sort(Comparator.comparing(Task::source, StoredStack.BinFiles.LARGEST_FIRST));
        return tasks;
    }

    private static List<Record> acrossBins(
            EstimateSettings settings,
            StageContext context,
            Job.NamedSelection selection,
            String output,
            List<BinResult> bins)
            throws IOException {
        List<Record> rows = new ArrayList<>(settings.analysis(selection, output).combine(bins));
        Optional<String> headline = Scaling.headline(TableValues.rowsOf(Scaling.class, rows), output);
        if (headline.isPresent()) {
            String estimator = headline.get();
            Optional<NullTest> nullTest = settings.keys().nullTest().surrogates() == 0
                    ? Optional.empty()
                    : Optional.of(NullTester.test(settings, context, selection, output, estimator, bins));
            rows.add(Verdict.of(output, List.copyOf(rows), nullTest));
            nullTest.ifPresent(test -> rows.addAll(test.rows(output)));
            List<CvFit.MeasuredP> points = new ArrayList<>();
            for (BinResult bin : Lists.where(bins, each -> each.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE)) {
                Measured p =
                        bin.estimate(estimator, "p").map(Estimate::measured).orElse(Measured.NONE);
                points.add(new CvFit.MeasuredP(bin.centre(bins), p.value(), p.stdError()));
            }
            rows.addAll(CvFit.rows(output, settings.keys().rateState(), points));
        }
        return rows;
    }
}
