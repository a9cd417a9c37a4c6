package org.aftershock.stage.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.model.Etas;
import org.aftershock.model.SelfSimilarModel;
import org.aftershock.model.Simulation;
import org.aftershock.model.Simulator;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.pipeline.Stages;
import org.aftershock.selection.Linked;

/**
 * Long checks of the whole analysis against simulations with known truth, without Spark. The argument names one: parents,
 * misd or self-similar.
 */
public final class TruthStudies {
    private TruthStudies() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "parents" -> parents();
            case "misd" -> LongStream.rangeClosed(1, 3).forEach(TruthStudies::misd);
            case "self-similar" ->
                LongStream.rangeClosed(1, 3)
                        .forEach(seed -> Stream.of(SelfSimilarModel.DEFAULTS, Etas.DEFAULTS)
                                .forEach(model -> selfSimilar(model, seed)));
            default -> throw new IllegalArgumentException("there is no study " + args[0]);
        }
    }

    private static void parents() {
        for (long seed = 1; seed <= 3; seed++) {
            Simulation truth = Etas.DEFAULTS.simulate(seed, OptionalInt.of(100_000), Events.NONE);
            Events events = truth.events();
            Links links = link(
                            events, job("selections={nearest-neighbor: {b: 1.08, fractal_dimension: 2}}"), truth.end())
                    .links()
                    .collect()
                    .get(0);
            int[] children = Rows.where(events.size(), i -> truth.parentRow(i) >= 0);
            IntPredicate found = i -> links.parentIds().compare(i, events.ids(), truth.parentRow(i)) == 0;
            int[] early = Arrays.stream(children)
                    .filter(i -> events.times()[i] - events.times()[truth.parentRow(i)] < Time.MICROS_PER_DAY)
                    .toArray();
            print(
                    "seed %d: true parent found for %.3f of the triggered events, and for %.3f of those within a day; %.3f of all are classed rightly",
                    seed,
                    (double) Arrays.stream(children).filter(found).count() / children.length,
                    (double) Arrays.stream(early).filter(found).count() / early.length,
                    (double) Rows.where(
                                            events.size(),
                                            i -> links.triggered()[i] == (truth.parentRow(i) != Simulation.BACKGROUND))
                                    .length
                            / events.size());
        }
    }

    private static void misd(long seed) {
        Simulation truth = Etas.DEFAULTS.simulate(seed, OptionalInt.of(30_000), Events.NONE);
        for (String grid : List.of("", "ring_edges_km: [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000]")) {
            List<Record> rows = analyse(
                    truth,
                    job(
                            "selections={misd: {estimators: [power-law], " + grid + "}}",
                            "estimators={power-law: {start_days: 0.1, end_days: 100}}"));
            print(
                    "seed %d, %s rings: bare p %s; alpha %s",
                    seed,
                    grid.isEmpty() ? "default" : "fine",
                    rowsOf(Estimate.class, rows)
                            .filter(row -> row.parameter().equals("p") && row.value() != null)
                            .map(row -> String.format(Locale.ROOT, "%.2f", row.value()))
                            .toList(),
                    quantities(rows, "alpha"));
        }
    }

    private static void selfSimilar(Simulator model, long seed) {
        Simulation truth = model.simulate(seed, OptionalInt.of(110_000), Events.NONE);
        // The paper's threshold of 9.5 in seconds and metres.
        Job job = job(
                "selections={nearest-neighbor: {b: 1.08, fractal_dimension: 2, log10_threshold: -3.999, estimators: [self-similar]}}");
        print(
                "seed %d, %s: %s",
                seed,
                model.getClass().getSimpleName(),
                quantities(analyse(truth, job), "g", "z", "alpha", "p", "b_aftershocks", "h"));
    }

    private static Job job(String... settings) {
        return JobFile.defaults()
                .set(List.of("sensitivity=false", "bootstrap.resamples=0"))
                .set(List.of(settings))
                .job(Stages.SCHEMA);
    }

    private static Linked link(Events events, Job job, long end) {
        Engine engine = new LocalEngine();
        return job.selections()
                .get(0)
                .rule()
                .link(new DistributedCatalog(engine, engine.tasks(List.of(events)), size -> 1), "s", end, 1);
    }

    private static List<Record> analyse(Simulation truth, Job job) {
        Job.NamedSelection selection = job.selections().get(0);
        Analysis analysis = EstimateSettings.of(job).analysis(selection, "s");
        return analysis.combine(analysis(job, truth.end(), analysis, allBins()).of(truth.events(), 1));
    }

    private static InTaskAnalysis analysis(Job job, long end, Analysis analysis, Set<Double> bins) {
        return new InTaskAnalysis(
                "s",
                job.selections().get(0).rule(),
                0,
                new Observation(Completeness.constant(2), MainshockArea.DEFAULTS, Bins.DEFAULTS, end),
                new RowLimit("s", 100_000_000),
                analysis,
                bins);
    }

    private static Set<Double> allBins() {
        return IntStream.range(4, 20).mapToObj(half -> half / 2.0).collect(Collectors.toSet());
    }

    private static List<String> quantities(List<Record> rows, String... names) {
        return rowsOf(Scaling.class, rows)
                .filter(row -> List.of(names).contains(row.quantity()))
                .map(row -> String.format(Locale.ROOT, "%s %.3f", row.quantity(), row.value()))
                .toList();
    }

    private static <R> Stream<R> rowsOf(Class<R> type, List<Record> rows) {
        return rows.stream().filter(type::isInstance).map(type::cast);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
