package org.aftershock.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.OmoriUtsu;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Simulates how many events an ETAS sequence with b = α = 1 still brings, in a time that does not grow with their number.
 *
 * <p>Time is cut into bins that widen with the lag, and an event lies anywhere in its bin. Of each generation in a bin, the
 * largest events are drawn one by one. If Λ are expected, the one at place u of a unit Poisson process has the weight Λ/u,
 * which is 10^(m − least). The smaller ones trigger as they do on average. Once an event passes the top magnitude, K falls
 * as it would in a new fit, so the branching ratio holds and no cascade grows without bound.
 */
final class CountSimulator {
    private static final double FIRST_BIN_DAYS = 1e-3;
    private static final double WIDENING = 1.7;
    private static final int DRAWN_SINGLY = 8;
    private static final double LARGEST_MAGNITUDE = 9.5;
    private static final double TOP_FACTOR = Math.pow(10, SequencePosterior.TOP_MARGIN);

    /** The ends of the bins, in days after the last observation; the first is 0. */
    private final double[] edges;

    private final double[] windowEdges;
    private final double[] magnitudes;
    private final double[] shares;
    private final double topWeight;
    private final double largestShare;
    private final double[] scatter;

    /** For each window, magnitude and catalog, the count from the first window's start to that window's end. */
    private final int[][][] counts;

    /** The same for the expected count from the least magnitude up. */
    private final double[][] expected;

    private final SplittableRandom[] countRandoms;
    private int catalog;

    // Of the catalog in hand, since the last window ended.
    private final int[] single;
    private final double[] rest;
    private double expectedSoFar;
    private double top;

    /**
     * @param range the top magnitude's excess over the least
     * @param eventScatter the standard deviation of log10 of an event's productivity, whose mean it leaves as it is
     * @param windowEdges the start of all windows, and then their ends, in days after the last observation
     */
    CountSimulator(
            double least,
            double range,
            double eventScatter,
            double[] windowEdges,
            double[] magnitudes,
            int catalogs,
            long seed) {
        this.windowEdges = windowEdges;
        this.magnitudes = magnitudes;
        double start = windowEdges[0];
        double end = windowEdges[windowEdges.length - 1];
        edges = DoubleStream.concat(
                        Arrays.stream(windowEdges),
                        DoubleStream.iterate(0, lag -> lag < end, lag -> Math.max(FIRST_BIN_DAYS, lag * WIDENING))
                                .filter(lag -> lag == 0 || Math.abs(lag - start) > FIRST_BIN_DAYS / 10))
                .sorted()
                .distinct()
                .toArray();
        largestShare = GutenbergRichter.shareAbove(1, Math.max(LARGEST_MAGNITUDE - least, range));
        shares = Arrays.stream(magnitudes)
                .map(m -> GutenbergRichter.shareAbove(1, m - least))
                .toArray();
        topWeight = Math.pow(10, range);
        double[] factors = IntStream.range(0, 1024)
                .mapToDouble(k -> Math.pow(10, eventScatter * Math.sqrt(2) * Erf.erfInv((k + 0.5) / 512 - 1)))
                .toArray();
        double mean = StatUtils.mean(factors);
        scatter = Arrays.stream(factors).map(factor -> factor / mean).toArray();
        counts = new int[windowEdges.length - 1][magnitudes.length][catalogs];
        expected = new double[windowEdges.length - 1][catalogs];
        countRandoms = Arrays.stream(magnitudes)
                .mapToObj(m -> new SplittableRandom(Texts.hashOf(seed + "/" + m)))
                .toArray(SplittableRandom[]::new);
        single = new int[magnitudes.length];
        rest = new double[magnitudes.length];
    }

    double[] edges() {
        return edges;
    }

