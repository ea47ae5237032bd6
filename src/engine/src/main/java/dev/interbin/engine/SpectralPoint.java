package dev.interbin.engine;

/**
 * One point of a spectrum.
 *
 * @param frequencyHz where it lies
 * @param amplitude its magnitude, where a full-scale sine has 1
 * @param phaseRad its phase at the frame's centre, in (−π, π]
 */
public record SpectralPoint(double frequencyHz, double amplitude, double phaseRad) {
    /** Returns the level in dB relative to a full-scale sine. */
    public double magnitudeDbfs() {
        return Units.toDecibels(amplitude);
    }
}
