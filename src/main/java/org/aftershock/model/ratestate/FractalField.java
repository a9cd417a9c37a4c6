package org.aftershock.model.ratestate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A random fractal slip and stress drop on one square rupture of side L, as in Hainzl and Marsan's Fig. 4. The slip at
 * wavenumber k is u(k) ∝ k^(−1−H) times white noise, with Hurst exponent H, and the stress drop is (∂x + ∂y)u about its
 * mean. At a resolution ℓ, it keeps the waves with at most L/ℓ cycles along the rupture. Grids are indexed [x][y].
 */
public final class FractalField {
    private final RateState model;
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;
    private final double toMpa;

    /** The size is a power of two. The expected spread at the finest scale is that of eq. 5. */
    public FractalField(RateState model, int size, long seed) {
        this.model = model;
        this.size = size;
        real = new double[size][size];
        imaginary = new double[size][size];
        SplittableRandom random = new SplittableRandom(seed);
        double variance = 0;
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                double k = Math.hypot(cycles(x), cycles(y));
                if (k > 0 && k <= finestScaleRatio()) {
                    double amplitude = Math.pow(k, -1 - model.hurst());
                    real[x][y] = amplitude * random.nextGaussian();
                    imaginary[x][y] = amplitude * random.nextGaussian();
                    variance += Math.pow(amplitude * (cycles(x) + cycles(y)), 2);
                }
            }
        }
        toMpa = model.spreadAtScaleMpa(finestScaleRatio()) / Math.sqrt(variance);
    }

    /** Four cells to the shortest wave. */
    int finestScaleRatio() {
        return size / 4;
    }

    /** The slip about its mean, in its own standard deviations. */
    public double[][] slip() {
        double[][] slip = synthesise(finestScaleRatio(), false);
        return rescaled(slip, 1 / spread(slip), 0);
    }

    /** Negative where the rupture has loaded a patch. */
    public double[][] stressDropMpa(int scaleRatio) {
        return rescaled(synthesise(scaleRatio, true), toMpa, model.stressDropMpa());
    }

    static double spread(double[][] grid) {
        double[] cells = Arrays.stream(grid).flatMapToDouble(Arrays::stream).toArray();
        return Math.sqrt(StatUtils.populationVariance(cells));
    }

    private static double[][] rescaled(double[][] grid, double factor, double mean) {
        return Arrays.stream(grid)
                .map(row -> Arrays.stream(row).map(v -> mean + factor * v).toArray())
                .toArray(double[][]::new);
    }

    /** The real part of the sum of the waves, or of their derivatives i(kx + ky)u. */
    private double[][] synthesise(int scaleRatio, boolean derivative) {
        double[][][] columns = new double[size][2][size];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                if (Math.hypot(cycles(x), cycles(y)) <= scaleRatio) {
                    int k = cycles(x) + cycles(y);
                    columns[x][0][y] = derivative ? -k * imaginary[x][y] : real[x][y];
                    columns[x][1][y] = derivative ? k * real[x][y] : imaginary[x][y];
                }
            }
            FastFourierTransformer.transformInPlace(columns[x], DftNormalization.UNITARY, TransformType.INVERSE);
        }
        double[][] grid = new double[size][size];
        double[][] row = new double[2][size];
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                row[0][x] = columns[x][0][y];
                row[1][x] = columns[x][1][y];
            }
            FastFourierTransformer.transformInPlace(row, DftNormalization.UNITARY, TransformType.INVERSE);
            for (int x = 0; x < size; x++) {
                grid[x][y] = size * row[0][x];
            }
        }
        return grid;
    }

    private int cycles(int index) {
        return index <= size / 2 ? index : index - size;
    }
}
