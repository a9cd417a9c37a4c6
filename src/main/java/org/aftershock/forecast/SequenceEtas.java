package org.aftershock.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/**
 * The Bayesian ETAS model of one sequence, in time alone, after the USGS's operational one. Parameters are drawn from their
 * posterior, and catalogs are simulated for each draw.
 */
public final class SequenceEtas implements SequenceModel {
    /** With fewer targets, the forecast is mostly the prior's. */
    private static final int FEW_TARGETS = 5;

    private static final int CATALOGS_PER_DRAW = 25;

    /** So many others within half a unit of the largest event make a swarm. */
    private static final int SWARM_RIVALS = 3;

    private static final double DEEP_KM = 70;

    private final Forecaster settings;
    private final SequenceSample sample;
    private final SequenceLikelihood likelihood;
    private final List<SequenceLikelihood.Parameters> draws;
    private final List<Double> usualEdges;
    private final List<Double> usualMagnitudes;
    private final Map<List<List<Double>>, CountSimulator> simulated = new ConcurrentHashMap<>();

    /**
     * What ETAS leaves out of real sequences, as standard deviations of log10.
     *
     * @param event of the productivity of each event
     * @param level of the rate that the past leaves to the future, as when the decay quickens or slows
     * @param mostTargets more would fix the parameters more tightly than the model deserves
     */
    public record Scatter(double event, double level, int mostTargets) implements Serializable {
        /** Chosen on the sequences of California alone. */
        public static final Scatter REAL = new Scatter(0.4, 0.15, 250);
    }

    /** @param radiusKm null for a zone that follows the sequence */
    public record Forecaster(EtasPrior prior, @Nullable Double radiusKm, long seed, Scatter scatter)
            implements SequenceForecaster {
        @Override
        public int mainshock(Events events, int named, long issued) {
            return FollowedSequence.of(events, named, issued, radiusKm).mainshock();
        }

        @Override
        public SequenceForecast issue(ObservedCatalog catalog, int named, long issued, Detection detection) {
            Events events = catalog.events();
            FollowedSequence sequence = FollowedSequence.of(events, named, issued, radiusKm);
            SequenceSample sample = SequenceSample.of(
                    events, sequence, Math.min(issued, catalog.until()), detection, scatter.mostTargets);
            Optional<OrdinaryRate> earlier = OrdinaryRate.recent(catalog, sequence, detection.catalogMagnitude());
            long origin = events.times()[sequence.mainshock()];
            SequenceEtas model = new SequenceEtas(
                    this,
                    sample,
                    earlier.map(rate -> rate.perDay(sample.least())).orElse(0.0),
                    SequenceForecast.start(origin, issued) - origin);
            List<Warning> warnings = new ArrayList<>();
            if (sequence.mainshock() != named) {
                warnings.add(Problem.MAINSHOCK_REPLACED.warning(
                        MainshockLookup.describe(events, sequence.mainshock()),
                        MainshockLookup.describe(events, named)));
            }
            if (issued > catalog.until()) {
                warnings.add(Problem.TIME_UNOBSERVED.warning(Time.days(issued - catalog.until())));
            }
            if (earlier.isEmpty()) {
                warnings.add(Problem.NO_HISTORY.warning());
            }
            if (events.depthsKm()[sequence.mainshock()] > DEEP_KM) {
                warnings.add(Problem.DEEP_MAINSHOCK.warning(events.depthsKm()[sequence.mainshock()]));
            }
            return new SequenceForecast(this, catalog, named, sequence, issued, detection, model, warnings);
        }
    }

    /** @param start of the usual windows, in microseconds after the mainshock */
    private SequenceEtas(Forecaster settings, SequenceSample sample, double earlierPerDay, long start) {
        this.settings = settings;
        this.sample = sample;
        likelihood = new SequenceLikelihood(sample);
        draws = new SequencePosterior(sample, likelihood, settings.prior, earlierPerDay, settings.scatter.event)
                .draw(random("posterior"));
        usualEdges = IntStream.concat(
                        IntStream.of(0), SequenceForecast.SPANS.stream().mapToInt(SequenceForecast.Span::days))
                .mapToObj(days -> Time.days(start + days * Time.MICROS_PER_DAY))
                .toList();
        usualMagnitudes = SequenceForecast.magnitudes(sample.mainshock());
    }

    public EtasPrior prior() {
        return settings.prior;
    }

    /** The magnitude from which events were fitted. */
    public double least() {
        return sample.least();
    }

    public int targets() {
        return sample.targets().length;
    }

    @Override
    public double completeness(double lagDays) {
        return sample.completeness(lagDays);
    }

    public int catalogs() {
        return CATALOGS_PER_DRAW * draws.size();
    }

    public Measured branchingRatio() {
        return posterior(SequenceLikelihood.Parameters::branching);
    }

    /** All the usual windows and magnitudes come from one simulation. */
    @Override
    public CountDistribution counts(double least, double fromDays, double toDays) {
        List<Double> edges =
                fromDays == usualEdges.get(0) && usualEdges.contains(toDays) ? usualEdges : List.of(fromDays, toDays);
        List<Double> magnitudes = usualMagnitudes.contains(least) ? usualMagnitudes : List.of(least);
        return simulated
                .computeIfAbsent(List.of(edges, magnitudes), unknown -> simulate(edges, magnitudes))
                .counts(edges.indexOf(toDays) - 1, magnitudes.indexOf(least));
    }

    /** Those of the mainshock's direct aftershocks. */
    @Override
    public Parameters parameters() {
        return new Parameters(
                posterior(draw -> Math.log10(draw.k() * draw.factors()[0])),
                1,
                posterior(draw -> draw.decay().p()),
                posterior(draw -> draw.decay().cDays()).value());
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (targets() < FEW_TARGETS) {
            warnings.add(Problem.FEW_AFTERSHOCKS.warning(targets(), sample.least()));
        }
        long rivals = Arrays.stream(sample.magnitudes())
                        .filter(m -> Magnitudes.reaches(m, sample.mainshock() - SequenceForecast.RIVAL_MAGNITUDE))
                        .count()
                - 1;
        if (rivals >= SWARM_RIVALS) {
            warnings.add(Problem.SWARM.warning(rivals));
        }
        return warnings;
    }

    private CountSimulator simulate(List<Double> edges, List<Double> magnitudes) {
        CountSimulator simulator = new CountSimulator(
                sample.least(),
                SequencePosterior.range(sample),
                settings.scatter.event,
                edges.stream().mapToDouble(edge -> edge - sample.endDays()).toArray(),
                magnitudes.stream().mapToDouble(m -> m).toArray(),
                catalogs(),
                settings.seed);
        SplittableRandom random = random("catalogs");
        for (SequenceLikelihood.Parameters draw : draws) {
            simulator.simulate(
                    draw.decay(),
                    draw.k(),
                    likelihood.stillToCome(draw, simulator.edges()),
                    settings.scatter.level,
                    CATALOGS_PER_DRAW,
                    random);
        }
        return simulator;
    }

    /** The median, the standard deviation and the central 95%. */
    private Measured posterior(ToDoubleFunction<SequenceLikelihood.Parameters> quantity) {
        double[] values = draws.stream().mapToDouble(quantity).toArray();
        return new Measured(
                StatUtils.percentile(values, 50),
                Math.sqrt(StatUtils.variance(values)),
                StatUtils.percentile(values, 2.5),
                StatUtils.percentile(values, 97.5));
    }

    private SplittableRandom random(String purpose) {
        return new SplittableRandom(Texts.hashOf(settings.seed + "/" + purpose));
    }
}
