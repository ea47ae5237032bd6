package dev.interbin.engine.meter;

import java.util.List;

/**
 * The test tones that were found in a spectrum.
 *
 * @param signal their kind
 * @param frequenciesHz where they are, in rising order
 * @param mainHz the single tone, or the stronger of a pair
 * @param louderHz the louder tones that were passed over, such as hum or a harmonic
 */
record TestTones(TestSignal signal, List<Double> frequenciesHz, double mainHz, List<Double> louderHz) {
    /** Fewer cycles than this cannot be told from DC and the second harmonic. */
    static final double MIN_CYCLES = 2.75;
}
