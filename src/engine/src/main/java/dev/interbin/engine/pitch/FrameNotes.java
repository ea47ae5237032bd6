package dev.interbin.engine.pitch;

import dev.interbin.engine.Peak;
import dev.interbin.engine.music.SoundingNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the notes among the peaks of a single frame, with the model for chords. */
public final class FrameNotes {
    /** Peaks more than 60 dB under the strongest are left out, as they are in a chord's frames. */
    private static final double MIN_AMPLITUDE_SHARE = 1e-3;

    private FrameNotes() {}

    /**
     * Returns the notes from the lowest up. One frame cannot tell
     * a note from a lower note's harmonic, so it lists only the lower.
     */
    public static List<SoundingNote> of(List<Peak> peaks) {
        double strongest = peaks.stream().mapToDouble(Peak::amplitude).max().orElse(0);
        List<Peak> rising = peaks.stream()
                .filter(peak ->
                        peak.amplitude() > MIN_AMPLITUDE_SHARE * strongest && peak.frequencyHz() < OnsetSpectrum.TOP_HZ)
                .sorted(Comparator.comparingDouble(Peak::frequencyHz))
                .toList();
        List<SoundingNote> notes = new ArrayList<>();
        ChordCandidateGenerator.propose(
                        0, SpectralPeaks.of(rising, Peak::frequencyHz, Peak::amplitude), OnsetSpectrum.TOP_HZ)
                .candidates()
                .stream()
                .filter(each -> PitchModel.FITTED.sounding().logOdds(each.cues()) > 0)
                .sorted(Comparator.comparingDouble(ChordFrame.Candidate::frequencyHz))
                .forEachOrdered(each -> {
                    if (notes.stream()
                            .noneMatch(lower -> ChordDecoder.isHarmonic(each.frequencyHz(), lower.frequencyHz()))) {
                        notes.add(new SoundingNote(each.frequencyHz(), each.amplitude()));
                    }
                });
        return notes;
    }
}
