package org.aftershock.estimate.shrinkage;

import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_B;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_C;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_RATE;
import static org.aftershock.estimate.shrinkage.NormalPrior.P;

import java.util.ArrayList;
import java.util.List;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Learns how the sequences of a bin differ from one another (empirical Bayes). It starts from the fit of the bin's stack, and
 * from spreads that are usual on the Earth, which decide where the bin has only a few sequences.
 */
final class BinPrior {
    /** For the stack itself: wide about p = 1.05 and c = 0.01 days, and all but flat in productivity and B. */
    private static final NormalPrior OF_STACK =
            new NormalPrior(new double[] {0, Math.log(0.01), 1.05, -8}, new double[] {10, 3, 0.3, 5});

    /** The usual spreads between sequences. They count for as much as so many sequences. */
    private static final double USUAL_P_SPREAD = 0.2;

    private static final double USUAL_LOG_C_SPREAD = 1.5;
    private static final double USUAL_LOG_RATE_SPREAD = 1.2;
    private static final double USUAL_WEIGHT = 2;

    /** Backgrounds differ by decades from place to place, so no bin's is taken for less than this share of an event. */
    private static final double LOG_B_SPREAD = 2.5;

    private static final double LEAST_BACKGROUND_EVENTS = 0.1;

    private static final int ROUNDS = 6;

    private BinPrior() {}

    /**
     * @param stack the steps of all the bin's mainshocks together
     * @param counts the aftershocks of each of them
     * @param sequences a fair sample of those that have enough to be fitted
     */
    static NormalPrior of(
            List<RateStep> stack, SummaryStatistics counts, List<List<RateStep>> sequences, boolean background) {
        NormalPrior wide = background ? OF_STACK : OF_STACK.with(LOG_B, -40, 1);
        double[] whole = DecayPosterior.of(stack, wide, DecayPosterior.start(stack, wide))
                .mode();
        double spread = productivitySpread(counts);
        double leastBackground =
                Math.log(LEAST_BACKGROUND_EVENTS / stack.get(stack.size() - 1).highDays());
        NormalPrior usual = wide.with(LOG_RATE, whole[LOG_RATE] - spread * spread / 2, spread)
                .with(LOG_C, whole[LOG_C], USUAL_LOG_C_SPREAD)
                .with(P, whole[P], USUAL_P_SPREAD);
        usual = background ? usual.with(LOG_B, Math.max(whole[LOG_B], leastBackground), LOG_B_SPREAD) : usual;
        NormalPrior prior = usual;
        List<DecayPosterior> fits = new ArrayList<>();
        for (List<RateStep> steps : sequences) {
            fits.add(DecayPosterior.of(steps, usual, DecayPosterior.start(steps, usual)));
        }
        for (int round = 1; round < ROUNDS; round++) {
            prior = updated(updated(prior, usual, fits, P, false), usual, fits, LOG_C, false);
            for (int i = 0; i < fits.size(); i++) {
                fits.set(
                        i,
                        DecayPosterior.at(
                                sequences.get(i),
                                prior,
                                fits.get(i).mode(),
                                fits.get(i).dispersion()));
            }
        }
        return updated(updated(prior, usual, fits, P, true), usual, fits, LOG_C, true);
    }

    /**
     * The spread of the log-productivity that explains how much more the counts vary than Poisson's. It is taken from all mainshocks, since those
     * with enough aftershocks are the productive ones.
     */
    private static double productivitySpread(SummaryStatistics counts) {
        double shown = Math.log1p(Math.max(0, counts.getVariance() - counts.getMean()) / Math.pow(counts.getMean(), 2));
        double weight = Math.min(counts.getN() - 1.0, counts.getSum());
        return Math.sqrt((weight * shown + USUAL_WEIGHT * USUAL_LOG_RATE_SPREAD * USUAL_LOG_RATE_SPREAD)
                / (weight + USUAL_WEIGHT));
    }

    /**
     * MacKay's step towards the likeliest mean and spread of one parameter. Each sequence counts by the share of its value that
     * is its own. The last step widens the spread by the error of the mean.
     */
    private static NormalPrior updated(
            NormalPrior prior, NormalPrior usual, List<DecayPosterior> fits, int parameter, boolean last) {
        double mean = prior.means()[parameter];
        double variance = Math.pow(prior.spreads()[parameter], 2);
        double known = Vectors.sum(fits, fit -> 1 - fit.variances()[parameter] / variance);
        double pull = Vectors.sum(fits, fit -> fit.mode()[parameter] - mean) + usual.means()[parameter] - mean;
        double squares = Vectors.sum(fits, fit -> Math.pow(fit.mode()[parameter] - mean, 2));
        double next = (squares + USUAL_WEIGHT * Math.pow(usual.spreads()[parameter], 2)) / (known + USUAL_WEIGHT);
        return prior.with(parameter, mean + pull / (known + 1), Math.sqrt(next * (last ? 1 + 1 / (known + 1) : 1)));
    }
}
