package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Polynomials;
import dev.interbin.engine.dsp.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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

    private final Subband band;
    private final double low;
    private final double high;

    /** The subband's values with the window undone, and the noise variance of each. */
    private final double[] unwindowed;

    private final double[] variances;

    /** Searches the bins from {@code low} to {@code high}, given the noise power in one unwindowed bin. */
    PronyInitialiser(Subband band, double low, double high, double noisePower) {
        this.band = band;
        this.low = low;
        this.high = high;
        this.unwindowed = new double[band.values.length];
        this.variances = new double[band.grid.size];
        for (int m = 0; m < variances.length; m++) {
            double inverse = 1 / band.grid.window[m];
            unwindowed[2 * m] = band.values[2 * m] * inverse;
            unwindowed[2 * m + 1] = band.values[2 * m + 1] * inverse;
            variances[m] = band.weighting.noise[m] * inverse * inverse * noisePower;
        }
    }

    /**
     * Returns starting models of {@code count} tones; none unless a prediction of that order leaves only noise. Noise
     * biases the roots, so the models also include {@code fewer}, the best fit of one tone less, with each of its tones
     * in turn split in two.
     */
    List<SubbandModel> initialModels(int count, List<PolynomialSinusoid> fewer) {
        int roots = band.isMirrored() ? 2 * count + (band.containsDc() ? 1 : 0) : count;
        double width = band.isMirrored() ? 2 * Math.max(high - band.centreBin, band.centreBin - low) : high - low;
        // A longer lag makes the roots less sensitive to noise. It is limited by aliasing, and the prediction may span
        // at most half the frame.
        int stride = (int) Math.max(1, band.grid.size / Math.max(2.0 * roots, Math.max(MIN_WIDTH_BINS, width + 2)));
        double[] polynomial = predictionPolynomial(roots, stride).orElse(null);
        if (polynomial == null) {
            return List.of();
        }
        List<List<PolynomialSinusoid>> starts = tones(Polynomials.complexRoots(polynomial), stride);
        for (PolynomialSinusoid tone : fewer) {
            starts.add(split(fewer, tone));
        }
        List<SubbandModel> models = new ArrayList<>();
        for (List<PolynomialSinusoid> start : starts) {
            if (start.size() == count) {
                models.add(SubbandModel.withFittedAmplitudes(band, start));
            }
        }
        models.removeIf(model -> !model.isValid());
        return models;
    }

    private static List<PolynomialSinusoid> split(List<PolynomialSinusoid> tones, PolynomialSinusoid doubled) {
        List<PolynomialSinusoid> more = new ArrayList<>();
        for (PolynomialSinusoid tone : tones) {
            if (tone == doubled) {
                more.add(PolynomialSinusoid.steady(tone.bin() - SPLIT_BINS, 1, 0));
                more.add(PolynomialSinusoid.steady(tone.bin() + SPLIT_BINS, 1, 0));
            } else {
                more.add(PolynomialSinusoid.steady(tone.bin(), 1, 0));
            }
        }
        return more;
    }

    /**
     * Returns the coefficients of the monic prediction polynomial as (real, imaginary) pairs, from the constant up and
     * without the leading 1; or nothing if the prediction error is too large.
     */
    private Optional<double[]> predictionPolynomial(int order, int stride) {
        double[] window = band.grid.window;
        double[] weights = new double[Math.max(0, window.length - order * stride)];
        for (int first = 0; first < weights.length; first++) {
            double height = Math.min(window[first], window[first + order * stride]);
            weights[first] = height * height;
        }
        double[][] matrix = new double[2 * order + 2][];
        double noise = 0;
        for (int i = 0; i <= order; i++) {
            matrix[2 * i] = new double[2 * i + 2];
            matrix[2 * i + 1] = new double[2 * i + 2];
            for (int j = 0; j <= i; j++) {
                putCovariance(weights, i * stride, j * stride, matrix[2 * i], matrix[2 * i + 1], 2 * j);
            }
            for (int first = 0; first < weights.length; first++) {
                noise += weights[first] * variances[first + i * stride];
            }
        }
        noise /= order + 1;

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

    /** Writes the weighted covariance of the values at two lags. A complex entry is stored as a 2×2 block of real ones. */
    private void putCovariance(
            double[] weights, int lag, int otherLag, double[] upperRow, double[] lowerRow, int column) {
        double real = 0;
        double imaginary = 0;
        for (int first = 0; first < weights.length; first++) {
            int i = 2 * (first + lag);
            int j = 2 * (first + otherLag);
            real += weights[first] * (unwindowed[i] * unwindowed[j] + unwindowed[i + 1] * unwindowed[j + 1]);
            imaginary += weights[first] * (unwindowed[i] * unwindowed[j + 1] - unwindowed[i + 1] * unwindowed[j]);
        }
        upperRow[column] = real;
        upperRow[column + 1] = -imaginary;
        lowerRow[column] = imaginary;
        lowerRow[column + 1] = real;
    }

    /** Returns two sets of sinusoids for the roots: one with the roots' decays, and one without. */
    private List<List<PolynomialSinusoid>> tones(double[] roots, int stride) {
        double step = 2.0 * stride / band.grid.size;
        List<PolynomialSinusoid> decaying = new ArrayList<>();
        List<PolynomialSinusoid> steady = new ArrayList<>();
        for (int i = 0; i < roots.length / 2; i++) {
            PolynomialSinusoid tone = new PolynomialSinusoid(
                    new double[] {0, Math.log(Vectors.squaredMagnitude(roots, i)) / 2 / step}, new double[] {
                        0, Math.atan2(roots[2 * i + 1], roots[2 * i]) / step + Math.PI * band.centreBin
                    });
            if (band.contains(tone)) {
                decaying.add(tone);
                steady.add(tone.withOrders(0, 1));
            }
        }
        return new ArrayList<>(List.of(decaying, steady));
    }
}
