package dev.interbin.engine.fit;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealVector;

/** A small linear least-squares problem, solved through its normal equations. */
final class LeastSquares {
    /** Keeps the equations solvable when two columns are all but equal. */
    private static final double RIDGE = 1e-13;

    private final double[][] columns;
    private final double[] scale;
    private final DecompositionSolver solver;

    /** Takes the first {@code count} columns, which must be finite. */
    LeastSquares(double[][] columns, int count) {
        this.columns = columns;
        this.scale = new double[count];
        double[][] normal = new double[count][count];
        for (int i = 0; i < count; i++) {
            double norm = dot(columns[i], columns[i]);
            scale[i] = norm > 1e-280 ? 1 / Math.sqrt(norm) : 0;
            normal[i][i] = 1 + RIDGE;
            for (int j = 0; j < i; j++) {
                normal[i][j] = dot(columns[i], columns[j]) * scale[i] * scale[j];
                normal[j][i] = normal[i][j];
            }
        }
        this.solver = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 1, 0).getSolver();
    }

    /** Returns the weights with which the columns come closest to the target. */
    double[] solve(double[] target) {
        double[] right = new double[scale.length];
        for (int i = 0; i < right.length; i++) {
            right[i] = dot(columns[i], target);
        }
        return invert(right);
    }

    /** Returns the vector whose dot product with any target is that target's weight of one column. */
    double[] sensitivity(int column) {
        double[] unit = new double[scale.length];
        unit[column] = -1;
        return remainder(new double[columns[0].length], invert(unit));
    }

    /** Returns the target less the weighted columns. */
    double[] remainder(double[] target, double[] weights) {
        double[] rest = target.clone();
        for (int i = 0; i < weights.length; i++) {
            addTo(rest, columns[i], -weights[i]);
        }
        return rest;
    }

    private double[] invert(double[] right) {
        for (int i = 0; i < right.length; i++) {
            right[i] *= scale[i];
        }
        RealVector solved = solver.solve(new ArrayRealVector(right, false));
        for (int i = 0; i < right.length; i++) {
            right[i] = solved.getEntry(i) * scale[i];
        }
        return right;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addTo(double[] sum, double[] term, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
