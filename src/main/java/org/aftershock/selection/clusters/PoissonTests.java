package org.aftershock.selection.clusters;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * Three tests of whether events are a Poisson process of constant rate, given their number (Luen and Stark 2012). Two of them
 * count the events in 100 equal bins of time.
 */
public final class PoissonTests {
    public static final int FEWEST_EVENTS = 20;
    private static final int BINS = 100;
    private static final int SIMULATIONS = 1999;

    /** With more events, the statistics have reached their limiting laws. With fewer, p-values are simulated. */
    private static final int MOST_SIMULATED = 3000;

    private PoissonTests() {}

    /** One test's result, with the kind of departure that it is most sensitive to. */
    public record Outcome(String test, double statistic, double pValue, String sees) {}

    /** The times ascend, and lie from start to end. */
    public static List<Outcome> of(long[] times, long start, long end, long seed) {
        double[] observed = statistics(
                Arrays.stream(times)
                        .mapToDouble(time -> (double) (time - start))
                        .toArray(),
                (double) (end - start));
        double[] p = times.length > MOST_SIMULATED
                ? limiting(observed, times.length)
                : simulated(observed, times.length, seed);
        return List.of(
                new Outcome("Kolmogorov-Smirnov", observed[0], p[0], "slow changes of rate"),
                new Outcome("conditional chi-square", observed[1], p[1], "bursts"),
                new Outcome("Brown-Zhao", observed[2], p[2], "bursts"));
    }

    /** The loop runs millions of times for a simulation, so it has no division. */
    private static double[] statistics(double[] times, double span) {
        double n = times.length;
        double step = 1 / n;
        double scale = 1 / span;
        double distance = 0;
        double[] counts = new double[BINS];
        for (int i = 0; i < times.length; i++) {
            double share = times[i] * scale;
            // The steps of the empirical law lie half their height to either side of this middle.
            double gap = Math.abs(share - (i + 0.5) * step);
            distance = gap > distance ? gap : distance;
            int bin = (int) (BINS * share);
            counts[bin < BINS ? bin : BINS - 1]++;
        }
        return new double[] {
            distance + step / 2,
            (BINS - 1) * StatUtils.variance(counts) * BINS / n,
            4 * (BINS - 1) * StatUtils.variance(Vectors.map(counts, count -> Math.sqrt(count + 0.375)))
        };
    }

    private static double[] limiting(double[] observed, int n) {
        double scaled = observed[0] * (Math.sqrt(n) + 0.12);
        return new double[] {
            Math.max(0, 1 - new KolmogorovSmirnovTest().ksSum(scaled, 1e-12, 100_000)),
            Gamma.regularizedGammaQ((BINS - 1) / 2.0, observed[1] / 2),
            Gamma.regularizedGammaQ((BINS - 1) / 2.0, observed[2] / 2)
        };
    }

    private static double[] simulated(double[] observed, int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] farther = {1, 1, 1};
        double[] times = new double[n];
        for (int run = 0; run < SIMULATIONS; run++) {
            // Sums of exponential gaps, over one more such sum, are sorted uniform numbers.
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += random.nextExponential();
                times[i] = sum;
            }
            double[] drawn = statistics(times, sum + random.nextExponential());
            Arrays.setAll(farther, k -> farther[k] + (drawn[k] >= observed[k] * (1 - 1e-12) ? 1 : 0));
        }
        return Vectors.map(farther, count -> count / (SIMULATIONS + 1));
    }
}
