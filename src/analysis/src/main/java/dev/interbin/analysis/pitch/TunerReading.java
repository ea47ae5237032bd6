package dev.interbin.analysis.pitch;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Polyphony;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What a tuner shows at one moment.
 *
 * @param note a summary of the note around that moment
 * @param fromSeconds the start of the range with the same pitch, at most two seconds earlier
 * @param toSeconds the end of that range, or of the sound so far
 */
public record TunerReading(PlayedNote note, double fromSeconds, double toSeconds) {
    /** Long enough for three cycles of a vibrato, and short enough to follow a tuning peg. */
    private static final double STEADY_SECONDS = 0.7;

    /** Long enough to resolve two strings half a hertz apart. */
    private static final double BEAT_SECONDS = 2;

    private static final double SAME_CENTS = 50;

    /** Gaps up to this long are bridged, because two equally loud strings cancel briefly in each beat. */
    private static final double MAX_GAP_SECONDS = 0.1;

    /**
     * Returns the reading at a time, if a note sounds then. A note of up to two seconds is summarised whole, so that
     * the reading matches the list of notes.
     */
    public static Optional<TunerReading> at(PitchCurve curve, double seconds) {
        return at(curve, seconds, BEAT_SECONDS);
    }

    private static Optional<TunerReading> at(PitchCurve curve, double seconds, double wholeUpTo) {
        return curve.noteAt(seconds).map(whole -> {
            double from = around(seconds, STEADY_SECONDS, whole.startSeconds(), whole.endSeconds());
            PlayedNote note = whole.seconds() <= wholeUpTo
                    ? whole
                    : NoteFinder.describe(curve.between(from, from + STEADY_SECONDS));
            double start = furthest(curve, seconds, -1).startSeconds();
            double end = furthest(curve, seconds, 1).endSeconds();
            double first = around(seconds, BEAT_SECONDS, start, end);
            return new TunerReading(note, first, Math.min(end, first + BEAT_SECONDS));
        });
    }

    /** Returns the reading at the curve's last point. */
    public static Optional<TunerReading> atEnd(PitchCurve curve) {
        return at(curve, curve.seconds(curve.size() - 1), STEADY_SECONDS);
    }

    /** Returns the start of a range of {@code length} seconds centred on a time, shifted to stay within two limits. */
    private static double around(double seconds, double length, double start, double end) {
        return Math.max(start, Math.min(end - length, seconds - length / 2));
    }

    /** Returns the furthest note in one direction (±1) that continues the pitch of the note at a time. */
    private static PlayedNote furthest(PitchCurve curve, double seconds, int direction) {
        List<PlayedNote> notes = curve.notes();
        int index = curve.firstNoteAfter(seconds);
        double hz = notes.get(index).frequencyHz();
        for (int next = index + direction; next >= 0 && next < notes.size(); next += direction) {
            double gap = notes.get(Math.max(index, next)).startSeconds()
                    - notes.get(Math.min(index, next)).endSeconds();
            if (gap > MAX_GAP_SECONDS || Math.abs(Units.cents(notes.get(next).frequencyHz(), hz)) > SAME_CENTS) {
                break;
            }
            index = next;
        }
        return notes.get(index);
    }

    /** Analyses the samples around a time for beating strings if there is a reading, and failing that for a chord. */
    public static Polyphony polyphony(
            Recording recording, ChannelChoice channel, double seconds, Optional<TunerReading> reading)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        if (reading.isPresent()) {
            Polyphony beat = Polyphony.ofBeat(
                    read(recording, channel, reading.get().fromSeconds, reading.get().toSeconds),
                    rateHz,
                    reading.get().note);
            if (beat.beatHz().isPresent()) {
                return beat;
            }
        }
        double from = around(seconds, Polyphony.CHORD_SECONDS, 0, recording.endSeconds());
        return Polyphony.ofChord(
                read(recording, channel, from, from + Polyphony.CHORD_SECONDS),
                rateHz,
                reading.map(TunerReading::note));
    }

    private static double[] read(Recording recording, ChannelChoice channel, double fromSeconds, double toSeconds)
            throws IOException {
        long from = recording.sampleAt(fromSeconds);
        return new ChannelReader(recording, channel).readPadded(from, (int)
                Math.max(0, Math.min(recording.end(), recording.sampleAt(toSeconds)) - from));
    }
}
