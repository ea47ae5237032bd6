package dev.interbin.engine.dsp;

import java.util.Arrays;

/** Convolves blocks with a long impulse response, by FFT (overlap-save). For one thread. */
public final class FirFilter {
    private final int history;
    private final Fft fft;
    private final double[] conjugateResponse;

    public FirFilter(double[] taps) {
        history = taps.length - 1;
        fft = Ffts.holding(4.0 * taps.length);
        conjugateResponse = fft.spectrumOf(taps);
        for (int i = 1; i < conjugateResponse.length; i += 2) {
            conjugateResponse[i] = -conjugateResponse[i];
        }
    }

    /** Returns how many earlier samples each output depends on. */
    public int history() {
        return history;
    }

    /** Returns the output for all of the input but its first {@link #history} samples. */
    public double[] filter(double[] input) {
        double[] output = new double[input.length - history];
        int block = fft.length() - history;
        for (int done = 0; done < output.length; done += block) {
            int count = Math.min(block, output.length - done);
            double[] product = Vectors.timesConjugate(
                    fft.spectrumOf(Arrays.copyOfRange(input, done, done + history + count)), conjugateResponse);
            fft.inverse(product);
            System.arraycopy(product, history, output, done, count);
        }
        return output;
    }
}