    /**
     * Adds catalogs with one set of parameters.
     *
     * @param fromPast the expected count by each edge of the events that no simulated one triggers
     * @param levelScatter the standard deviation, between catalogs, of log10 of that count
     */
    void simulate(
            OmoriUtsu decay, double k, double[] fromPast, double levelScatter, int catalogs, SplittableRandom random) {
        double[][] between = between(decay);
        for (int last = catalog + catalogs; catalog < last; catalog++) {
            double level = Math.pow(10, levelScatter * random.nextGaussian());
            double[] productivity = new double[between.length];
            top = topWeight;
            int window = -1;
            for (int bin = 0; bin < between.length; bin++) {
                if (window < 0 && edges[bin] == windowEdges[0]) {
                    clear();
                    window = 0;
                }
                double mean = level * (fromPast[bin + 1] - fromPast[bin]);
                for (int earlier = 0; earlier < bin; earlier++) {
                    mean += productivity[earlier] * between[bin][earlier];
                }
                while (mean > 0) {
                    double weight = generation(mean, random);
                    double own = weight == 0 || top == topWeight
                            ? k * weight
                            : k * weight * Math.log(topWeight) / Math.log(top);
                    productivity[bin] += own;
                    mean = own * between[bin][bin];
                }
                if (window >= 0 && edges[bin + 1] == windowEdges[window + 1]) {
                    tally(window++);
                }
            }
        }
    }

    CountDistribution counts(int window, int magnitude) {
        return SimulatedCounts.of(
                counts[window][magnitude], expected[window], Math.max(0, shares[magnitude] - largestShare));
    }

    /** Draws one generation of a bin, and returns the sum of its weights. */
    private double generation(double mean, SplittableRandom random) {
        expectedSoFar += mean;
        double sum = 0;
        double place = mean * largestShare;
        for (int drawn = 0; drawn < DRAWN_SINGLY; drawn++) {
            place += random.nextExponential();
            if (place >= mean) {
                place = mean;
                break;
            }
            double weight = mean / place;
            top = Math.max(top, weight * TOP_FACTOR);
            sum += weight * scatter[random.nextInt(scatter.length)];
            for (int m = 0; m < shares.length; m++) {
                single[m] += place <= mean * shares[m] ? 1 : 0;
            }
        }
        for (int m = 0; m < shares.length; m++) {
            rest[m] += Math.max(0, mean * shares[m] - place);
        }
        return place < mean ? sum + mean * Math.log(mean / place) : sum;
    }

    private void tally(int window) {
        for (int m = 0; m < magnitudes.length; m++) {
            counts[window][m][catalog] = (int) Math.min(
                    Integer.MAX_VALUE,
                    single[m] + poisson(rest[m], countRandoms[m]) + (window == 0 ? 0 : counts[window - 1][m][catalog]));
        }
        expected[window][catalog] = expectedSoFar + (window == 0 ? 0 : expected[window - 1][catalog]);
        clear();
    }

    private void clear() {
        Arrays.fill(single, 0);
        Arrays.fill(rest, 0);
        expectedSoFar = 0;
    }

    /** For each bin, and each bin up to it, the law's integral over the first, averaged over parents in the second. */
    private double[][] between(OmoriUtsu decay) {
        double[][] twice = new double[edges.length][edges.length];
        for (int to = 0; to < edges.length; to++) {
            for (int from = 0; from < to; from++) {
                twice[to][from] = decay.secondIntegral(edges[to] - edges[from]);
            }
        }
        double[][] between = new double[edges.length - 1][edges.length - 1];
        for (int bin = 0; bin < between.length; bin++) {
            for (int parent = 0; parent <= bin; parent++) {
                between[bin][parent] = Math.max(
                                0,
                                twice[bin + 1][parent]
                                        - twice[bin + 1][parent + 1]
                                        - twice[bin][parent]
                                        + twice[bin][parent + 1])
                        / (edges[parent + 1] - edges[parent]);
            }
        }
        return between;
    }

    /** Above a mean of 30, by the normal law with Cornish and Fisher's term for the skew. */
    private static double poisson(double mean, SplittableRandom random) {
        if (mean > 30) {
            double normal = random.nextGaussian();
            return Math.max(0, Math.rint(mean + Math.sqrt(mean) * normal + (normal * normal - 1) / 6));
        }
        int count = 0;
        for (double place = random.nextExponential(); place < mean; place += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
