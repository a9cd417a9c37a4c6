package org.aftershock.numeric;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes a smooth function within bounds, by damped Newton steps on finite differences. A coordinate whose gradient
 * points out of the bounds stays exactly on its bound. From a nearby start it needs a few dozen evaluations, which
 * makes the bootstrap cheap; the optimizers of Commons Math need hundreds and stop short of a bound.
 */
public record NewtonMaximizer(ToDoubleFunction<double[]> function, double[] least, double[] most) {
    private static final double STEP = 1e-4;
    private static final int MOST_ITERATIONS = 200;

    /** A ridge on which this many steps gain so little is level, and any point of it will do. */
    private static final int LAP = 10;

    private static final double LEVEL_GAIN = 1e-4;

    /** In a log-likelihood, this gain is what a move of 0.14 standard errors to the maximum brings. */
    private static final double STATIONARY_GAIN = 0.01;

    public record Optimum(double[] point, double value, boolean converged) {}

    private record Slopes(double[] gradient, double[][] curvature) {}

    /**
     * Converges when a step gains no more than the tolerance and the slopes promise little more. A small gain alone is
     * no proof, since damping makes every step small where none succeeds.
     */
    public Optimum from(double[] start, double tolerance) {
        double[] point = clamped(start);
        double value = function.applyAsDouble(point);
        double damping = 0;
        double earlier = value;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(value); iteration++) {
            Slopes slopes = slopes(point, value);
            if (!Arrays.stream(slopes.curvature).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                break;
            }
            boolean stationary = promisedGain(point, slopes) <= Math.max(STATIONARY_GAIN, tolerance);
            double gain = 0;
            for (int attempt = 0; attempt < 24 && gain == 0; attempt++) {
                double[] next = step(point, slopes, damping);
                double reached = next == null ? Double.NaN : function.applyAsDouble(next);
                if (next != null && reached > value) {
                    gain = reached - value;
                    point = next;
                    value = reached;
                } else if (stationary && value - reached <= tolerance) {
                    return new Optimum(point, value, true);
                } else {
                    damping = Math.max(1e-3, damping * 5);
                }
            }
            if (gain == 0) {
                break;
            }
            boolean lap = iteration % LAP == LAP - 1;
            if (stationary && (gain <= tolerance || (lap && value - earlier < LEVEL_GAIN))) {
                return new Optimum(point, value, true);
            }
            earlier = lap ? value : earlier;
            damping = damping < 1e-5 ? 0 : damping / 10;
        }
        return new Optimum(point, value, false);
    }

    /** The most that a Newton step along one coordinate should gain, going at most one unit and staying in the box. */
    private double promisedGain(double[] point, Slopes slopes) {
        double gain = 0;
        for (int i = 0; i < point.length; i++) {
            double slope = Math.abs(slopes.gradient[i]);
            double room = Math.min(1, slopes.gradient[i] > 0 ? most[i] - point[i] : point[i] - least[i]);
            if (slope > 0) {
                gain = Math.max(gain, slope / 2 * Math.min(room, slope / Math.abs(slopes.curvature[i][i])));
            }
        }
        return gain;
    }

    /** Null where the damped curvature is not that of a maximum. */
    private double @Nullable [] step(double[] point, Slopes slopes, double damping) {
        double[] gradient = slopes.gradient;
        int[] free = IntStream.range(0, point.length)
                .filter(i -> !(point[i] <= least[i] && gradient[i] <= 0) && !(point[i] >= most[i] && gradient[i] >= 0))
                .toArray();
        if (free.length == 0) {
            return point;
        }
        double[][] matrix = new double[free.length][free.length];
        double[] slope = new double[free.length];
        for (int a = 0; a < free.length; a++) {
            slope[a] = gradient[free[a]];
            for (int b = 0; b < free.length; b++) {
                matrix[a][b] = -slopes.curvature[free[a]][free[b]];
            }
            matrix[a][a] += damping * (Math.abs(matrix[a][a]) + Math.abs(slope[a]) + 1e-3);
        }
        try {
            double[] move = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1, 1e-12)
                    .getSolver()
                    .solve(new ArrayRealVector(slope, false))
                    .toArray();
            double longest = Arrays.stream(move).map(Math::abs).max().orElse(0);
            double[] next = point.clone();
            for (int a = 0; a < free.length; a++) {
                next[free[a]] += move[a] * Math.min(1, 3 / longest);
            }
            return clamped(next);
        } catch (NonPositiveDefiniteMatrixException e) {
            return null;
        }
    }

    /** Central differences, or one-sided ones of the same order next to a bound. */
    private Slopes slopes(double[] point, double value) {
        int n = point.length;
        double[] gradient = new double[n];
        double[][] curvature = new double[n][n];
        double[] steps = new double[n];
        double[] near = new double[n];
        for (int i = 0; i < n; i++) {
            double h = point[i] + STEP > most[i] ? -STEP : STEP;
            boolean central = point[i] - STEP >= least[i] && h > 0;
            steps[i] = h;
            near[i] = function.applyAsDouble(moved(point, i, h));
            double far = function.applyAsDouble(moved(point, i, central ? -h : 2 * h));
            gradient[i] = (central ? near[i] - far : 4 * near[i] - 3 * value - far) / (2 * h);
            curvature[i][i] = (central ? near[i] - 2 * value + far : value - 2 * near[i] + far) / (h * h);
            for (int j = 0; j < i; j++) {
                double both = function.applyAsDouble(moved(moved(point, i, h), j, steps[j]));
                curvature[i][j] = (both - near[i] - near[j] + value) / (h * steps[j]);
                curvature[j][i] = curvature[i][j];
            }
        }
        return new Slopes(gradient, curvature);
    }

    private static double[] moved(double[] point, int coordinate, double by) {
        double[] moved = point.clone();
        moved[coordinate] += by;
        return moved;
    }

    private double[] clamped(double[] point) {
        return Vectors.of(point.length, i -> Math.max(least[i], Math.min(most[i], point[i])));
    }
}
