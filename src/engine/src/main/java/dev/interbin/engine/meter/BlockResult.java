package dev.interbin.engine.meter;

import dev.interbin.engine.sinefit.ProductOrder;
import java.util.List;
import java.util.Set;

/**
 * What one block holds. Powers are squared amplitudes.
 *
 * @param signal the kind of test signal
 * @param tones its tones
 * @param products their products
 * @param residual the spectrum of what is left
 * @param noise the power of that
 * @param bits the word length of its samples
 * @param caveats what qualifies its figures
 */
record BlockResult(
        TestSignal signal,
        List<Tone> tones,
        List<Product> products,
        PowerSpectralDensity residual,
        Noise noise,
        double bits,
        Set<Caveat> caveats) {
    /** A test tone. */
    record Tone(double hz, double power) {}

    /** A product's complex amplitude, and the power that the noise adds to it on average. */
    record Product(ProductOrder order, double re, double im, double noise) {}

    /**
     * The residual's power, with what the fit took from it.
     *
     * @param inBand within the band and weighted; NaN if the fit took nearly all
     * @param fullBand at all frequencies, unweighted
     * @param freedomShare the share of the samples that the fit left for the noise
     * @param weight how much it counts in a mean: more in the first and the last block, which no other overlaps by half
     */
    record Noise(double inBand, double fullBand, double freedomShare, double weight) {}
}
