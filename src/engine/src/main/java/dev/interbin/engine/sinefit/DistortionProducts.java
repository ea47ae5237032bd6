package dev.interbin.engine.sinefit;

import java.util.List;

/**
 * The distortion products in a sine fit: sinusoids whose phases are locked to the test tones', each with its own
 * complex amplitude.
 */
interface DistortionProducts {
    /** Sinusoids this many cycles apart in a block can be told apart: the Hann window's first null. */
    double MIN_SEPARATION_CYCLES = 2;

    /** Returns the cycles of the highest sinusoid that can be told from its mirror image above Nyquist. */
    static double maxCycles(int length) {
        return (length - MIN_SEPARATION_CYCLES) / 2;
    }

    List<ProductOrder> orders();

    /** Returns the amplitudes, as pairs of real and imaginary parts, which the caller may change. */
    double[] amplitudes();

    /** Subtracts all products from the samples. */
    void subtractFrom(double[] residual);

    /** Returns Σ weighted·e^(−iφ) for each product's phase φ, as pairs. */
    double[] correlate(double[] weighted);
}
