package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.LibraryFft;
import dev.interbin.engine.dsp.Phasor;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The sample times of a {@link Subband}, evenly spaced over the frame, and the FFT between values at those times and
 * the bins around the subband's centre. A partial shifted down to 0 Hz needs only a few dozen samples, however long the
 * frame is.
 */
final class SubbandGrid {
    /** The grid keeps the powers of time for phase polynomials up to this order. */
    static final int HIGHEST_PHASE_ORDER = 10;

    final int size;
    final double[] times;

    /** The Hann window, with a mean of 1. */
    final double[] window;

    private final DoubleFFT_1D fft;

    /** For each FFT index, the phasor that moves the time origin from the first value to the frame's midpoint. */
    private final double[] rotations;

    /** τ⁰, τ², τ⁴ and so on, at the first half of the times. Empty if the grid is too large for a subband. */
    private final double[][] evenPowers;

    /** Work space for {@link #moments}. */
    private final double[] products;

    SubbandGrid(int size) {
        this.size = size;
        this.times = new double[size];
        this.window = new double[size];
        this.rotations = new double[2 * size];
        boolean fitted = size <= Subband.MAX_SIZE;
        this.products = new double[fitted ? 2 * size : 0];
        // The error bar reads one phase order more than the highest.
        this.evenPowers = new double[fitted ? HIGHEST_PHASE_ORDER + 2 : 0][size / 2];
        this.fft = LibraryFft.plan(size);
        for (int m = 0; m < size; m++) {
            times[m] = (2.0 * m + 1 - size) / size;
            window[m] = 1 + Math.cos(Math.PI * times[m]);
            int offset = offset(m);
            Phasor.put(offset % 2 == 0 ? 1 : -1, -Math.PI * offset / size, rotations, 2 * m);
        }
        for (int n = 0; n < evenPowers.length; n++) {
            for (int m = 0; m < size / 2; m++) {
                evenPowers[n][m] = Math.pow(times[m], 2 * n);
            }
        }
    }

    /** Returns how many bins above the subband's centre an FFT index lies. */
    int offset(int index) {
        return 2 * index < size ? index : index - size;
    }

    /** Windows some values and transforms them into bins, in place. */
    void toBins(double[] pairs) {
        double scale = 1.0 / size;
        for (int m = 0; m < size; m++) {
            pairs[2 * m] *= window[m] * scale;
            pairs[2 * m + 1] *= window[m] * scale;
        }
        fft.complexForward(pairs);
        rotate(pairs, 1);
    }

    /** Transforms bins into values, in place. The values are still multiplied by the window. */
    void toValues(double[] pairs) {
        rotate(pairs, -1);
        fft.complexInverse(pairs, false);
    }

    /**
     * Returns Σ weight·τⁿ·conj(one)·other for n from 0 to at least {@code count} − 1, as (real, imaginary) pairs. The
     * size must be even and the weights symmetric: times come in pairs ±τ, whose sum serves even n and whose difference
     * odd n.
     */
    double[] moments(double[] one, double[] other, double[] weights, int count) {
        double[] sums = new double[2 * count + 2];
        for (int m = 0; m < size / 2; m++) {
            int i = 2 * m;
            int j = 2 * (size - 1 - m);
            double earlyReal = one[i] * other[i] + one[i + 1] * other[i + 1];
            double earlyImaginary = one[i] * other[i + 1] - one[i + 1] * other[i];
            double lateReal = one[j] * other[j] + one[j + 1] * other[j + 1];
            double lateImaginary = one[j] * other[j + 1] - one[j + 1] * other[j];
            double even = weights[m];
            double odd = even * times[m];
            products[4 * m] = even * (earlyReal + lateReal);
            products[4 * m + 1] = even * (earlyImaginary + lateImaginary);
            products[4 * m + 2] = odd * (earlyReal - lateReal);
            products[4 * m + 3] = odd * (earlyImaginary - lateImaginary);
        }
        for (int n = 0; n < count; n += 2) {
            double[] powers = evenPowers[n / 2];
            double evenReal = 0;
            double evenImaginary = 0;
            double oddReal = 0;
            double oddImaginary = 0;
            for (int m = 0; m < powers.length; m++) {
                evenReal += powers[m] * products[4 * m];
                evenImaginary += powers[m] * products[4 * m + 1];
                oddReal += powers[m] * products[4 * m + 2];
                oddImaginary += powers[m] * products[4 * m + 3];
            }
            sums[2 * n] = evenReal;
            sums[2 * n + 1] = evenImaginary;
            sums[2 * n + 2] = oddReal;
            sums[2 * n + 3] = oddImaginary;
        }
        return sums;
    }

    private void rotate(double[] pairs, double sign) {
        for (int i = 0; i < 2 * size; i += 2) {
            double real = pairs[i];
            pairs[i] = real * rotations[i] - sign * pairs[i + 1] * rotations[i + 1];
            pairs[i + 1] = pairs[i + 1] * rotations[i] + sign * real * rotations[i + 1];
        }
    }
}
