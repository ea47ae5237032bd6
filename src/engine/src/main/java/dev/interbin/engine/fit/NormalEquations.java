package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;

/**
 * Builds the Gauss-Newton normal equations for some sinusoids in a subband. A sinusoid's derivative with respect to its
 * coefficient of τʲ is τʲ times the sinusoid, and times i for a phase coefficient. So every matrix entry is a weighted
 * moment of the product of two sinusoids.
 */
final class NormalEquations {
    private final int polynomials;
    private final int powers;

    /** The matrix entries, indexed by the two parameters' polynomials and then by the sum of their orders. */
    private final double[] entries;

    /** Computes the matrix for coefficients up to some order. */
    NormalEquations(Subband band, double[][] samples, int highestOrder) {
        this(band, samples, highestOrder, band.weighting.productWeights);
    }

    private NormalEquations(Subband band, double[][] samples, int highestOrder, double[] weights) {
        polynomials = 2 * samples.length;
        powers = 2 * highestOrder + 1;
        entries = new double[polynomials * polynomials * powers];
        for (int b = 0; b < samples.length; b++) {
            double[] image = band.isMirrored() ? band.image(samples[b]) : samples[b];
            for (int a = b; a < samples.length; a++) {
                add(a, b, band.grid.moments(samples[a], samples[b], weights, powers), 1);
                if (band.isMirrored()) {
                    add(a, b, band.grid.moments(samples[a], image, weights, powers), -1);
                }
            }
        }
    }

    /** Returns the same matrix with squared weights, which is the covariance of the right side under white noise. */
    static NormalEquations covariance(Subband band, double[][] samples, int highestOrder) {
        return new NormalEquations(band, samples, highestOrder, band.weighting.covarianceWeights);
    }

    /** Adds the moments of sinusoids a and b. {@code phaseSign} is −1 for b's image, whose phase runs backwards. */
    private void add(int a, int b, double[] moments, double phaseSign) {
        for (int n = 0; n < powers; n++) {
            double real = moments[2 * n];
            double imaginary = moments[2 * n + 1];
            entries[index(2 * a, 2 * b) + n] += real;
            entries[index(2 * a + 1, 2 * b) + n] += imaginary;
            entries[index(2 * a + 1, 2 * b + 1) + n] += phaseSign * real;
            if (a != b) {
                entries[index(2 * a, 2 * b + 1) + n] -= phaseSign * imaginary;
            }
        }
    }

    /** The matrix is symmetric, so the two polynomials may come in either order. */
    private int index(int one, int other) {
        return (Math.max(one, other) * polynomials + Math.min(one, other)) * powers;
    }

    double entry(Parameter one, Parameter other) {
        return entries[index(one.polynomial(), other.polynomial()) + one.order() + other.order()];
    }

    Cholesky factor(Parameter[] parameters) {
        double[][] matrix = new double[parameters.length][];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                row[j] = entry(parameters[i], parameters[j]);
            }
            matrix[i] = row;
        }
        return new Cholesky(matrix);
    }

    /** Returns the correlation of some values with each sinusoid times each power of τ, as (real, imaginary) pairs. */
    static double[][] correlate(Subband band, double[][] samples, int highestOrder, double[] values) {
        double[][] sums = new double[samples.length][];
        for (int sinusoid = 0; sinusoid < sums.length; sinusoid++) {
            sums[sinusoid] =
                    band.grid.moments(samples[sinusoid], values, band.weighting.correlationWeights, highestOrder + 1);
        }
        return sums;
    }

    /** Picks each parameter's entry from what {@link #correlate} has returned. */
    static double[] rightSide(double[][] correlations, Parameter[] parameters) {
        double[] right = new double[parameters.length];
        for (int i = 0; i < right.length; i++) {
            Parameter parameter = parameters[i];
            right[i] = correlations[parameter.sinusoid()][2 * parameter.order() + (parameter.isPhase() ? 1 : 0)];
        }
        return right;
    }
}
