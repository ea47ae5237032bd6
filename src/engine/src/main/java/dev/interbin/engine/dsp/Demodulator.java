package dev.interbin.engine.dsp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Complex demodulation: the amplitude and phase of a signal against a carrier, in Hann windows that overlap by half. */
public final class Demodulator {
    private Demodulator() {}

    /**
     * Returns (real, imaginary) pairs. Pair i is of the window that begins at sample i × length / 2, and is A·exp(iθ) for the
     * signal A·cos(φ + θ).
     *
     * @param carrierRad the carrier's phase φ at a sample
     * @param length the window's length; it is made even, and no longer than the signal
     */
    public static double[] of(double[] samples, IntToDoubleFunction carrierRad, int length) {
        int hop = hop(samples.length, length);
        int halves = samples.length / hop;
        double[] window = Windows.hann(2 * hop);
        double[] pairs = new double[2 * (halves + 1)];
        double[] mixed = new double[2];
        for (int half = 0; half < halves; half++) {
            for (int n = 0; n < hop; n++) {
                Phasor.put(samples[half * hop + n] * 2 / hop, -carrierRad.applyAsDouble(half * hop + n), mixed, 0);
                pairs[2 * half] += window[hop + n] * mixed[0];
                pairs[2 * half + 1] += window[hop + n] * mixed[1];
                pairs[2 * half + 2] += window[n] * mixed[0];
                pairs[2 * half + 3] += window[n] * mixed[1];
            }
        }
        // The first and the last window are only half within the signal.
        return Arrays.copyOfRange(pairs, 2, 2 * halves);
    }

    /** Returns the number of samples from one window to the next. */
    public static int hop(int signalLength, int length) {
        return Math.max(1, Math.min(signalLength, length) / 2);
    }

    /** Returns the squared magnitudes of (real, imaginary) pairs. */
    public static double[] powers(double[] pairs) {
        double[] powers = new double[pairs.length / 2];
        Arrays.setAll(powers, i -> Vectors.squaredMagnitude(pairs, i));
        return powers;
    }
}
