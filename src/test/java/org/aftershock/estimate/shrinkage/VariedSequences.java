package org.aftershock.estimate.shrinkage;

import static org.aftershock.estimate.SimulatedSequences.omori;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.numeric.Measured;

/** A bin whose sequences each have their own known law, and how often the fits' intervals hold it. */
enum VariedSequences {
    /** As the prior assumes: p, ln c, ln K and ln B are normal. */
    NORMAL,
    /** One law for all. */
    ALIKE,
    /** p is skewed, and rises with productivity; one sequence in ten has a hundred times the background. */
    SKEWED,
    /** As NORMAL, but aftershocks come in bursts of a few, which keep the expected rate. */
    BURSTS,
    /** As NORMAL, but the follow-ups last from a day to a year. */
    CUT_SHORT;

    /** The fits, those whose intervals hold p, c and the productivity, and the largest error of p. */
    record Score(int fits, int p, int c, int productivity, double worst) {
        Score plus(Score other) {
            return new Score(
                    fits + other.fits,
                    p + other.p,
                    c + other.c,
                    productivity + other.productivity,
                    Math.max(worst, other.worst));
        }
    }

    Score score(long seed, int mainshocks, double meanK) {
        SplittableRandom random = new SplittableRandom(seed);
        MemoryStack.Builder stack = MemoryStack.builder();
        List<double[]> truths = new ArrayList<>();
        double binP = 0.9 + 0.4 * random.nextDouble();
        double binC = Math.pow(10, -3 + 2 * random.nextDouble());
        double spread = this == ALIKE ? 0 : 1;
        for (int i = 0; i < mainshocks; i++) {
            double z = random.nextGaussian();
            double k = meanK * Math.exp(spread * z);
            double p = binP
                    + (this == SKEWED
                            ? 0.15 * (random.nextExponential() - 1) + 0.05 * z
                            : 0.15 * spread * random.nextGaussian());
            double c = binC * Math.exp(spread * random.nextGaussian());
            double background =
                    0.005 * Math.exp(spread * random.nextGaussian()) * (this == SKEWED && i % 10 == 0 ? 100 : 1);
            double end = this == CUT_SHORT ? Math.pow(365, random.nextDouble()) : 365.25;
            truths.add(new double[] {p, c, k * Math.pow(1 + c, -p)});
            int mainshock = stack.mainshock(Integer.toString(i), 5.2, end);
            double burst = this == BURSTS ? 2 : 1;
            for (double lag : omori(random, k / burst, c, p, 1e-5, end)) {
                do {
                    stack.aftershock(
                            mainshock,
                            Math.min(end, lag * (this == BURSTS ? Math.exp(0.05 * random.nextGaussian()) : 1)),
                            3,
                            1);
                } while (random.nextDouble() > 1 / burst);
            }
            Arrays.stream(omori(random, background, 0, 0, 0, end))
                    .forEach(lag -> stack.aftershock(mainshock, lag, 3, 1));
        }
        Score score = new Score(0, 0, 0, 0, 0);
        for (SequenceDecay fit : SequenceDecay.of(stack.build(), OmoriUtsuEstimator.DEFAULTS, 10)) {
            double[] truth = truths.get(Integer.parseInt(fit.mainshockId()));
            score = score.plus(new Score(
                    1,
                    holds(fit.p(), truth[0]),
                    holds(fit.cDays(), truth[1]),
                    holds(fit.productivity(), truth[2]),
                    Math.abs(fit.p().value() - truth[0])));
        }
        return score;
    }

    private static int holds(Measured interval, double truth) {
        return interval.low() <= truth && truth <= interval.high() ? 1 : 0;
    }
}
