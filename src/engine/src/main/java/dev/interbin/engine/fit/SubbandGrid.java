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
    final int size;
    final double[] times;

    /** The Hann window, with a mean of 1. */
    final double[] window;

    private final DoubleFFT_1D fft;

    /** For each FFT index, the phasor that moves the time origin from the first value to the frame's midpoint. */
    private final double[] rotations;

    /** The same phasors by rising offset, with one more at each end. They turn sin(πd/M) from one bin to the next. */
    private final double[] kernelSteps;

    SubbandGrid(int size) {
        this.size = size;
        this.times = new double[size];
        this.window = new double[size];
        this.rotations = new double[2 * size];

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

    private void rotate(double[] pairs, double sign) {
        for (int i = 0; i < 2 * size; i += 2) {
            double real = pairs[i];
            pairs[i] = real * rotations[i] - sign * pairs[i + 1] * rotations[i + 1];
            pairs[i + 1] = pairs[i + 1] * rotations[i] + sign * real * rotations[i + 1];
        }
    }
}
