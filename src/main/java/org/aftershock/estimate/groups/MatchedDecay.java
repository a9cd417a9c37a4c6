package org.aftershock.estimate.groups;

import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The difference between the Omori-Utsu laws of two groups at equal magnitude. In each class of magnitude, the mainshocks of
 * either group get weights with the same sum. The two weighted stacks then have the same expectation if the groups are alike,
 * whether or not the law fits them, and each is fitted once.
 */
final class MatchedDecay {
    /** The parameters: p, log10 of c plus the first lag of the fit, and log10 of the decay's rate after one day. */
    static final List<String> PARAMETERS = List.of("p", "c", "productivity");

    /** Beyond about so many aftershocks, a sequence's own p says little more about its group's, so the classes weigh less. */
    private static final double SATURATION = 30;

    private static final int FEWEST_AFTERSHOCKS = 50;
    private static final int FEWEST_BLOCKS = 3;

    /** With more resamples than this lost, the others understate the spread. */
    private static final double MOST_LOST = 0.1;

    /** A value with its interval, and the chance of one as far from zero between equal groups. */
    record Difference(
            Measured measured, double pValue, @Nullable String note) {}

    private final Side first;
    private final Side second;
    private final double[] damping;

    private record Side(String name, List<GroupSample.MagnitudeClass> classes) {}

    MatchedDecay(GroupSample one, GroupSample other) {
        int[] once = once();
        List<Double> shared = Lists.where(
                one.classes().keySet(),
                low -> Stream.of(one, other)
                        .map(sample -> sample.classes().get(low))
                        .allMatch(found -> found != null && found.mainshocks(once) > 0));
        first = new Side("the group", Lists.map(shared, one.classes()::get));
        second = new Side("the other group", Lists.map(shared, other.classes()::get));
        damping = Vectors.of(shared.size(), k -> {
            double aftershocks =
                    first.classes.get(k).aftershocks() + second.classes.get(k).aftershocks();
            double mainshocks = first.classes.get(k).mainshocks(once)
                    + second.classes.get(k).mainshocks(once);
            return 1 / (1 + aftershocks / mainshocks / SATURATION);
        });
    }

    /** One for each of the {@link #PARAMETERS}. Throws {@link NoEstimate} if a group is too thin. */
    List<Difference> differences(boolean background, int resamples, long seed) {
        Fit one = new Fit(first, second, background);
        Fit other = new Fit(second, first, background);
        Bootstrap draws = new Bootstrap(CommonCompleteness.BLOCKS, resamples, seed);
        Iterator<int[]> otherDraws = new Bootstrap(CommonCompleteness.BLOCKS, resamples, ~seed)
                .each(copies -> copies)
                .iterator();
        List<double[][]> refitted = Lists.where(
                draws.each(copies -> {
                    int[] others = otherDraws.next();
                    return new double[][] {one.again(copies, others), other.again(others, copies)};
                }),
                pair -> pair[0].length > 0 && pair[1].length > 0);
        return Lists.of(PARAMETERS.size(), k -> {
            double value = one.compared(one.fit.allValues())[k] - other.compared(other.fit.allValues())[k];
            if (resamples == 0 || refitted.size() < (1 - MOST_LOST) * resamples) {
                return new Difference(
                        Measured.bare(value),
                        Double.NaN,
                        "no interval, since "
                                + (resamples == 0 ? "there are no resamples" : "many resamples have no fit"));
            }
            double own = StatUtils.variance(Vectors.of(refitted, pair -> pair[0][k])) * one.blocks / (one.blocks - 1);
            double others =
                    StatUtils.variance(Vectors.of(refitted, pair -> pair[1][k])) * other.blocks / (other.blocks - 1);
            // A small group may lack the rare great cluster that would show its spread, so neither's is under the
            // pooled one.
            double pooled = (own * one.size * one.size + others * other.size * other.size) / (one.size + other.size);
            return welch(
                    value,
                    Math.max(own, pooled / one.size),
                    Math.max(FEWEST_BLOCKS, one.freedom),
                    Math.max(others, pooled / other.size),
                    Math.max(FEWEST_BLOCKS, other.freedom),
                    draws.leftOut(refitted.size()));
        });
    }

