package dev.interbin.analysis.partials;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Trace;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.partials.LevelCurve;
import dev.interbin.engine.partials.NotePartial;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A whole note with what the window draws of it.
 *
 * @param note its partials
 * @param spectrum the spectrum of the time that was analysed
 * @param levels each partial's level against time, from the note's start
 * @param taps how many taps have been averaged; 1 for a recording
 * @param strays how many other sounds were left out of the average
 */
public record NoteReading(WholeNote note, Trace spectrum, List<LevelCurve> levels, int taps, int strays) {

    /** Analyses one channel of a span. */
    public static NoteReading of(Driver driver) throws IOException {
        return of(driver, PartialsAnalysis.analyse(driver, PartialsAnalysis.DEFAULT_MAX_PARTIALS), 1);
    }

    static NoteReading of(Driver driver, WholeNote note, int taps) throws IOException {
        Recording recording = driver.recording();
        long first = recording.sampleAt(note.startSeconds());
        double[] samples = new ChannelReader(recording, driver.selection().channel()).readPadded(first, (int)
                Math.min(WholeNoteAnalyser.MAX_SAMPLES, recording.sampleAt(note.endSeconds()) - first));
        List<LevelCurve> levels = note.partials().stream()
                .map(partial -> LevelCurve.of(note, partial, samples, recording.sampleRateHz()))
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
                Trace.of(
                        Spectrum.of(tapered, recording.sampleRateHz(), isStrike ? Window.RECTANGULAR : Window.HANN, 2)),
                levels,
                taps,
                0);
    }

    NoteReading withStrays(int count) {
        return new NoteReading(note, spectrum, levels, taps, count);
    }

    /** Returns each partial that has a phase as a track, for resynthesis. A partial that grows is held at its first level. */
    public List<PartialTrack> tracks() {
        PartialTrack.Collector points = new PartialTrack.Collector();
        for (int i = 0; i < note.partials().size(); i++) {
            NotePartial partial = note.partials().get(i);
            double rate = Math.max(
                    0, partial.decay().map(NotePartial.Decay::dbPerSecond).orElse(0.0));
            double end = Math.min(note.endSeconds() - note.startSeconds(), 120 / rate);
            // Steps of a quarter of a decibel keep the straight lines between points on the exponential. The first is
            // short, for a sharp attack.
            double step = Math.min(0.02, 0.25 / rate);
            for (double t = 0; t <= end && partial.phaseRad().isPresent(); t += t == 0 ? Math.min(step, 1e-4) : step) {
                points.add(new TrackPoint(
                        i + 1,
                        note.startSeconds() + t,
                        partial.frequencyHz(),
                        partial.amplitude() * Units.toAmplitude(-rate * t),
                        Units.wrapPhase(partial.phaseRad().getAsDouble() + 2 * Math.PI * partial.frequencyHz() * t),
                        false));
            }
        }
        return points.tracks();
    }
}
