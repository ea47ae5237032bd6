package dev.interbin.engine.compare;

import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.UnmeasurableSignalException;

/**
 * A sound and its reference. They may differ in length and in sample rate.
 *
 * @param sound the copy, or what came out of the device
 * @param rateHz its sample rate
 * @param reference the original, or what went in
 * @param referenceRateHz its sample rate
 */
public record SoundPair(Signal sound, double rateHz, Signal reference, double referenceRateHz) {
    private static final double MAX_RATE_RATIO = 64;

    /** Throws {@link IllegalArgumentException} unless the rates are positive and within a factor of 64. */
    public SoundPair {
        if (!(rateHz > 0 && referenceRateHz * MAX_RATE_RATIO >= rateHz && referenceRateHz <= MAX_RATE_RATIO * rateHz)) {
            throw new UnmeasurableSignalException("the two sample rates differ too much to compare the sounds");
        }
    }

    /** Returns a pair of sounds in memory, at one rate. */
    public static SoundPair of(double[] sound, double[] reference, double rateHz) {
        return new SoundPair(Signal.of(sound), rateHz, Signal.of(reference), rateHz);
    }

    /** Returns the reference's samples in one sample of the sound, if both run at their stated rates. */
    double nominalStep() {
        return referenceRateHz / rateHz;
    }
}
