package org.aftershock.estimate.shrinkage;

import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_B;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_C;
import static org.aftershock.estimate.shrinkage.NormalPrior.LOG_RATE;
import static org.aftershock.estimate.shrinkage.NormalPrior.P;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.KeyIndex;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.FixedSum;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The rate K·(t + c)^−p + B of one sequence, drawn towards that of its bin.
 *
 * @param aftershocks in the range of the fit
 * @param decaying how many of them the decay explains
 * @param ownShare from 0, where p is the bin's, to 1, where it is the sequence's own
 * @param dispersion how many times more the counts vary about the law than Poisson's would
 */
public record SequenceDecay(
        String mainshockId,
        double aftershocks,
        double decaying,
        Measured p,
        Measured cDays,
        Measured productivity,
        double background,
        double ownShare,
        double dispersion)
        implements Serializable {
    private static final int STEPS_PER_DECADE = 5;

    /** The bin's prior is learned from at most so many sequences, which the hashes of their ids choose. */
    private static final int MOST_TO_LEARN_FROM = 150;

    private record Head(long key, String id, Histogram lags, double followUpDays) {}

    /** The sequences of a stack that have at least so many aftershocks in the range of the fit. */
    public static List<SequenceDecay> of(Stack stack, OmoriUtsuEstimator range, int fewest) {
        LagGrid grid = LagGrid.logarithmic(range.startDays(), range.endDays(), STEPS_PER_DECADE);
        Histogram whole = new Histogram(grid);
        SortedMap<Long, Long> sizes = new TreeMap<>();
        List<Head> heads = new ArrayList<>();
        stack.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
            if (days > grid.startDays()) {
                whole.addMainshock(days);
                sizes.merge(FixedSum.term(aftershocks), 1L, Long::sum);
                if (aftershocks > fewest - 1) {
                    heads.add(new Head(key, id.get(), new Histogram(grid), days));
                }
            }
        });
        if (heads.isEmpty()) {
            return List.of();
        }
        heads.sort(Comparator.comparingLong(Head::key));
        KeyIndex index = new KeyIndex(heads.stream().mapToLong(Head::key).toArray());
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            double logLag = Math.log(lagDays);
            whole.addAftershock(lagDays, logLag, weight);
            int row = index.rowOf(key);
            if (row >= 0) {
                heads.get(row).lags.addAftershock(lagDays, logLag, weight);
            }
        });
        List<Head> enough = Lists.where(heads, head -> head.lags.count() > fewest - 1e-3);
        if (enough.isEmpty()) {
            return List.of();
        }
        SummaryStatistics counts = new SummaryStatistics();
        sizes.forEach(
                (size, times) -> LongStream.range(0, times).forEach(unused -> counts.addValue(FixedSum.value(size))));
        NormalPrior prior = BinPrior.of(
                whole.steps(1),
                counts,
                Lists.map(enough.subList(0, Math.min(MOST_TO_LEARN_FROM, enough.size())), SequenceDecay::steps),
                range.background());
        return Lists.map(enough, head -> of(head, prior, range.background()));
    }

    private static SequenceDecay of(Head head, NormalPrior prior, boolean background) {
        List<RateStep> steps = steps(head);
        DecayPosterior fit = DecayPosterior.of(steps, prior, DecayPosterior.start(steps, prior));
        return new SequenceDecay(
                head.id,
                Math.rint(head.lags.count() * 1e3) / 1e3,
                fit.decaying(),
                fit.of(P).within(0, Parameter.STEEPEST),
                exp(fit.of(LOG_C)),
                exp(fit.of(LOG_RATE)),
                background ? Math.exp(fit.mode()[LOG_B]) : 0,
                1 - fit.variances()[P] / Math.pow(prior.spreads()[P], 2),
                fit.dispersion());
    }

    /** The last step ends with the follow-up, and holds an aftershock that came just then. */
    private static List<RateStep> steps(Head head) {
        LagGrid grid = head.lags.grid();
        List<RateStep> steps = new ArrayList<>();
        for (int step = 0; step < grid.steps() && grid.edge(step) < head.followUpDays; step++) {
            double end = Math.min(head.followUpDays, grid.edge(step + 1));
            double atEnd =
                    step + 1 < grid.steps() && grid.edge(step + 1) == head.followUpDays ? head.lags.count(step + 1) : 0;
            steps.add(new RateStep(grid.edge(step), end, head.lags.count(step) + atEnd, end - grid.edge(step)));
        }
        return steps;
    }

    private static Measured exp(Measured log) {
        return Measured.logNormal(Math.exp(log.value()), Math.exp(log.value()) * log.stdError());
    }
}
