package org.aftershock.estimate.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.law.OmoriUtsu;
import org.aftershock.numeric.Vectors;

/**
 * Ogata's (1988) residual analysis of an Omori-Utsu fit. The transformed time of an aftershock is the number that the
 * law expects up to it; if the law holds, these are a Poisson process of rate 1.
 *
 * @param points at most about 1,000 of the aftershocks, evenly picked
 * @param times tests that the transformed times are uniform, and so the shape of the decay
 * @param gaps tests that the gaps between them are exponential, and so the absence of bursts
 */
public record Residuals(List<TransformedEvent> points, KsTest times, KsTest gaps) {
    public static final int SIMULATIONS = 199;

    /** Beyond this size √n·D has reached its limiting distribution, so simulations need be no larger. */
    private static final int LARGEST_SIMULATED = 1000;

    private static final int MOST_POINTS = 1000;

    public record TransformedEvent(double lagDays, long number, double transformedTime) {}

    /** The Kolmogorov-Smirnov distance, and the share of simulated sequences that are at least as far. */
    public record KsTest(double distance, double pValue) {}

    /**
     * The tabulated distribution of the distance is far too lenient for a law fitted to the same lags, so sequences are
     * simulated from the fit and each is fitted again. One whose fit does not converge is not counted.
     */
    static Residuals of(LawFit fit, double[] days, long seed) {
        double[] shares = shares(fit, days);
        double[] observed = distances(shares);
        int size = Math.min(days.length, LARGEST_SIMULATED);
        double rescale = Math.sqrt((double) size / days.length);
        double[] ones = DoubleStream.generate(() -> 1).limit(size).toArray();
        int[] farther = {1, 1};
        int fitted = 0;
        SplittableRandom random = new SplittableRandom(seed);
        for (int run = 0; run < SIMULATIONS; run++) {
            double[] simulated = random.doubles(size)
                    .sorted()
                    .map(share -> quantile(fit, share))
                    .toArray();
            Optional<LawFit> again = fit.again(Lags.exact(
                            simulated, ones, fit.lags().startDays(), fit.lags().endDays())
                    .binned(10));
            if (again.isEmpty()) {
                continue;
            }
            fitted++;
            double[] distances = distances(shares(again.get(), simulated));
            Arrays.setAll(farther, k -> farther[k] + (distances[k] * rescale < observed[k] ? 0 : 1));
        }
        int stride = 1 + (days.length - 1) / MOST_POINTS;
        return new Residuals(
                IntStream.range(0, days.length)
                        .filter(i -> (days.length - 1 - i) % stride == 0)
                        .mapToObj(i -> new TransformedEvent(days[i], i + 1L, shares[i] * days.length))
                        .toList(),
                new KsTest(observed[0], farther[0] / (fitted + 1.0)),
                new KsTest(observed[1], farther[1] / (fitted + 1.0)));
    }

    private static double[] shares(LawFit fit, double[] days) {
        DoubleUnaryOperator integral = fit.shape().integralFrom(fit.lags().startDays());
        double whole = integral.applyAsDouble(fit.lags().endDays());
        return Vectors.map(days, lag -> integral.applyAsDouble(lag) / whole);
    }

    /** The lag by which this share of the expected aftershocks has come. */
    private static double quantile(LawFit fit, double share) {
        double start = fit.lags().startDays();
        double end = fit.lags().endDays();
        double lag = start
                + new OmoriUtsu(fit.value("c"), fit.value("p")).after(start).quantile(share, end - start);
        return Math.max(Math.nextUp(start), Math.min(lag, end));
    }

    private static double[] distances(double[] shares) {
        int n = shares.length;
        return new double[] {
            fromUniform(shares),
            fromUniform(IntStream.range(1, n)
                    .mapToDouble(i -> -Math.expm1(-n * (shares[i] - shares[i - 1])))
                    .sorted()
                    .toArray())
        };
    }

    private static double fromUniform(double[] sorted) {
        double n = sorted.length;
        return IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.max((i + 1) / n - sorted[i], sorted[i] - i / n))
                .max()
                .orElse(0);
    }
}
