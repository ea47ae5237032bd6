package dev.interbin.engine.meter;

import dev.interbin.engine.sinefit.ProductOrder;
import java.util.List;
import java.util.Set;

/**
 * The analysis of one block. Powers are squared amplitudes.
 *
 * @param signal the kind of test signal
 * @param tones the test tones
 * @param products their distortion products
 * @param residual the spectrum of the fit's residual
 * @param noise the residual's power
 * @param bits the word length of the samples
 * @param caveats the warnings that apply to this block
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
     * The residual's power, including the noise that the fit absorbed.
     *
     * @param inBand within the band and weighted; NaN if the fit left too few degrees of freedom
     * @param fullBand at all frequencies, unweighted
     * @param freedomShare the degrees of freedom that the fit left, as a share of the samples
     * @param weight how much it counts in a mean: more in the first and the last block, which no other overlaps by half
     */
    record Noise(double inBand, double fullBand, double freedomShare, double weight) {}
}
