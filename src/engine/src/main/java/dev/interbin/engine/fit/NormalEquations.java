package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import java.util.List;

/**
 * Builds the Gauss-Newton normal equations for some sinusoids in a subband. A sinusoid's derivative with respect to its
 * coefficient of τʲ is τʲ times the sinusoid, and times i for a phase coefficient. So every matrix entry is a weighted
 * moment of the product of two sinusoids.
 */
final class NormalEquations {
    /**
     * One polynomial coefficient.
     *
     * @param sinusoid the index of the sinusoid that it belongs to
     * @param phase true for a coefficient of the phase, false for one of the log amplitude
     * @param order its power of τ
     */
    record Parameter(int sinusoid, boolean phase, int order) {}

    private final Subband band;
    private final double[][] samples;
    private final int orders;

    /**
     * The moments, indexed by the two sinusoids and then by the power of τ, as (real, imaginary) pairs.
     * {@code mirrored} holds those with the second sinusoid's image.
     */
    private final double[][][] direct;

    private final double[][][] mirrored;

    /** With {@code squared} the weights are squared, which gives the covariance of the right side under white noise. */
    NormalEquations(Subband band, double[][] samples, int highestOrder, boolean squared) {
        this.band = band;
        this.samples = samples;
        this.orders = highestOrder + 1;
        direct = new double[samples.length][samples.length][];
        mirrored = new double[samples.length][samples.length][];
        int size = band.grid.size;
        double[] weights = new double[size];
        for (int m = 0; m < size; m++) {
            double weight = band.weighting.weights[m] * band.grid.window[m] * band.grid.window[m];
            weights[m] = squared ? weight * weight * size : weight;
        }
        for (int b = 0; b < samples.length; b++) {
            double[] image = band.isMirrored() ? image(samples[b]) : samples[b];
            for (int a = b; a < samples.length; a++) {
                direct[a][b] = moments(samples[a], samples[b], weights, 2 * orders - 1);
                if (band.isMirrored()) {
                    mirrored[a][b] = moments(samples[a], image, weights, 2 * orders - 1);
                }
            }
        }
    }

    private double[] image(double[] sinusoid) {
        double[] image = new double[sinusoid.length];
        for (int i = 0; i < sinusoid.length; i += 2) {
            image[i] = sinusoid[i] * band.mirror[i] + sinusoid[i + 1] * band.mirror[i + 1];
            image[i + 1] = sinusoid[i] * band.mirror[i + 1] - sinusoid[i + 1] * band.mirror[i];
        }
        return image;
    }

    /** Returns Σ weight·τⁿ·conj(one)·other. Times come in pairs ±τ, whose sum serves even n and whose difference odd. */
    private double[] moments(double[] one, double[] other, double[] weights, int count) {
        double[] sums = new double[2 * count + 2];
        for (int m = 0, late = weights.length - 1; m < late; m++, late--) {
            int i = 2 * m;
            int j = 2 * late;
            double earlyReal = one[i] * other[i] + one[i + 1] * other[i + 1];
            double earlyImaginary = one[i] * other[i + 1] - one[i + 1] * other[i];
            double lateReal = one[j] * other[j] + one[j + 1] * other[j + 1];
            double lateImaginary = one[j] * other[j + 1] - one[j + 1] * other[j];
            double time = band.grid.times[late];
            double evenReal = lateReal + earlyReal;
            double evenImaginary = lateImaginary + earlyImaginary;
            double oddReal = time * (lateReal - earlyReal);
            double oddImaginary = time * (lateImaginary - earlyImaginary);
            double power = weights[m];
            for (int n = 0; n < 2 * count; n += 4, power *= time * time) {
                sums[n] += power * evenReal;
                sums[n + 1] += power * evenImaginary;
                sums[n + 2] += power * oddReal;
                sums[n + 3] += power * oddImaginary;
            }
        }
        return sums;
    }

    double entry(Parameter one, Parameter other) {
        if (one.sinusoid() < other.sinusoid()) {
            return entry(other, one);
        }
        int at = 2 * (one.order() + other.order());
        double[] own = direct[one.sinusoid()][other.sinusoid()];
        boolean alike = one.phase() == other.phase();
        double entry = alike ? own[at] : one.phase() ? own[at + 1] : -own[at + 1];
        if (band.isMirrored()) {
            double[] image = mirrored[one.sinusoid()][other.sinusoid()];
            entry += !alike ? image[at + 1] : one.phase() ? -image[at] : image[at];
        }
        return entry;
    }

    Cholesky factor(List<Parameter> parameters) {
        double[][] matrix = new double[parameters.size()][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = entry(parameters.get(i), parameters.get(j));
            }
        }
        return new Cholesky(matrix);
    }

    /** Picks each term's entry from what {@link #correlate} has returned. */
    static double[] rightSide(double[][] correlations, List<Parameter> parameters) {
        double[] right = new double[parameters.size()];
        for (int i = 0; i < right.length; i++) {
            Parameter parameter = parameters.get(i);
            right[i] = correlations[parameter.sinusoid()][2 * parameter.order() + (parameter.phase() ? 1 : 0)];
        }
        return right;
    }

    /** Returns the correlation of the residual with each sinusoid times each power of τ, as (real, imaginary) pairs. */
    double[][] correlate(double[] residualValues) {
        double[] weights = new double[band.grid.size];
        for (int m = 0; m < weights.length; m++) {
            weights[m] = band.weighting.weights[m] * band.grid.window[m];
        }
        double[][] sums = new double[samples.length][];
        for (int sinusoid = 0; sinusoid < sums.length; sinusoid++) {
            sums[sinusoid] = moments(samples[sinusoid], residualValues, weights, orders);
        }
        return sums;
    }
}
