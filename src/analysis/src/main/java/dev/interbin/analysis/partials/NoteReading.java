package dev.interbin.analysis.partials;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Trace;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Window;
import dev.interbin.engine.partials.LevelCurve;
import dev.interbin.engine.partials.NoteTracks;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import dev.interbin.engine.tracks.PartialTrack;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A whole note with what the window draws of it.
 *
 * @param note its partials
 * @param spectrum the spectrum of the time that was analysed
 * @param levels each partial's level against time, from the note's start
 * @param tracks the partials for resynthesis; none for live sound
 * @param taps how many taps have been averaged; 1 for a recording
 * @param strays how many other sounds were left out of the average
 */
public record NoteReading(
        WholeNote note, Trace spectrum, List<LevelCurve> levels, List<PartialTrack> tracks, int taps, int strays) {

    /** Analyses one channel of a span. */
    public static NoteReading of(Driver driver) throws IOException {
        WholeNote note = PartialsAnalysis.analyse(driver, PartialsAnalysis.DEFAULT_MAX_PARTIALS);
        double[] samples = samplesOf(driver, note);
        double rateHz = driver.recording().sampleRateHz();
        return of(
                note,
                samples,
                rateHz,
                NoteTracks.of(note, samples, rateHz, () -> driver.listener().progress(1)),
                1);
    }

    /** Describes a live tap, or an average that ends with it. */
    static NoteReading ofTap(Driver driver, WholeNote note, int taps) throws IOException {
        return of(note, samplesOf(driver, note), driver.recording().sampleRateHz(), List.of(), taps);
    }

    private static double[] samplesOf(Driver driver, WholeNote note) throws IOException {
        Recording recording = driver.recording();
        long first = recording.sampleAt(note.startSeconds());
        return new ChannelReader(recording, driver.selection().channel()).readPadded(first, (int)
                Math.min(WholeNoteAnalyser.MAX_SAMPLES, recording.sampleAt(note.endSeconds()) - first));
    }

    private static NoteReading of(
            WholeNote note, double[] samples, double rateHz, List<PartialTrack> tracks, int taps) {
        List<LevelCurve> levels = note.partials().stream()
                .map(partial -> LevelCurve.of(note, partial, samples, rateHz))
                .toList();
        // A window would suppress the start of a strike, where most of it is. So a strike gets only the falling half of
        // one.
        boolean isStrike = note.kind() == WholeNote.Kind.STRIKE;
        double[] tapered = new double
                [Math.max(
                        AnalysisSettings.MIN_FRAME_LENGTH,
                        Math.min(AnalysisSettings.MAX_FRAME_LENGTH, samples.length))];
        Arrays.setAll(
                tapered,
                n -> n >= samples.length
                        ? 0
                        : samples[n] * (isStrike ? 1 + Math.cos(Math.PI * n / tapered.length) : 1));
        return new NoteReading(
                note,
                Trace.of(Spectrum.of(tapered, rateHz, isStrike ? Window.RECTANGULAR : Window.HANN, 2)),
                levels,
                tracks,
                taps,
                0);
    }

    NoteReading withStrays(int count) {
        return new NoteReading(note, spectrum, levels, tracks, taps, count);
    }
}
