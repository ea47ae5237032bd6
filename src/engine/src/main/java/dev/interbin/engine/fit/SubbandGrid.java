package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.LibraryFft;
import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Vectors;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The sample times of a {@link Subband}, evenly spaced over the frame, and the FFT between values at those times and
 * the bins around the subband's centre. A partial shifted down to 0 Hz needs only a few dozen samples, however long the
 * frame is.
 */
final class SubbandGrid {
    final int size;
    final double[] times;

    /** The Hann window, with a mean of 1. */
    final double[] window;

    private final DoubleFFT_1D fft;

    /** For each FFT index, the phasor that moves the time origin from the first value to the frame's midpoint. */
    private final double[] rotations;

    /** The same phasors by rising offset, with one more at each end. */
    private final double[] kernelSteps;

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
        this.evenPowers = new double[fitted ? PolynomialOrders.HIGHEST.phase() + 2 : 0][size / 2];
        this.fft = LibraryFft.plan(size);
        for (int m = 0; m < size; m++) {
            times[m] = (2.0 * m + 1 - size) / size;
            window[m] = 1 + Math.cos(Math.PI * times[m]);
            putRotation(offset(m), rotations, m);
        }
        this.kernelSteps = new double[2 * (size + 2)];
        for (int i = 0; i < size + 2; i++) {
            putRotation(i - 1 - size / 2, kernelSteps, i);
        }
        for (int n = 0; n < evenPowers.length; n++) {
            for (int m = 0; m < size / 2; m++) {
                evenPowers[n][m] = Math.pow(times[m], 2 * n);
            }
        }
    }

    private void putRotation(int offset, double[] pairs, int index) {
        Phasor.put(offset % 2 == 0 ? 1 : -1, -Math.PI * offset / size, pairs, 2 * index);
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

    /**
     * Returns what {@link #toBins} gives for a steady tone less than a bin from the centre, in closed form. Without the
     * window, a tone at a distance of d bins gives the Dirichlet kernel sin(πd) / (M·sin(πd/M)) for M samples. The Hann
     * window adds half of each neighbour.
     */
    double[] binsOfSteadyTone(double bin, double amplitude, double phaseRad) {
        // Exactly on a bin the kernel is 0/0.
        double angle = Math.PI * (bin == 0 ? 1e-100 : bin);
        double[] phasors = new double[6];
        Phasor.put(1, angle, phasors, 0);
        Phasor.put(1, angle / size, phasors, 2);
        Phasor.put(amplitude * phasors[1] / size, phaseRad, phasors, 4);
        double cos = phasors[2];
        double sin = phasors[3];
        double real = phasors[4];
        double imaginary = phasors[5];
        double[] pairs = new double[2 * size];
        double below = 1 / (sin * kernelSteps[0] + cos * kernelSteps[1]);
        double own = 1 / (sin * kernelSteps[2] + cos * kernelSteps[3]);
        for (int i = 0, index = size - size / 2; i < size; i++, index = index + 1 < size ? index + 1 : 0) {
            double above = 1 / (sin * kernelSteps[2 * i + 4] + cos * kernelSteps[2 * i + 5]);
            double lobe = own + 0.5 * (below + above);
            pairs[2 * index] = lobe * real;
            pairs[2 * index + 1] = lobe * imaginary;
            below = own;
            own = above;
        }
        return pairs;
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
        if (count == 1) {
            return innerProduct(one, other, weights);
        }
        double[] sums = new double[2 * count + 2];
        for (int m = 0; m < size / 2; m++) {
            int i = 2 * m;
            int j = 2 * (size - 1 - m);
            double earlyReal = one[i] * other[i] + one[i + 1] * other[i + 1];
            double earlyImaginary = one[i] * other[i + 1] - one[i + 1] * other[i];
            double lateReal = one[j] * other[j] + one[j + 1] * other[j + 1];
            double lateImaginary = one[j] * other[j + 1] - one[j + 1] * other[j];
            double odd = weights[m] * times[m];
            products[4 * m] = weights[m] * (earlyReal + lateReal);
            products[4 * m + 1] = weights[m] * (earlyImaginary + lateImaginary);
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

    /** Returns the {@link #moments} of some samples with themselves. Those are real, and take half the work. */
    double[] ownMoments(double[] samples, double[] weights, int count) {
        double[] sums = new double[2 * count + 2];
        for (int m = 0; m < size / 2; m++) {
            double early = Vectors.squaredMagnitude(samples, m);
            double late = Vectors.squaredMagnitude(samples, size - 1 - m);
            products[2 * m] = weights[m] * (early + late);
            products[2 * m + 1] = weights[m] * times[m] * (early - late);
        }
        for (int n = 0; n < count; n += 2) {
            double[] powers = evenPowers[n / 2];
            double even = 0;
            double odd = 0;
            for (int m = 0; m < powers.length; m++) {
                even += powers[m] * products[2 * m];
                odd += powers[m] * products[2 * m + 1];
            }
            sums[2 * n] = even;
            sums[2 * n + 2] = odd;
        }
        return sums;
    }

    /** Returns the first of the {@link #moments}, Σ weight·conj(one)·other. */
    private double[] innerProduct(double[] one, double[] other, double[] weights) {
        double real = 0;
        double imaginary = 0;
        for (int m = 0; m < weights.length; m++) {
            int i = 2 * m;
            real += weights[m] * (one[i] * other[i] + one[i + 1] * other[i + 1]);
            imaginary += weights[m] * (one[i] * other[i + 1] - one[i + 1] * other[i]);
        }
        return new double[] {real, imaginary};
    }

    private void rotate(double[] pairs, double sign) {
        for (int i = 0; i < 2 * size; i += 2) {
            double real = pairs[i];
            pairs[i] = real * rotations[i] - sign * pairs[i + 1] * rotations[i + 1];
            pairs[i + 1] = pairs[i + 1] * rotations[i] + sign * real * rotations[i + 1];
        }
    }
}
