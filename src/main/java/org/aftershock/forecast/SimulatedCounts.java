package org.aftershock.forecast;

import java.util.Arrays;
import org.aftershock.catalog.Rows;

/** The counts of many simulated catalogs, in order. */
record SimulatedCounts(int[] sorted, double probability) implements CountDistribution {
    /** Under this, too few catalogs have an event for their share to be a good estimate. */
    private static final double RARE = 0.05;

    /**
     * A rare event's probability comes from the rates. Catalogs that lack it occur as they would if it were impossible, but
     * exp(−expected count) times as often. So the mean of exp(+expected count) over them is 1 / P(none).
     *
     * @param expected for each catalog, the integral of its rate of all events
     * @param share of all events that count
     */
    static SimulatedCounts of(int[] counts, double[] expected, double share) {
        int[] none = Rows.where(counts.length, k -> counts[k] == 0);
        double probability = 1 - (double) none.length / counts.length;
        if (probability < RARE) {
            double odds = Arrays.stream(none)
                            .mapToDouble(k -> Math.expm1(share * expected[k]))
                            .sum()
                    / none.length;
            probability = odds / (1 + odds);
        }
        return new SimulatedCounts(Arrays.stream(counts).sorted().toArray(), probability);
    }

    @Override
    public double probabilityOf(long count) {
        return (double) Arrays.stream(sorted).filter(own -> own == count).count() / sorted.length;
    }

    @Override
    public int fractile(double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
    }
}
