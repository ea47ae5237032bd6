package dev.interbin.engine.dsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The normal equations of a least-squares problem, from the columns of its Jacobian. */
public final class NormalMatrix {
    private final List<double[]> columns;
    private final double[][] gram;

    public NormalMatrix(List<double[]> columns) {
        this.columns = columns;
        this.gram = new double[columns.size()][columns.size()];
        for (int i = 0; i < gram.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = Vectors.unrolledDot(columns.get(i), columns.get(j));
            }
        }
    }

    /** Returns the coefficients that fit some data best. A damping above 0 gives Levenberg and Marquardt's shorter step. */
    public double[] solve(double[] data, double damping) {
        return factorise(damping)
                .solve(
                        columns.stream()
                                .mapToDouble(column -> Vectors.unrolledDot(column, data))
                                .toArray(),
                        gram.length);
    }

    /** Returns each coefficient's variance, for data of unit variance. All are infinite if the columns are dependent. */
    public double[] variances() {
        Cholesky factors = factorise(0);
        return IntStream.range(0, gram.length)
                .mapToDouble(i -> {
                    double[] unit = new double[gram.length];
                    unit[i] = 1;
                    return factors.isSingular() ? Double.POSITIVE_INFINITY : factors.solve(unit, unit.length)[i];
                })
                .toArray();
    }

    private Cholesky factorise(double damping) {
        double[][] copy = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < copy.length; i++) {
            copy[i][i] *= 1 + damping;
        }
        return new Cholesky(copy);
    }
}
