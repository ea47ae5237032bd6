package dev.interbin.engine.tracks;

import dev.interbin.engine.Units;

/**
 * A partial A·cos(2πf·t + φ) at one moment, where t = 0.
 *
 * @param track the number of its track
 * @param timeSeconds the moment
 * @param frequencyHz f
 * @param amplitude A, where full scale is 1
 * @param phaseRad φ, in (−π, π]
 * @param inferred whether no peak was found here, so that its frequency follows from the points around the gap
 */
public record TrackPoint(
        int track, double timeSeconds, double frequencyHz, double amplitude, double phaseRad, boolean inferred) {
    /** Returns the level in dB relative to a full-scale sine. */
    public double magnitudeDbfs() {
        return Units.toDecibels(amplitude);
    }

    /**
     * Returns a point of zero amplitude {@code seconds} later (earlier if negative) at the same frequency, to fade a
     * track in or out.
     */
    public TrackPoint faded(double seconds) {
        return new TrackPoint(
                track,
                timeSeconds + seconds,
                frequencyHz,
                0,
                Units.wrapPhase(phaseRad + 2 * Math.PI * frequencyHz * seconds),
                true);
    }

    TrackPoint onTrack(int number) {
        return new TrackPoint(number, timeSeconds, frequencyHz, amplitude, phaseRad, inferred);
    }
}
