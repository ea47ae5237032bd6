package dev.interbin.engine.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Pitch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one 10 ms frame shows of one voice.
 *
 * @param candidates its possible pitches, the best first
 * @param shortAmplitude the RMS amplitude under the shortest window
 * @param onsetSpectrum its spectrum for finding onsets
 * @param polyphony in every twentieth frame, the notes that sound
 * @param refined the exact pitch of each candidate that has been chosen, by the candidate's frequency
 * @param periods the local period of each candidate that has been weighed, by the candidate's frequency
 */
record VoiceFrame(
        List<PitchCandidate> candidates,
        double shortAmplitude,
        OnsetSpectrum onsetSpectrum,
        Optional<PolyphonyCheck> polyphony,
        Map<Double, Pitch> refined,
        Map<Double, Optional<LocalPeriod.Estimate>> periods) {
    /** The evidence of a little less than one reliable fundamental. */
    private static final double MIN_EVIDENCE = 0.8;

    VoiceFrame(
            List<PitchCandidate> candidates,
            double shortAmplitude,
            OnsetSpectrum onsetSpectrum,
            Optional<PolyphonyCheck> polyphony) {
        this(candidates, shortAmplitude, onsetSpectrum, polyphony, new HashMap<>(), new HashMap<>());
    }

    /** Returns the level of the clearest candidate, or that of silence. */
    double levelDb() {
        return clearest().map(best -> Units.powerToDecibels(best.power())).orElse(Units.SILENCE_DBFS);
    }

    /** Returns the best candidate whose partials are clearly above the noise. */
    Optional<PitchCandidate> clearest() {
        for (PitchCandidate candidate : candidates) {
            if (candidate.evidence() > MIN_EVIDENCE) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }
}
