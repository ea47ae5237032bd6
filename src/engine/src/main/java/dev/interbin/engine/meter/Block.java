package dev.interbin.engine.meter;

import dev.interbin.engine.sine.Order;
import java.util.List;

/**
 * What one block holds. Powers are squared amplitudes.
 *
 * @param signal the kind of test signal
 * @param tones its tones
 * @param products their products
 * @param residual the spectrum of what is left
 * @param noise that within the band and weighted, with what the fit took from it; NaN if the fit took nearly all
 * @param freedom the share of the samples that the fit left for the noise
 * @param wavers whether a tone moves enough to be mentioned
 * @param clipped whether its peaks are cut off
 */
record Block(
        TestSignal signal,
        List<Tone> tones,
        List<Product> products,
        Density residual,
        double noise,
        double freedom,
        boolean wavers,
        boolean clipped) {
    /** A test tone. */
    record Tone(double hz, double power) {}

    /** A product's complex amplitude, and the power that the noise adds to it on average. */
    record Product(Order order, double re, double im, double noise) {}
}
