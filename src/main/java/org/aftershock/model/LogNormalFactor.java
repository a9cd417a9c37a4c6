package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.aftershock.law.GutenbergRichter;

/** An uncertain factor, whose log10 is normal with this mean and standard deviation. */
record LogNormalFactor(double logMean, double logSpread) implements Serializable {
    /** The grid of a posterior reaches so many of the prior's standard deviations to each side. */
    private static final int REACH = 6;

    private static final double GRID_STEP = 0.01;

    static LogNormalFactor withMeanOne(double logSpread) {
        return new LogNormalFactor(-GutenbergRichter.LN_10 * logSpread * logSpread / 2, logSpread);
    }

    double mean() {
        return Math.pow(10, logMean - withMeanOne(logSpread).logMean);
    }

    double draw(RandomGenerator random) {
        return Math.exp(GutenbergRichter.LN_10 * (logMean + logSpread * random.nextGaussian()));
    }

    /** The product with an independent factor. */
    LogNormalFactor times(LogNormalFactor other) {
        return new LogNormalFactor(logMean + other.logMean, Math.hypot(logSpread, other.logSpread));
    }

    /**
     * The law of this factor θ after a count that is Poisson with the mean others + θ·own. It has the posterior's mean and
     * spread of log θ.
     */
    LogNormalFactor given(int count, double own, double others) {
        if (logSpread == 0 || !(own > 0)) {
            return this;
        }
        int side = (int) Math.ceil(REACH * logSpread / GRID_STEP);
        double[] logWeights = new double[2 * side + 1];
        Arrays.setAll(logWeights, k -> {
            double offset = (k - side) * GRID_STEP;
            double mean = others + own * Math.pow(10, logMean + offset);
            return count * Math.log(mean) - mean - offset * offset / (2 * logSpread * logSpread);
        });
        double most = Arrays.stream(logWeights).max().orElseThrow();
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int k = 0; k < logWeights.length; k++) {
            double weight = Math.exp(logWeights[k] - most);
            double offset = (k - side) * GRID_STEP;
            total += weight;
            sum += weight * offset;
            squares += weight * offset * offset;
        }
        double shift = sum / total;
        return new LogNormalFactor(logMean + shift, Math.sqrt(Math.max(0, squares / total - shift * shift)));
    }
}
