package org.aftershock.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Operations on vectors and small matrices, whose rows may differ in scale by many orders of magnitude. */
public final class Matrices {
    private Matrices() {}

    public static void addOuter(double[][] matrix, double[] vector, double weight) {
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                matrix[a][b] += weight * vector[a] * vector[b];
            }
        }
    }

    /** All NaN if the matrix is singular. */
    public static double[][] inverse(double[][] matrix) {
        int n = matrix.length;
        if (n == 0) {
            return matrix;
        }
        double[][] scaled = new double[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                scaled[a][b] = matrix[a][b] / Math.sqrt(matrix[a][a]) / Math.sqrt(matrix[b][b]);
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(scaled), 1e-12).getSolver();
        double[][] inverse = solver.isNonSingular() ? solver.getInverse().getData() : null;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                scaled[a][b] = inverse == null
                        ? Double.NaN
                        : inverse[a][b] / Math.sqrt(matrix[a][a]) / Math.sqrt(matrix[b][b]);
            }
        }
        return scaled;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    public static double[] times(double[][] matrix, double[] vector) {
        return Stream.of(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    /** The rows and columns of these numbers. */
    public static double[][] select(double[][] matrix, int[] kept) {
        return Arrays.stream(kept)
                .mapToObj(a -> Vectors.of(kept, b -> matrix[a][b]))
                .toArray(double[][]::new);
    }

    public static double[] sum(double[] a, double[] b) {
        return Vectors.of(a.length, k -> a[k] + b[k]);
    }

    public static double[][] sum(double[][] a, double[][] b) {
        return IntStream.range(0, a.length).mapToObj(k -> sum(a[k], b[k])).toArray(double[][]::new);
    }

    public static long[] sum(long[] a, long[] b) {
        return IntStream.range(0, a.length).mapToLong(k -> a[k] + b[k]).toArray();
    }
}
