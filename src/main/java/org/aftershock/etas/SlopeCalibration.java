package org.aftershock.etas;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.catalog.Rows;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.math3.util.FastMath;

/**
 * What simulated catalogs of known slope show: fitted slope = h + gain · true slope + error. Here h is the slope that a single p
 * gives. It, the gain and the error's size depend on the fit's {@link Symptom}s, which every method takes in their order. The study
 * {@code TrendStudy} makes every number of it.
 *
 * @param catalogs how many it was learned from
 * @param penalty that of the ridge regression which gave h
 * @param precision the inverse of the covariance of their standardised symptoms
 * @param farthest the squared Mahalanobis distance within which 99 in 100 of them lie
 * @param bias the coefficients of h on {@link #biasTerms}
 * @param gain those of the gain on {@link #gainTerms}
 * @param leastGain the least that any of the catalogs has
 * @param variance the coefficients of the error's log variance on {@link #varianceTerms}
 * @param quantile the number of standard errors that held 95 in 100 of the catalogs left out of the learning
 */
record SlopeCalibration(
        int catalogs,
        double penalty,
        List<Range> ranges,
        double[][] precision,
        double farthest,
        double[] bias,
        double[] gain,
        double leastGain,
        double[] variance,
        double quantile,
        SinglePBand band) {

    static final String RESOURCE = "slope-calibration.json";

    /** One symptom over the catalogs: its extremes, and the centre and spread of its scaled values. */
    record Range(Symptom symptom, double least, double most, double centre, double spread) {
        boolean holds(double value) {
            return value >= least && value <= most;
        }

        /** In spreads from the centre, and growing only as a logarithm beyond two, so that no wild value rules the fit. */
        double standardised(double value) {
            return 2 * FastMath.asinh((symptom.scaled(value) - centre) / spread / 2);
        }
    }

    /**
     * What the fitted slope is in catalogs with some symptoms.
     *
     * @param slope its mean where p is one value
     * @param margin how far from its mean it lies in 95 of 100 catalogs
     * @param gain how much of a true slope it shows
     */
    record SingleP(double slope, double margin, double gain) {
        double trueSlope(double fitted) {
            return (fitted - slope) / gain;
        }

        double trueMargin() {
            return margin / gain;
        }
    }

    static SlopeCalibration builtIn() {
        URL file = Objects.requireNonNull(SlopeCalibration.class.getResource(RESOURCE));
        return Uncheck.get(() -> new ObjectMapper().readValue(IOUtils.toByteArray(file), SlopeCalibration.class));
    }

    /** The error is the likelihood's, of the fitted slope. */
    SingleP singleP(double[] symptoms, double stdError) {
        double[] x = standardised(ranges, symptoms);
        double slope = Matrices.dot(bias, biasTerms(x));
        double logVariance = Matrices.dot(variance, varianceTerms(x, stdError, distance(precision, x), slope));
        return new SingleP(
                slope, quantile * Math.exp(logVariance / 2), Math.max(leastGain, Matrices.dot(gain, gainTerms(x))));
    }

    /** The places of the symptoms that lie beyond those of every catalog. */
    int[] outside(double[] symptoms) {
        return Rows.where(symptoms.length, k -> !ranges.get(k).holds(symptoms[k]));
    }

    /** Whether the catalogs show such symptoms together. */
    boolean resembles(double[] symptoms) {
        return distance(precision, standardised(ranges, symptoms)) <= farthest;
    }

    static double[] standardised(List<Range> ranges, double[] symptoms) {
        return Vectors.of(symptoms.length, k -> ranges.get(k).standardised(symptoms[k]));
    }

    static double distance(double[][] precision, double[] x) {
        return Matrices.dot(x, Matrices.times(precision, x));
    }

    /** 1, and each standardised symptom. */
    static double[] gainTerms(double[] x) {
        return Vectors.concat(new double[] {1}, x);
    }

    /** The same, and each product of two symptoms. */
    static double[] biasTerms(double[] x) {
        DoubleStream.Builder products = DoubleStream.builder();
        IntStream.range(0, x.length).forEach(a -> IntStream.rangeClosed(0, a).forEach(b -> products.add(x[a] * x[b])));
        return Vectors.concat(gainTerms(x), products.build().toArray());
    }

    static double[] varianceTerms(double[] x, double stdError, double distance, double singlePSlope) {
        return Vectors.concat(new double[] {1, Math.log(stdError), Math.log(distance), singlePSlope}, x);
    }
}
