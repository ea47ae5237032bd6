package dev.interbin.engine.dsp;

/**
 * Solves the normal equations of a least-squares problem by the Cholesky factorisation A = L·Lᵀ. Unlike the solver in
 * Commons Math it also gives L⁻¹·b, from which the energy that each unknown explains can be read.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry marks a linearly dependent unknown, which is left at zero. */
    private static final double SINGULAR_TOLERANCE = 1e-13;

    private final double[][] lower;
    private final double[] inverseDiagonal;

    /** Factorises a symmetric matrix in place. Only its lower triangle is read. */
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

    /**
     * Returns the first elements of L⁻¹·b, as many as b has. The square of element i is the energy that unknown i
     * explains in addition to those before it.
     */
    public double[] forwardSubstitute(double[] right) {
        return forwardSubstitute(right, right.length);
    }

    private double[] forwardSubstitute(double[] right, int count) {
        double[] solution = new double[count];
        for (int i = 0; i < count; i++) {
            solution[i] = (right[i] - Vectors.dot(lower[i], solution, i)) * inverseDiagonal[i];
        }
        return solution;
    }

    /** Returns the first {@code count} unknowns, solved as if the others were not in the model. */
    public double[] solve(double[] right, int count) {
        double[] solution = forwardSubstitute(right, count);
        for (int i = count - 1; i >= 0; i--) {
            solution[i] *= inverseDiagonal[i];
            for (int j = 0; j < i; j++) {
                solution[j] -= lower[i][j] * solution[i];
            }
        }
        return solution;
    }
}
