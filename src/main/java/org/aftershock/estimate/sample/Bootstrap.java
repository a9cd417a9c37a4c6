package org.aftershock.estimate.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aftershock.contract.Lists;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Resamples of whole sequences. Aftershocks cluster, so single lags are not independent, but sequences nearly are. */
public record Bootstrap(int groups, int resamples, long seed) {
    /** Fewer successful resamples than this give no interval. */
    private static final int FEWEST = 10;

    private static final int BATCH = 50;

    /** The interquartile range of a normal law, in standard deviations. */
    private static final double QUARTILE_RANGE = 1.349;

    /** Gives the statistic how often each group was drawn, once for each resample. */
    public <T> List<T> each(Function<int[], T> statistic) {
        SplittableRandom random = new SplittableRandom(seed);
        return Lists.of(resamples, unused -> statistic.apply(draw(random)));
    }

    /** Gives the statistic the histogram of each resample. Those are summed many at a time, which is several times faster. */
    public <T> List<T> eachSum(GroupedHistogram stack, Function<Histogram, T> statistic) {
        SplittableRandom random = new SplittableRandom(seed);
        List<T> results = new ArrayList<>();
        while (results.size() < resamples) {
            List<int[]> batch = Lists.of(Math.min(BATCH, resamples - results.size()), unused -> draw(random));
            stack.sums(batch).forEach(sum -> results.add(statistic.apply(sum)));
        }
        return results;
    }

    private int[] draw(SplittableRandom random) {
        int[] copies = new int[groups];
        for (int draw = 0; draw < groups; draw++) {
            copies[random.nextInt(groups)]++;
        }
        return copies;
    }

    /**
     * The percentile interval, stretched about the value by t/z for the effective number of sequences, since few
     * sequences understate their own spread. A long tail is stretched only as far as a normal law with the same quartiles
     * would be. Resamples that are NaN are left out.
     */
    public static Measured interval(double value, DoubleStream resampled, double effectiveSequences) {
        double[] values = resampled.filter(Double::isFinite).toArray();
        if (values.length < FEWEST) {
            return Measured.bare(value);
        }
        double n = Math.max(effectiveSequences, Mainshocks.FEWEST_TO_RESAMPLE - 1);
        double unbiased = Math.sqrt(n / (n - 1));
        double stretch = unbiased * Measured.student95(n - 1) / Measured.Z_95;
        double core =
                Measured.Z_95 * (StatUtils.percentile(values, 75) - StatUtils.percentile(values, 25)) / QUARTILE_RANGE;
        DoubleUnaryOperator reach = tail -> Math.max(0, tail + (stretch - 1) * Math.min(tail, core));
        return new Measured(
                value,
                unbiased * Math.sqrt(StatUtils.variance(values)),
                value - reach.applyAsDouble(value - StatUtils.percentile(values, 2.5)),
                value + reach.applyAsDouble(StatUtils.percentile(values, 97.5) - value));
    }

    /** Kish's (Σn)² / Σn² of the groups' counts: how many equal groups would carry as much weight. */
    public static double effectiveNumber(double[] counts) {
        double sum = Arrays.stream(counts).sum();
        return sum * sum / Arrays.stream(counts).map(n -> n * n).sum();
    }

    /** The note for an interval that rests on only so many of the resamples, or null if that is all of them. */
    public @Nullable String leftOut(long fitted) {
        return fitted == resamples
                ? null
                : (resamples - fitted) + " of " + resamples + " resamples have no fit and are left out of the interval";
    }

    /** The same on the logarithm, for a positive quantity. */
    public static Measured logInterval(double value, DoubleStream resampled, double effectiveSequences) {
        Measured log = interval(Math.log(value), resampled.map(Math::log), effectiveSequences);
        return new Measured(value, value * log.stdError(), Math.exp(log.low()), Math.exp(log.high()));
    }
}
