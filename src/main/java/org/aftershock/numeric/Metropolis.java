package org.aftershock.numeric;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * Draws from a density by Metropolis's random walk. In some first rounds the steps take the shape of the points that the last
 * round visited (Haario, Saksman and Tamminen 2001); they are fixed while points are drawn.
 */
public final class Metropolis {
    private static final int ROUNDS = 8;
    private static final int STEPS_PER_ROUND = 600;

    /** The share of accepted steps at which a walk in many dimensions mixes best. */
    private static final double BEST_ACCEPTANCE = 0.234;

    private final RandomGenerator random;
    private double[] point;

    /** The lower Cholesky factor of the steps' covariance. */
    private double[][] shape;

    /** @param widths a guess at each coordinate's standard deviation */
    public Metropolis(double[] start, double[] widths, RandomGenerator random) {
        this.random = random;
        point = start;
        shape = MatrixUtils.createRealDiagonalMatrix(widths).getData();
    }

    /** Walks to where the density is, and learns its shape. The density is a logarithm, finite at the start. */
    public void adapt(ToDoubleFunction<double[]> density) {
        for (int round = 0; round < ROUNDS; round++) {
            double[][] visited = walk(density, STEPS_PER_ROUND, 1, true);
            RealMatrix old = MatrixUtils.createRealMatrix(shape);
            // A little of the old shape keeps a direction open in which this round did not move.
            RealMatrix covariance = new Covariance(visited)
                    .getCovarianceMatrix()
                    .add(old.multiply(old.transpose()).scalarMultiply(0.1));
            shape = new CholeskyDecomposition(covariance, 1e-6, 0).getL().getData();
        }
    }

    /** So many points, each so many steps after the last. */
    public double[][] draw(ToDoubleFunction<double[]> density, int count, int stepsBetween) {
        return walk(density, count, stepsBetween, false);
    }

    private double[][] walk(ToDoubleFunction<double[]> density, int count, int stepsBetween, boolean tuned) {
        double[][] points = new double[count][];
        double scale = 2.38 / Math.sqrt(point.length);
        double here = density.applyAsDouble(point);
        for (int step = 0; step < count * stepsBetween; step++) {
            double[] next = point.clone();
            for (int column = 0; column < next.length; column++) {
                double normal = scale * random.nextGaussian();
                for (int row = column; row < next.length; row++) {
                    next[row] += shape[row][column] * normal;
                }
            }
            double there = density.applyAsDouble(next);
            boolean accepted = there - here > -random.nextExponential();
            if (accepted) {
                point = next;
                here = there;
            }
            scale *= tuned ? Math.exp(0.1 * ((accepted ? 1 : 0) - BEST_ACCEPTANCE)) : 1;
            points[step / stepsBetween] = point;
        }
        return points;
    }
}
