package dev.interbin.analysis;

import dev.interbin.engine.Spectrum;

/**
 * Amplitudes at evenly spaced frequencies from 0 Hz. Per-block extremes make a range's minimum and maximum quick to
 * find.
 */
public final class Trace {
    private static final int BLOCK = 64;

    private final float[] amplitudes;
    private final double stepHz;
    private final int[] highest;
    private final float[] lowest;

    /** Takes ownership of the array, without copying it. */
    public Trace(float[] amplitudes, double stepHz) {
        this.amplitudes = amplitudes;
        this.stepHz = stepHz;
        this.highest = new int[amplitudes.length / BLOCK];
        this.lowest = new float[highest.length];
        for (int block = 0; block < highest.length; block++) {
            int top = block * BLOCK;
            float minimum = amplitudes[top];
            for (int k = top + 1; k < (block + 1) * BLOCK; k++) {
                top = amplitudes[k] > amplitudes[top] ? k : top;
                minimum = amplitudes[k] < minimum ? amplitudes[k] : minimum;
            }
            highest[block] = top;
            lowest[block] = minimum;
        }
    }

    public static Trace of(Spectrum spectrum) {
        float[] amplitudes = new float[spectrum.size()];
        for (int k = 0; k < amplitudes.length; k++) {
            amplitudes[k] = (float) spectrum.amplitude(k);
        }
        return new Trace(amplitudes, spectrum.binWidthHz());
    }

    public int size() {
        return amplitudes.length;
    }

    public double stepHz() {
        return stepHz;
    }

    public double amplitude(int bin) {
        return amplitudes[bin];
    }

    /** Returns the first bin at or above a frequency, or the size if there is none. */
    public int ceiling(double frequencyHz) {
        return (int) Math.max(0, Math.min(size(), Math.ceil(frequencyHz / stepHz - 1e-9)));
    }

    /** Returns the strongest bin from {@code from} up to, but not including, {@code to}. */
    public int strongest(int from, int to) {
        int top = from;
        for (int k = from; k < to; ) {
            boolean whole = k % BLOCK == 0 && k + BLOCK <= to;
            int candidate = whole ? highest[k / BLOCK] : k;
            top = amplitudes[candidate] > amplitudes[top] ? candidate : top;
            k += whole ? BLOCK : 1;
        }
        return top;
    }

    public double minimum(int from, int to) {
        float minimum = amplitudes[from];
        for (int k = from; k < to; ) {
            boolean whole = k % BLOCK == 0 && k + BLOCK <= to;
            minimum = Math.min(minimum, whole ? lowest[k / BLOCK] : amplitudes[k]);
            k += whole ? BLOCK : 1;
        }
        return minimum;
    }

    /** Returns the amplitude at a frequency, interpolated linearly in dB between the neighbouring bins. */
    public double interpolate(double frequencyHz) {
        double position = Math.max(0, Math.min(size() - 1, frequencyHz / stepHz));
        int below = (int) position;
        double low = Math.max(1e-30, amplitudes[below]);
        return low * Math.pow(Math.max(1e-30, amplitudes[Math.min(size() - 1, below + 1)]) / low, position - below);
    }
}
