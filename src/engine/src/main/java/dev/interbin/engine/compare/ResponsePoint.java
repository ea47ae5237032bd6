package dev.interbin.engine.compare;

/**
 * A frequency response at one frequency. A figure that cannot be given is NaN: all of them where the reference has no
 * energy, and all but the coherence where that is too low.
 *
 * @param frequencyHz the frequency
 * @param gainDb the gain
 * @param gainSdDb its standard deviation from noise
 * @param phaseRad the phase once the response's delay is taken out, in (−π, π]
 * @param groupDelaySeconds the group delay, likewise
 * @param coherence the share of the sound's power that the reference explains, from 0 to 1
 * @param secondHarmonicDb from a logarithmic sweep, the second harmonic that this frequency causes, relative to the fundamental; NaN if it is lost in the noise
 * @param thirdHarmonicDb the third harmonic, likewise
 */
public record ResponsePoint(
        double frequencyHz,
        double gainDb,
        double gainSdDb,
        double phaseRad,
        double groupDelaySeconds,
        double coherence,
        double secondHarmonicDb,
        double thirdHarmonicDb) {}
