package org.aftershock.numeric;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Operations on small symmetric matrices, whose rows may differ in scale by many orders of magnitude. */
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
}
