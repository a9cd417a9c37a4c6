package org.aftershock.selection.misd;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;

/**
 * For each event, the number of earlier events in each occupied bin of {@link PairBins}. MISD's iterations read nothing
 * else.
 */
public record PairCounts(int[] starts, char[] bins, int[] counts) implements Serializable {
    public static final int BYTES_PER_ENTRY = 6;

    /** Weights are summed as multiples of this, so that no total depends on how the events are partitioned. */
    static final double GRAIN = 0x1p-32;

    /**
     * The outcome of an expectation step on some events.
     *
     * @param triggered the summed weights in each bin, in grains
     * @param logRates the summed logarithms of the rates, in grains
     * @param background each event's probability of having no parent, in grains
     */
    public record Weights(long[] triggered, long logRates, long[] background) implements Serializable {
        public double backgroundProbability(int i) {
            return background[i] * GRAIN;
        }
    }

    public Weights weigh(double[] kernel, double[] backgroundRates) {
        long[] triggered = new long[kernel.length];
        long[] background = new long[backgroundRates.length];
        long logRates = 0;
        for (int i = 0; i < background.length; i++) {
            double rate = rate(i, kernel, backgroundRates[i]);
            double grains = 1 / (rate * GRAIN);
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                triggered[bins[k]] += (long) (counts[k] * kernel[bins[k]] * grains + 0.5);
            }
            background[i] = Math.round(backgroundRates[i] * grains);
            logRates += Math.round(Math.log(rate) / GRAIN);
        }
        return new Weights(triggered, logRates, background);
    }

    /** Draws parents: for each draw and child, a row of the predecessors, or −1 for the background. */
    public int[][] draw(
            Events children,
            Predecessors predecessors,
            double[] kernel,
            double[] backgroundRates,
            int draws,
            long seed) {
        int[][] parents = new int[draws][children.size()];
        double[] centres = children.places();
        for (int i = 0; i < children.size(); i++) {
            SplittableRandom random =
                    new SplittableRandom(children.ids().hash(i) ^ new SplittableRandom(seed).nextLong());
            double rate = rate(i, kernel, backgroundRates[i]);
            for (int[] drawn : parents) {
                double left = random.nextDouble() * rate;
                drawn[i] = -1;
                for (int k = starts[i]; k < starts[i + 1] && left >= 0; k++) {
                    left -= counts[k] * kernel[bins[k]];
                    if (left < 0) {
                        drawn[i] = predecessors.nth(
                                centres, i, children.times()[i], bins[k], random.nextInt(counts[k]), counts[k]);
                    }
                }
            }
        }
        return parents;
    }

    private double rate(int i, double[] kernel, double backgroundRate) {
        double rate = backgroundRate;
        for (int k = starts[i]; k < starts[i + 1]; k++) {
            rate += counts[k] * kernel[bins[k]];
        }
        return rate;
    }
}
