package org.aftershock.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.catalog.Time;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.MissedEvents;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Metropolis;

/**
 * Draws a sequence's ETAS parameters from their posterior. The coordinates are log10 c, p, log10 of the branching ratio n,
 * log10 of the background over the zone's earlier rate, and log10 of each large event's own factor of productivity.
 *
 * <p>n is the mean number of direct aftershocks within a year, or the sequence's age if that is longer, of events up to a
 * top magnitude: K = n / (ln 10·(top − least)·∫(t + c)^−p dt).
 */
final class SequencePosterior {
    /** The top magnitude lies this far above the largest event, and at least 2 above the least. */
    static final double TOP_MARGIN = 0.2;

    private static final double LEAST_RANGE = 2;

    /** The standard deviation of log10 of the background about the zone's earlier rate. */
    private static final double BACKGROUND_SCATTER = 0.3;

    /** A background of one event in some thousands of years, so that an event with no counted parent is possible. */
    private static final double LEAST_PER_DAY = 1e-6;

    private static final int DRAWS = 400;
    private static final int STEPS_BETWEEN_DRAWS = 30;
    private static final int FIRST_FACTOR = 4;

    private final SequenceSample sample;
    private final SequenceLikelihood likelihood;
    private final EtasPrior prior;
    private final double earlierPerDay;
    private final double eventScatter;

    /** For each large event, its productivity together with that of the events that its gap hid, over its own. */
    private final double[] withMissed;

    SequencePosterior(
            SequenceSample sample,
            SequenceLikelihood likelihood,
            EtasPrior prior,
            double earlierPerDay,
            double eventScatter) {
        this.sample = sample;
        this.likelihood = likelihood;
        this.prior = prior;
        this.earlierPerDay = Math.max(LEAST_PER_DAY, earlierPerDay);
        this.eventScatter = eventScatter;
        withMissed = DoubleStream.generate(() -> 1).limit(sample.large().length).toArray();
    }

    /** The top magnitude's excess over the least. */
    static double range(SequenceSample sample) {
        return Math.max(LEAST_RANGE, sample.mainshock() + TOP_MARGIN - sample.least());
    }

    /** The missed events only shift the priors of the large events' factors, so they are reckoned once, from a short first walk. */
    List<SequenceLikelihood.Parameters> draw(RandomGenerator random) {
        double[] start = new double[FIRST_FACTOR + withMissed.length];
        double[] widths = DoubleStream.generate(() -> 0.2).limit(start.length).toArray();
        start[0] = Math.log10(prior.decay().cDays());
        start[1] = prior.decay().p();
        start[2] = Math.log10(0.3);
        Metropolis walk = new Metropolis(start, widths, random);
        walk.adapt(this::density);
        double[][] first = walk.draw(this::density, DRAWS / 10, STEPS_BETWEEN_DRAWS);
        addMissed(parameters(IntStream.range(0, start.length)
                .mapToDouble(k -> Arrays.stream(first)
                        .mapToDouble(point -> point[k])
                        .average()
                        .orElseThrow())
                .toArray()));
        return Arrays.stream(walk.draw(this::density, DRAWS, STEPS_BETWEEN_DRAWS))
                .map(this::parameters)
                .toList();
    }

    private double density(double[] point) {
        double sum = prior.ofDecay(new OmoriUtsu(Math.pow(10, point[0]), point[1]))
                + EtasPrior.ofMainshock(point[FIRST_FACTOR])
                - Math.pow(point[3] / BACKGROUND_SCATTER, 2) / 2;
        for (int k = FIRST_FACTOR + 1; k < point.length; k++) {
            sum -= Math.pow(point[k] / eventScatter, 2) / 2;
        }
        sum += prior.ofBranching(Math.pow(10, point[2]));
        return Double.isFinite(sum) ? sum + likelihood.at(parameters(point)) : sum;
    }

    private SequenceLikelihood.Parameters parameters(double[] point) {
        OmoriUtsu decay = new OmoriUtsu(Math.pow(10, point[0]), point[1]);
        double branching = Math.pow(10, point[2]);
        double span = Math.max(Time.DAYS_PER_YEAR, sample.endDays() - sample.startDays());
        double[] factors = new double[withMissed.length];
        Arrays.setAll(factors, k -> withMissed[k] * Math.pow(10, point[FIRST_FACTOR + k]));
        return new SequenceLikelihood.Parameters(
                decay,
                branching,
                branching / (GutenbergRichter.LN_10 * range(sample) * decay.integral(span)),
                factors,
                earlierPerDay * Math.pow(10, point[3]));
    }

    private void addMissed(SequenceLikelihood.Parameters at) {
        MissedEvents missed = new MissedEvents(
                sample.gap().countedFrom(sample.least()),
                new GutenbergRichter(1, 0, range(sample), 0),
                m -> (days, share, into) ->
                        into[0] += share * at.k() * Math.pow(10, m) * at.decay().integral(days),
                1);
        for (int k = 0; k < withMissed.length; k++) {
            int event = sample.large()[k];
            double[][] counts =
                    missed.counts(sample.magnitudes()[event] - sample.least(), sample.endDays() - sample.days()[event]);
            for (int size = 0; size < counts.length; size++) {
                withMissed[k] += counts[size][0] * Math.pow(10, missed.excess(size)) / sample.weight(event);
            }
        }
    }
}
