package dev.interbin.engine.dsp;

import java.util.Arrays;

/** Solves normal equations so that each unknown's share of the explained energy shows. Commons Math hides those. */
public final class Cholesky {
    /** An unknown whose column is this close to a sum of earlier ones is left at zero. */
    private static final double SINGULAR_TOLERANCE = 1e-13;

    private final double[][] lower;
    private final double[] inverseDiagonal;

    /** Takes over the lower triangle of a symmetric matrix. */
    public Cholesky(double[][] matrix) {
        lower = matrix;
        inverseDiagonal = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Vectors.dot(row, matrix[j], j)) * inverseDiagonal[j];
            }
            double pivot = row[i] - Vectors.dot(row, row, i);
            inverseDiagonal[i] = pivot > SINGULAR_TOLERANCE * row[i] ? 1 / Math.sqrt(pivot) : 0;
        }
    }

    public boolean isSingular() {
        for (double inverse : inverseDiagonal) {
            if (inverse == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns values whose squares are what each unknown explains beyond those before it. */
    public double[] forwardSubstitute(double[] right) {
        double[] forwardSubstitute = new double[lower.length];
        for (int i = 0; i < forwardSubstitute.length; i++) {
            forwardSubstitute[i] = (right[i] - Vectors.dot(lower[i], forwardSubstitute, i)) * inverseDiagonal[i];
        }
        return forwardSubstitute;
    }

    /** Returns the first so many unknowns, solved as if there were no others. */
    public double[] solve(double[] right, int count) {
        double[] solution = Arrays.copyOf(forwardSubstitute(right), count);
        for (int i = count - 1; i >= 0; i--) {
            solution[i] *= inverseDiagonal[i];
            for (int j = 0; j < i; j++) {
                solution[j] -= lower[i][j] * solution[i];
            }
        }
        return solution;
    }
}
