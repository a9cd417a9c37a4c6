package org.aftershock.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.contract.UserError;
import org.apache.commons.math3.special.Gamma;

/** The law of a count that is Poisson given its mean, where the mean is uncertain. */
public final class PoissonMixture implements CountDistribution {
    private static final double NEGLIGIBLE = 1e-12;
    private static final double MOST_EVENTS = 5e7;

    private final double[] weights;
    private final double[] means;

    /** The probability of each count or fewer, to beyond the 99.9% point. */
    private final double[] cumulative;

    /** The weights sum to 1, and the means ascend. */
    public PoissonMixture(double[] weights, double[] means) {
        this.weights = weights;
        this.means = means;
        int top = 0;
        for (double sum = weights[0]; sum < 0.9995; sum += weights[top]) {
            top++;
        }
        if (!(means[top] < MOST_EVENTS)) {
            throw new UserError(
                    "the model expects over 50 million aftershocks, which cannot be right. Check the mainshock's magnitude and the prior.");
        }
        cumulative = new double[(int) (means[top] + reach(means[top]))];
        for (int k = 0; k < means.length && means[k] - reach(means[k]) < cumulative.length; k++) {
            if (weights[k] > NEGLIGIBLE) {
                int count = (int) Math.max(0, means[k] - reach(means[k]));
                double term = weights[k] * Math.exp(logPoisson(count, means[k]));
                for (; count < Math.min(cumulative.length, means[k] + reach(means[k])); count++) {
                    cumulative[count] += term;
                    term *= means[k] / (count + 1);
                }
            }
        }
        for (int count = 1; count < cumulative.length; count++) {
            cumulative[count] += cumulative[count - 1];
        }
    }

    @Override
    public double probability() {
        return Math.min(
                1,
                IntStream.range(0, means.length)
                        .mapToDouble(k -> -weights[k] * Math.expm1(-means[k]))
                        .sum());
    }

    @Override
    public double probabilityOf(long count) {
        return IntStream.range(0, means.length)
                .mapToDouble(k -> weights[k] * Math.exp(logPoisson(count, means[k])))
                .sum();
    }

    @Override
    public int fractile(double share) {
        int found = Arrays.binarySearch(cumulative, share);
        return found < 0 ? -found - 1 : found;
    }

    private static double reach(double mean) {
        return 10 + 7 * Math.sqrt(mean);
    }

    private static double logPoisson(long count, double mean) {
        return count == 0 ? -mean : count * Math.log(mean) - mean - Gamma.logGamma(count + 1.0);
    }
}
