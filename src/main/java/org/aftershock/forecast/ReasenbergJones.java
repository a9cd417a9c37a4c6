package org.aftershock.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;

/**
 * Reasenberg and Jones's (1989) model of one sequence, as the USGS issues it. Only the productivity a is uncertain.
 *
 * @param days how long the sequence has been observed
 * @param recorded its aftershocks so far that reach the completeness of their time
 */
public record ReasenbergJones(GenericModel generic, Detection detection, double magnitude, double days, int recorded) {
    /** The values that a can take. */
    static final double[] GRID =
            IntStream.rangeClosed(-450, -50).mapToDouble(k -> k / 100.0).toArray();

    private static final double BAYESIAN_FROM_DAYS = 3 / 24.0;

    /** What the weights of a come from. */
    public enum Evidence {
        GENERIC,
        SEQUENCE_SPECIFIC,
        BAYESIAN
    }

    /** The generic model serves for the first three hours, when few aftershocks are recorded. */
    public Evidence published() {
        return days < BAYESIAN_FROM_DAYS ? Evidence.GENERIC : Evidence.BAYESIAN;
    }

    /** The law of the number of events from a magnitude up, between two lags. */
    public PoissonMixture counts(Evidence evidence, double least, double fromDays, double toDays) {
        double unit = generic.count(magnitude, least, fromDays, toDays);
        return new PoissonMixture(
                weights(evidence),
                Arrays.stream(GRID).map(a -> Math.pow(10, a) * unit).toArray());
    }

    /** The likeliest a, and the standard deviation of a. */
    public Measured productivity(Evidence evidence) {
        double[] weights = weights(evidence);
        double mean = Matrices.dot(weights, GRID);
        return Measured.normal(
                GRID[
                        IntStream.range(0, GRID.length)
                                .reduce((best, k) -> weights[k] > weights[best] ? k : best)
                                .orElseThrow()],
                Math.sqrt(Matrices.dot(
                        weights,
                        Arrays.stream(GRID).map(a -> (a - mean) * (a - mean)).toArray())));
    }

    private double[] weights(Evidence evidence) {
        double sigma = generic.sigma(magnitude);
        double exposure = detection.recorded(generic, magnitude, days);
        double[] logs = Arrays.stream(GRID)
                .map(a -> (evidence == Evidence.SEQUENCE_SPECIFIC ? 0 : -Math.pow((a - generic.a()) / sigma, 2) / 2)
                        + (evidence == Evidence.GENERIC ? 0 : recorded * a * Math.log(10) - Math.pow(10, a) * exposure))
                .toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        double sum = Arrays.stream(logs).map(log -> Math.exp(log - top)).sum();
        return Arrays.stream(logs).map(log -> Math.exp(log - top) / sum).toArray();
    }
}
