package dev.interbin.engine.pitch;

import dev.interbin.engine.Peak;
import dev.interbin.engine.music.SoundingNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the notes among the peaks of a single frame, with the model for chords. */
public final class FrameNotes {
    /** Peaks more than 60 dB under the strongest are left out, as they are in a chord's frames. */
    private static final double MIN_AMPLITUDE_SHARE = 1e-3;

    /** A note more than 20 dB under the strongest peak is more likely a side peak or an echo. */
    private static final double MIN_NOTE_SHARE = 0.1;

    /** A bass note can have strong partials this far up. */
    private static final int HARMONICS = 48;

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
        SpectralPeaks all = SpectralPeaks.of(rising, Peak::frequencyHz, Peak::amplitude);
        List<ChordFrame.Candidate> likely =
                ChordCandidateGenerator.propose(0, all, OnsetSpectrum.TOP_HZ).candidates().stream()
                        .filter(each -> each.amplitude() > MIN_NOTE_SHARE * strongest
                                && PitchModel.FITTED.sounding().logOdds(each.cues()) > 0)
                        .sorted(Comparator.comparingDouble(ChordFrame.Candidate::frequencyHz))
                        .toList();
        List<SoundingNote> notes = new ArrayList<>();
        Set<Integer> overtones = new HashSet<>();
        HarmonicSeries series = new HarmonicSeries(HARMONICS, HarmonicSeries.Tolerance.STEADY);
        for (ChordFrame.Candidate note : likely) {
            if (note.harmonicPeaks()[1] < 0 || !overtones.contains(note.harmonicPeaks()[1])) {
                notes.add(new SoundingNote(note.frequencyHz(), note.amplitude()));
                series.assign(all, note.frequencyHz());
                IntStream.rangeClosed(2, HARMONICS).map(series::peakOf).forEach(overtones::add);
            }
        }
        return notes;
    }
}
