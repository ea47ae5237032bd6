package dev.interbin.engine.pitch;

import java.util.List;

/**
 * What one 10 ms frame shows of several notes.
 *
 * @param peaks its spectral peaks
 * @param strongest the amplitude of the strongest
 * @param candidates the notes that may sound
 * @param onsetSpectrum its spectrum under a shorter window
 */
record ChordFrame(
        double seconds,
        SpectralPeaks peaks,
        double strongest,
        List<Candidate> candidates,
        OnsetSpectrum onsetSpectrum) {
    /**
     * A note that may sound.
     *
     * @param amplitude that of its share of the peaks
     * @param harmonicPeaks for each harmonic in the band, the index of its peak or −1
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Candidate(double frequencyHz, double amplitude, int[] harmonicPeaks, Cues<SoundingCue> cues) {}
}
