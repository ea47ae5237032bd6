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

    SubbandGrid(int size) {
        this.size = size;
        this.times = new double[size];
        this.window = new double[size];
        this.rotations = new double[2 * size];
        this.fft = LibraryFft.plan(size);
        for (int m = 0; m < size; m++) {
            times[m] = (2.0 * m + 1 - size) / size;
            window[m] = 1 + Math.cos(Math.PI * times[m]);
            int offset = offset(m);
            Phasor.put(offset % 2 == 0 ? 1 : -1, -Math.PI * offset / size, rotations, 2 * m);
        }
    }

    /** Returns how many bins above the subband's centre an FFT index lies. */
    int offset(int index) {
        return 2 * index < size ? index : index - size;
    }

    /** Windows some values and transforms them into bins, in place. */
    void toBins(double[] pairs) {
        for (int m = 0; m < size; m++) {
            pairs[2 * m] *= window[m] / size;
            pairs[2 * m + 1] *= window[m] / size;
        }
        fft.complexForward(pairs);
        rotate(pairs, 1);
    }

    /** Transforms bins into values, in place. The values are still multiplied by the window. */
    void toValues(double[] pairs) {
        rotate(pairs, -1);
        fft.complexInverse(pairs, false);
    }

    private void rotate(double[] pairs, int sign) {
        for (int i = 0; i < 2 * size; i += 2) {
            double real = pairs[i];
            pairs[i] = real * rotations[i] - sign * pairs[i + 1] * rotations[i + 1];
            pairs[i + 1] = pairs[i + 1] * rotations[i] + sign * real * rotations[i + 1];
        }
    }
}
