package dev.interbin.engine;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * A sinusoid A·cos(2πf·t + φ) that one method found, with t = 0 at the frame's centre.
 *
 * @param method the method that found it
 * @param frequencyHz f
 * @param amplitude A, where full scale is 1
 * @param phaseRad φ, in (−π, π]
 * @param bin the frequency in unpadded bins
 * @param flags what speaks against one steady sinusoid
 * @param evidence what the method worked from, and what else it learned
 */
public record Peak(
        Method method,
        double frequencyHz,
        double amplitude,
        double phaseRad,
        double bin,
        Set<PeakFlag> flags,
        Evidence evidence) {
    /** Copies the flags. */
    public Peak {
        flags = Set.copyOf(flags);
    }

    /** Returns the level in dB relative to a full-scale sine. */
    public double magnitudeDbfs() {
        return Units.toDecibels(amplitude);
    }

    /** Returns the frequency's standard deviation, if the method has an honest figure for this peak. */
    public OptionalDouble frequencySdHz() {
        return evidence.frequencySdHz();
    }
}