    /** Welch's test, from each side's variance and its degrees of freedom. */
    private static Difference welch(
            double value, double own, double ownFreedom, double others, double otherFreedom, @Nullable String note) {
        double error = Math.sqrt(own + others);
        if (!(error > 0)) {
            return new Difference(
                    Measured.bare(value), Double.NaN, "no interval, since both groups rest on the bound of 0");
        }
        double freedom = Math.pow(error, 4) / (own * own / ownFreedom + others * others / otherFreedom);
        double reach = Measured.student95(freedom) * error;
        double pValue = 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(value) / error);
        return new Difference(new Measured(value, error, value - reach, value + reach), pValue, note);
    }

    private static int[] once() {
        return IntStream.range(0, CommonCompleteness.BLOCKS).map(block -> 1).toArray();
    }

    /** The fit of one side, weighted to match the other. */
    private final class Fit {
        private final Side own;
        private final Side other;

        /** Makes the weighted count that of as many equal aftershocks, so that the likelihood has its usual scale. */
        private final double scale;

        /** The effective numbers of aftershocks and of blocks. */
        private final double size;

        private final double blocks;
        /** Satterthwaite's degrees of freedom, since a block of one cluster adds to the variance as its squared count. */
        private final double freedom;

        private final LawFit fit;

        Fit(Side own, Side other, boolean background) {
            this.own = own;
            this.other = other;
            int[] once = once();
            double[] weights = weights(once, once, 1);
            IntToDoubleFunction weighted = k -> weights[k] * own.classes.get(k).aftershocks();
            double count = Vectors.sum(weights.length, weighted);
            scale = count / Vectors.sum(weights.length, k -> weights[k] * weighted.applyAsDouble(k));
            double[] byBlock = Vectors.of(
                    once.length,
                    block -> Vectors.sum(
                            weights.length,
                            k -> weights[k] * own.classes.get(k).lags().count(block)));
            blocks = Bootstrap.effectiveNumber(byBlock);
            freedom = Bootstrap.effectiveNumber(Vectors.map(byBlock, each -> each * each));
            size = scale * count;
            if (!(size >= FEWEST_AFTERSHOCKS)) {
                throw new NoEstimate(own.name + " has under " + FEWEST_AFTERSHOCKS
                        + " aftershocks at the mainshock magnitudes that both share");
            }
            if (blocks < FEWEST_BLOCKS) {
                throw new NoEstimate("one or two sequences hold most aftershocks of " + own.name);
            }
            fit = LawFit.of(OmoriLaw.OMORI_UTSU, background, lags(once, once));
            String trouble = fit.decays() ? fit.trouble() : "the rate cannot be told from a constant one";
            if (trouble != null) {
                throw new NoEstimate("in " + own.name + ", " + trouble);
            }
        }

        /** The parameters of a resample; none if it has no fit. */
        double[] again(int[] copies, int[] otherCopies) {
            Lags lags = lags(copies, otherCopies);
            double[] found = lags.count() > 0 ? fit.allValuesAgain(lags) : new double[0];
            return found.length > 0 && found[0] > 0 ? compared(found) : new double[0];
        }

        /** From K, c and p. */
        double[] compared(double[] values) {
            return new double[] {
                values[2],
                Math.log10(values[1] + fit.lags().startDays()),
                Math.log10(values[0] * new OmoriUtsu(values[1], values[2]).rate(1))
            };
        }

        private Lags lags(int[] copies, int[] otherCopies) {
            return GroupedHistogram.weighted(
                    Lists.map(own.classes, GroupSample.MagnitudeClass::lags),
                    weights(copies, otherCopies, scale),
                    copies);
        }

        /** With n mainshocks of this side and m of the other, each of the n weighs m / (n + m). */
        private double[] weights(int[] copies, int[] otherCopies, double factor) {
            return Vectors.of(damping.length, k -> {
                double others = other.classes.get(k).mainshocks(otherCopies);
                return others == 0
                        ? 0
                        : factor
                                * damping[k]
                                * others
                                / (others + own.classes.get(k).mainshocks(copies));
            });
        }
    }
}
