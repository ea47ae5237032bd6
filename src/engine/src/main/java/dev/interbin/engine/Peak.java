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
 * @param flags the signs that it is not one steady sinusoid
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

    /**
     * Returns the standard deviation of the frequency at the frame's centre, if the method can estimate one for this
     * peak.
     */
    public OptionalDouble frequencySdHz() {
        return evidence.frequencySdHz();
    }

    /** Returns how fast the level falls, negative if it swells, if the fit found such a change. */
    public OptionalDouble decayDbPerSecond() {
        return unlessZero(evidence instanceof Evidence.ChangingTone tone ? tone.decayDbPerSecond() : 0);
    }

    /** Returns how fast the frequency rises, if the fit found such a change. */
    public OptionalDouble glideHzPerSecond() {
        return unlessZero(evidence instanceof Evidence.ChangingTone tone ? tone.glideHzPerSecond() : 0);
    }

    /** Returns the distance from the tone that it beats with, if the fit separated it from one. */
    public OptionalDouble beatHz() {
        return unlessZero(
                evidence instanceof Evidence.ChangingTone tone
                        ? tone.beatRateHz()
                        : evidence instanceof Evidence.SteadyTone tone ? tone.beatRateHz() : 0);
    }

    /** Returns the curvature of QIFFT's parabola, (α − 2β + γ)/2, in dB per padded bin squared. */
    public OptionalDouble curvature() {
        return evidence instanceof Evidence.Parabola parabola
                ? OptionalDouble.of(parabola.halfCurvatureDb())
                : OptionalDouble.empty();
    }

    private static OptionalDouble unlessZero(double value) {
        return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
