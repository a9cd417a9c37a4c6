package org.aftershock.stage.estimate;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.verdict.NullTest;
import org.aftershock.job.Job;
import org.aftershock.model.Surrogates;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.partition.stacking.Triggered;
import org.aftershock.report.NumberText;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.stage.select.StoredLinks;

/** Compares the slope of p(M) with its slopes in surrogate catalogs, each of which is made and analysed in one task. */
record NullTester(Engine engine, long seed) {

    private static final int BYTES_PER_EVENT = 400;
    private static final int TRIALS = 15;
    private static final int HALVINGS = 10;
    private static final double MOST_BRANCHING = 1.5;
    private static final double SIZE_TOLERANCE = 0.2;

    /** How often a surrogate is drawn again after it has outgrown the limit on events. */
    private static final int REDRAWS = 5;

    /** The test of one output of a run. The independent events, and so each surrogate, must fit in one task. */
    static NullTest test(
            EstimateSettings settings,
            StageContext context,
            Job.NamedSelection selection,
            String output,
            String estimator,
            List<BinResult> bins)
            throws IOException {
        DistributedCatalog catalog = IngestedCatalog.of(context);
        if (catalog.extent().events() * BYTES_PER_EVENT > context.engine().taskBytes() / 2) {
            return NullTest.impossible(
                    estimator,
                    "a surrogate of this catalog's size would not fit in one task; raise catalog.min_magnitude or add memory");
        }
        Observation observation = settings.stack().observation(context);
        Completeness completeness = observation.completeness();
        Parts<Events> complete = catalog.byId()
                .map((part, events) -> events.where(
                        i -> Magnitudes.reaches(events.magnitudes()[i], completeness.at(events.times()[i]))));
        Events roots = Events.concat(complete.zip(
                                Triggered.byId(StoredLinks.triggered(context, output), catalog.partitions()),
                                (part, events, triggered) -> Triggered.without(events, triggered))
                        .collect())
                .inTimeOrder();
        Events epicentres = Events.concat(complete.collect()).inTimeOrder();
        double highest = Collections.max(Lists.map(completeness.rows(), Completeness.PeriodRow::magnitude));
        Optional<BValue> b = IngestedCatalog.magnitudes(context).b(highest);
        if (b.isEmpty()) {
            return NullTest.impossible(estimator, "the catalog gives no b-value");
        }
        int maxEvents = (int) Math.min(
                Math.min(context.engine().taskBytes() / BYTES_PER_EVENT, 100_000_000),
                20 * catalog.extent().events() + 100_000);
        Surrogates surrogates = new Surrogates(
                roots,
                epicentres,
                completeness,
                catalog.extent().first(),
                observation.end(),
                b.get().b(),
                catalog.extent().largest(),
                maxEvents);
        Analysis analysis = new Analysis(
                output,
                Map.of(estimator, Objects.requireNonNull(settings.estimators().get(estimator))),
                0,
                settings.seed(),
                false);
        InTaskAnalysis same = new InTaskAnalysis(
                selection.name(),
                selection.rule(),
                selection.outputs().indexOf(output),
                observation,
                new RowLimit(output, settings.stack().keys().stacks().maxRows(maxEvents)),
                analysis,
                testedBins(estimator, bins));
        return new NullTester(context.engine(), settings.seed())
                .test(
                        surrogates,
                        epicentres.size(),
                        same,
                        estimator,
                        bins,
                        settings.keys().nullTest().surrogates(),
                        context::say);
    }

    static Set<Double> testedBins(String estimator, List<BinResult> bins) {
        return bins.stream()
                .filter(bin -> bin.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE && bin.hasP(estimator))
                .map(BinResult::binLow)
                .collect(Collectors.toSet());
    }

    NullTest test(
            Surrogates surrogates,
            long size,
            InTaskAnalysis same,
            String estimator,
            List<BinResult> bins,
            int count,
            Consumer<String> progress) {
        OptionalDouble observed =
                slope(estimator, Lists.where(bins, bin -> same.bins().contains(bin.binLow())));
        if (observed.isEmpty()) {
            return NullTest.impossible(
                    estimator,
                    "fewer than 3 bins have a fit and at least " + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks");
        }
        Engine.Shared<Surrogates> shared = engine.share(surrogates);
        double low = 0;
        double high = MOST_BRANCHING / surrogates.model(1).branchingRatio();
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (medianSize(shared, middle) < size) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double k = (low + high) / 2;
        double median = medianSize(shared, k);
        if (Math.abs(median / size - 1) > SIZE_TOLERANCE) {
            return NullTest.impossible(
                    estimator,
                    "no productivity gives surrogates within 20% of the catalog's " + NumberText.count((double) size)
                            + " events");
        }
        progress.accept(Prose.format(
                "  %s: %d surrogates with b %.2f and K %.3f, of about %,.0f events",
                same.analysis().selection(), count, surrogates.b(), k, median));
        Parts<Double> slopes = engine.tasks(seeds(TRIALS, count))
                .map((part, own) -> surrogateSlope(shared.get(), k, own, same, estimator));
        return NullTest.of(estimator, observed.getAsDouble(), slopes.collect());
    }

    private static double surrogateSlope(
            Surrogates surrogates, double k, long seed, InTaskAnalysis same, String estimator) {
        return new SplittableRandom(seed)
                .longs(REDRAWS)
                .mapToObj(own -> surrogates.draw(k, own))
                .flatMap(Optional::stream)
                .findFirst()
                .filter(events -> events.size() > 0)
                .map(events -> slope(estimator, same.of(events, seed)).orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private static OptionalDouble slope(String estimator, List<BinResult> bins) {
        return BinResult.slope(estimator, Lists.where(bins, bin -> bin.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE));
    }

    private double medianSize(Engine.Shared<Surrogates> surrogates, double k) {
        return engine
                .tasks(seeds(0, TRIALS))
                .map((part, own) -> surrogates.get().size(k, own))
                .collect()
                .stream()
                .sorted()
                .toList()
                .get(TRIALS / 2);
    }

    private List<Long> seeds(int skipped, int count) {
        return new SplittableRandom(seed)
                .longs((long) skipped + count)
                .skip(skipped)
                .boxed()
                .toList();
    }
}
