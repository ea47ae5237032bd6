package dev.interbin.analysis.pitch;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ChannelReader;
import dev.interbin.audio.Recording;
import dev.interbin.engine.Units;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.Pitch;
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

    /** Gaps up to this long are bridged, because two equally loud strings cancel briefly in each beat. */
    private static final double MAX_GAP_SECONDS = 0.1;

    /**
     * Returns the reading at a time, if a note sounds then. A note of up to two seconds is summarised whole, so that
     * the reading matches the list of notes.
     */
    public static Optional<TunerReading> at(Transcription voice, double seconds) {
        return at(voice, seconds, BEAT_SECONDS);
    }

    private static Optional<TunerReading> at(Transcription voice, double seconds, double wholeUpTo) {
        return voice.notes().at(seconds).stream().findFirst().map(whole -> {
            double from = around(seconds, STEADY_SECONDS, whole.startSeconds(), whole.endSeconds());
            // A note that the user has merged may hold rests, and slips of an octave.
            List<Pitch> points = voice.curve().between(from, from + STEADY_SECONDS);
            boolean isUnbroken =
                    points.stream().allMatch(point -> point.frequencyHz().isPresent());
            PlayedNote note = Optional.of(points)
                    .filter(recent -> whole.seconds() > wholeUpTo && isUnbroken)
                    .map(NoteFinder::describe)
                    .filter(recent -> Math.abs(Units.cents(recent.frequencyHz(), whole.frequencyHz())) < 600)
                    .orElse(whole);
            double start = furthest(voice.notes(), whole, -1).startSeconds();
            double end = furthest(voice.notes(), whole, 1).endSeconds();
            double first = around(seconds, BEAT_SECONDS, start, end);
            return new TunerReading(note, first, Math.min(end, first + BEAT_SECONDS));
        });
    }

    /** Returns the reading at the curve's last point. */
    public static Optional<TunerReading> atEnd(Transcription voice) {
        return at(voice, voice.curve().seconds(voice.curve().size() - 1), STEADY_SECONDS);
    }

    /** Returns the start of a range of {@code length} seconds centred on a time, shifted to stay within two limits. */
    private static double around(double seconds, double length, double start, double end) {
        return Math.max(start, Math.min(end - length, seconds - length / 2));
    }

    /** Returns the furthest note in one direction (±1) that continues the pitch of a note. */
    private static PlayedNote furthest(NoteList list, PlayedNote note, int direction) {
        List<PlayedNote> notes = list.between(note.startSeconds() - BEAT_SECONDS, note.endSeconds() + BEAT_SECONDS);
        int index = notes.indexOf(note);
        for (int next = index + direction; next >= 0 && next < notes.size(); next += direction) {
            double gap = notes.get(Math.max(index, next)).startSeconds()
                    - notes.get(Math.min(index, next)).endSeconds();
            if (gap > MAX_GAP_SECONDS
                    || Math.abs(Units.cents(notes.get(next).frequencyHz(), note.frequencyHz()))
                            > Transcription.SAME_NOTE_CENTS) {
                break;
            }
            index = next;
        }
        return notes.get(index);
    }

    /** Looks for beating strings if there is a reading. Without one it looks for a chord, in which the curve may have found no pitch. */
    public static Polyphony polyphony(
            Recording recording, ChannelChoice channel, double seconds, Optional<TunerReading> reading)
            throws IOException {
        double rateHz = recording.sampleRateHz();
        if (reading.isPresent()) {
            return Polyphony.ofBeat(
                    read(recording, channel, reading.get().fromSeconds, reading.get().toSeconds),
                    rateHz,
                    reading.get().note);
        }
        double from = around(seconds, Polyphony.CHORD_SECONDS, 0, recording.endSeconds());
        return Polyphony.ofChord(
                read(recording, channel, from, from + Polyphony.CHORD_SECONDS), rateHz, Optional.empty());
    }

    private static double[] read(Recording recording, ChannelChoice channel, double fromSeconds, double toSeconds)
            throws IOException {
        long from = recording.sampleAt(fromSeconds);
        return new ChannelReader(recording, channel).readPadded(from, (int)
                Math.max(0, Math.min(recording.end(), recording.sampleAt(toSeconds)) - from));
    }
}
