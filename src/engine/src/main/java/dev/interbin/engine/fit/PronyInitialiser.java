package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds starting values for a multi-tone model by Prony's method. A sum of K steady or decaying tones obeys a linear
 * prediction of order K, and the roots of the prediction polynomial give their frequencies and decays. Most modulated
 * tones obey no prediction of low order, so this is also a cheap test of whether a multi-tone model is worth fitting.
 */
final class PronyInitialiser {
    static final int MAX_TONES = 8;

    /** A prediction is accepted if its error is at most this many times what noise would cause. */
    private static final double MAX_ERROR_OVER_NOISE = 3;

    /** The narrowest range that is searched, since a faint tone may lie outside a strong one's cluster. */
    private static final double MIN_WIDTH_BINS = 16;

    private static final double SPLIT_BINS = 0.3;
    private static final int ROOT_STEPS = 40;

    private final Subband band;
    private final double low;
    private final double high;
    private final double noisePower;

    /** Searches the bins from {@code low} to {@code high}, given the noise power in one unwindowed bin. */
    PronyInitialiser(Subband band, double low, double high, double noisePower) {
        this.band = band;
        this.low = low;
        this.high = high;
        this.noisePower = noisePower;
    }

    /**
     * Returns starting models of {@code count} tones; none unless a prediction of that order leaves only noise. Noise
     * biases the roots, so the models also include {@code fewer}, the best fit of one tone less, with each of its tones
     * in turn split in two.
     */
    Stream<SubbandModel> initialModels(int count, List<PolynomialSinusoid> fewer) {
        int roots = band.isMirrored() ? 2 * count + (band.containsDc() ? 1 : 0) : count;
        double width = band.isMirrored() ? 2 * Math.max(high - band.centreBin, band.centreBin - low) : high - low;
        // A longer lag makes the roots less sensitive to noise. It is limited by aliasing, and the prediction may span
        // at most half the frame.
        int stride = (int) Math.max(1, band.grid.size / Math.max(2.0 * roots, Math.max(MIN_WIDTH_BINS, width + 2)));
        return predictionPolynomial(roots, stride).stream()
                .flatMap(polynomial -> Stream.concat(tones(roots(polynomial), stride), splits(fewer))
                        .filter(sinusoids -> sinusoids.size() == count)
                        .map(sinusoids -> SubbandModel.withFittedAmplitudes(band, sinusoids))
                        .filter(SubbandModel::isValid));
    }

    private static Stream<List<PolynomialSinusoid>> splits(List<PolynomialSinusoid> fewer) {
        return fewer.stream()
                .map(split -> fewer.stream()
                        .flatMapToDouble(sinusoid -> sinusoid == split
                                ? DoubleStream.of(sinusoid.bin() - SPLIT_BINS, sinusoid.bin() + SPLIT_BINS)
                                : DoubleStream.of(sinusoid.bin()))
                        .mapToObj(bin -> PolynomialSinusoid.steady(bin, 1, 0))
                        .toList());
    }

    /**
     * Returns the coefficients of the monic prediction polynomial as (real, imaginary) pairs, from the constant up and
     * without the leading 1; or nothing if the prediction error is too large.
     */
    private Optional<double[]> predictionPolynomial(int order, int stride) {
        double[] window = band.grid.window;
        double[][] matrix = new double[2 * order + 2][2 * order + 2];
        double[] row = new double[2 * order + 2];
        double noise = 0;
        for (int first = 0; first + order * stride < window.length; first++) {
            double weight = Math.pow(Math.min(window[first], window[first + order * stride]), 2);
            for (int i = 0; i <= order; i++) {
                int m = first + i * stride;
                row[2 * i] = band.values[2 * m] / window[m];
                row[2 * i + 1] = band.values[2 * m + 1] / window[m];
                noise += weight * band.weighting.noise[m] / (window[m] * window[m]) * noisePower / (order + 1);
                for (int j = 0; j <= i; j++) {
                    matrix[2 * i][2 * j] += weight * (row[2 * i] * row[2 * j] + row[2 * i + 1] * row[2 * j + 1]);
                    matrix[2 * i + 1][2 * j] += weight * (row[2 * i] * row[2 * j + 1] - row[2 * i + 1] * row[2 * j]);
                }
            }
        }
        // Each complex entry is stored as a 2×2 block of real ones.
        for (int i = 0; i < matrix.length; i += 2) {
            for (int j = 0; j <= i; j += 2) {
                matrix[i + 1][j + 1] = matrix[i][j];
                matrix[i][j + 1] = -matrix[i + 1][j];
            }
        }
        double[] right = matrix[2 * order];
        double[] polynomial = new Cholesky(Arrays.copyOf(matrix, 2 * order)).solve(right, 2 * order);
        double predictionError = right[2 * order] - Vectors.dot(polynomial, right, polynomial.length);
        Arrays.setAll(polynomial, i -> -polynomial[i]);
        double gain = 1 + Vectors.dot(polynomial, polynomial, polynomial.length);
        // The normal equations themselves are exact only to about 10⁻¹³.
        return predictionError < MAX_ERROR_OVER_NOISE * gain * (noise + 1e-13 * right[2 * order])
                ? Optional.of(polynomial)
                : Optional.empty();
    }

    /** Finds all roots by the Durand-Kerner iteration. */
    private static Complex[] roots(double[] polynomial) {
        Complex[] roots = new Complex[polynomial.length / 2];
        Arrays.setAll(
                roots,
                i -> new Complex(
                        Math.cos(0.4 + 4.0 * i / roots.length - 2), Math.sin(0.4 + 4.0 * i / roots.length - 2)));
        double moved = 1;
        for (int step = 0; step < ROOT_STEPS && moved > 1e-6; step++) {
            moved = 0;
            for (int i = 0; i < roots.length; i++) {
                Complex value = Complex.ONE;
                Complex others = Complex.ONE;
                for (int j = roots.length - 1; j >= 0; j--) {
                    value = value.multiply(roots[i]).add(new Complex(polynomial[2 * j], polynomial[2 * j + 1]));
                    others = j == i ? others : others.multiply(roots[i].subtract(roots[j]));
                }
                Complex change = value.divide(others);
                roots[i] = roots[i].subtract(change);
                moved += Math.abs(change.getReal()) + Math.abs(change.getImaginary());
            }
        }
        return roots;
    }

    /** Returns two sets of sinusoids for the roots: one with the roots' decays, and one without. */
    private Stream<List<PolynomialSinusoid>> tones(Complex[] roots, int stride) {
        double step = 2.0 * stride / band.grid.size;
        List<PolynomialSinusoid> decaying = Arrays.stream(roots)
                .map(root -> new PolynomialSinusoid(
                        new double[] {0, Math.log(root.abs()) / step},
                        new double[] {0, root.getArgument() / step + Math.PI * band.centreBin}))
                .filter(band::contains)
                .toList();
        return Stream.of(
                decaying,
                decaying.stream().map(sinusoid -> sinusoid.withOrders(0, 1)).toList());
    }
}
