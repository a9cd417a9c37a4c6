package org.aftershock.numeric;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maximises a log-likelihood within bounds, from its gradient and its Fisher information. Each step maximises the
 * quadratic model within a box of trust. Near the maximum, BFGS updates from the last few steps correct the information
 * for a model that does not fit. The caller evaluates each {@link #trial()}, so that several searches can share a pass
 * over the data. It needs about ten evaluations where a quasi-Newton method needs fifty.
 */
public final class FisherScoring {
    /** A point is a maximum once a full step promises less than this; it is then within 0.05 errors of the true one. */
    private static final double TOLERANCE = 1e-3;

    private static final int SECANTS = 5;
    private static final double SHORT_STEP = 0.3;
    private static final double LEAST_RADIUS = 1e-5;

    private final double[] least;
    private final double[] most;
    private final double[] longestSteps;
    private final Deque<double[][]> secants = new ArrayDeque<>();
    private double[] point;
    private double[] trial;
    private @Nullable Evaluation best;
    private double radius = 1;
    private boolean converged;

    /** The log-likelihood at one point. */
    public record Evaluation(double value, double[] gradient, double[][] information) implements Serializable {}

    /** A coordinate whose bounds are equal is held fixed. */
    public FisherScoring(double[] start, double[] least, double[] most, double[] longestSteps) {
        this.least = least;
        this.most = most;
        this.longestSteps = longestSteps;
        point = Vectors.of(start.length, i -> Math.max(least[i], Math.min(most[i], start[i])));
        trial = point;
    }

    /** The point to evaluate next. */
    public double[] trial() {
        return trial;
    }

    /** Takes the evaluation of the last trial. */
    public void tell(Evaluation found) {
        double[] step = Vectors.of(point.length, i -> trial[i] - point[i]);
        double length = IntStream.range(0, step.length)
                .mapToDouble(i -> Math.abs(step[i]) / longestSteps[i])
                .max()
                .orElse(0);
        Evaluation before = best;
        if (before != null && length < SHORT_STEP && Double.isFinite(found.value)) {
            double[] change = Vectors.of(step.length, i -> before.gradient[i] - found.gradient[i]);
            secants.addLast(new double[][] {step, change});
            if (secants.size() > SECANTS) {
                secants.removeFirst();
            }
        }
        if (before == null || found.value > before.value) {
            if (length >= SHORT_STEP) {
                secants.clear();
            }
            best = found;
            point = trial;
            radius = Math.min(1, 3 * radius);
        } else {
            radius = length / 3;
        }
        if (!Double.isFinite(best().value)) {
            radius = 0;
            return;
        }
        double[][] curvature = curvature();
        double[] full = step(curvature, 1);
        converged = Matrices.dot(best().gradient, full) - Matrices.dot(full, Matrices.times(curvature, full)) / 2
                < TOLERANCE;
        double[] next = radius < 1 ? step(curvature, radius) : full;
        trial = Vectors.of(
                next.length,
                i -> next[i] <= least[i] - point[i]
                        ? least[i]
                        : next[i] >= most[i] - point[i] ? most[i] : point[i] + next[i]);
    }

    /** Whether it has converged, or can get no further. */
    public boolean isDone() {
        return converged || radius < LEAST_RADIUS;
    }

    public boolean hasConverged() {
        return converged;
    }

    /** The best point so far. */
    public double[] point() {
        return point;
    }

    public Evaluation best() {
        return Objects.requireNonNull(best, "nothing has been evaluated");
    }

    private double[][] curvature() {
        double[][] matrix = Stream.of(best().information).map(double[]::clone).toArray(double[][]::new);
        for (double[][] secant : secants) {
            double[] expected = Matrices.times(matrix, secant[0]);
            double modelled = Matrices.dot(expected, secant[0]);
            double measured = Matrices.dot(secant[1], secant[0]);
            if (modelled > 0 && measured > 0.05 * modelled) {
                Matrices.addOuter(matrix, expected, -1 / modelled);
                Matrices.addOuter(matrix, secant[1], 1 / measured);
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += 1e-9 * matrix[i][i] + 1e-6 / (longestSteps[i] * longestSteps[i]);
        }
        return matrix;
    }

    /** The maximum of the quadratic model within the bounds and the box of trust, by the active-set method. */
    private double[] step(double[][] curvature, double reach) {
        int n = point.length;
        double[] low = Vectors.of(n, i -> Math.max(least[i] - point[i], -reach * longestSteps[i]));
        double[] high = Vectors.of(n, i -> Math.min(most[i] - point[i], reach * longestSteps[i]));
        double[] step = new double[n];
        boolean[] held = new boolean[n];
        for (int i = 0; i < n; i++) {
            held[i] = low[i] == high[i];
        }
        for (int turn = 0; turn < 10 * n; turn++) {
            int[] free = IntStream.range(0, n).filter(i -> !held[i]).toArray();
            double[] slope = slope(curvature, step);
            double[] move =
                    Matrices.times(Matrices.inverse(Matrices.select(curvature, free)), Vectors.of(free, i -> slope[i]));
            if (!Arrays.stream(move).allMatch(Double::isFinite)) {
                throw new IllegalStateException("the curvature is singular in spite of its ridge");
            }
            double share = 1;
            int blocked = -1;
            for (int k = 0; k < free.length; k++) {
                double room = (move[k] > 0 ? high[free[k]] : low[free[k]]) - step[free[k]];
                if (move[k] != 0 && room / move[k] < share) {
                    share = room / move[k];
                    blocked = k;
                }
            }
            for (int k = 0; k < free.length; k++) {
                step[free[k]] =
                        k == blocked ? (move[k] > 0 ? high[free[k]] : low[free[k]]) : step[free[k]] + share * move[k];
            }
            if (blocked >= 0) {
                held[free[blocked]] = true;
                continue;
            }
            double[] pull = slope(curvature, step);
            OptionalInt released = IntStream.range(0, n)
                    .filter(i -> held[i] && (pull[i] > 0 ? step[i] < high[i] : pull[i] < 0 && step[i] > low[i]))
                    .findFirst();
            if (released.isEmpty()) {
                break;
            }
            held[released.getAsInt()] = false;
        }
        return step;
    }

    private double[] slope(double[][] curvature, double[] step) {
        double[] bent = Matrices.times(curvature, step);
        return Vectors.of(step.length, i -> best().gradient[i] - bent[i]);
    }
}
