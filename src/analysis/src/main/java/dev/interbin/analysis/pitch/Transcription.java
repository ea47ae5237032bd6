package dev.interbin.analysis.pitch;

import dev.interbin.analysis.Driver;
import dev.interbin.engine.music.NoteFinder;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The notes of a sound, as far as they are known.
 *
 * @param curve the pitch curve of one voice; empty for chords
 * @param notes the notes
 * @param soundingNow for live chords, the notes at the newest sample, each measured over its last moments
 */
public record Transcription(PitchCurve curve, NoteList notes, List<PlayedNote> soundingNow) {
    public static final Transcription EMPTY = new Transcription(PitchCurve.EMPTY, List.of());

    /** Pitches that are closer than this are the same note. */
    static final double SAME_NOTE_CENTS = 50;

    Transcription(PitchCurve curve, List<PlayedNote> notes) {
        this(curve, new NoteList(notes), List.of());
    }

    /** Follows one voice, and passes the partial result to {@code soFar} as it grows. */
    public static Transcription ofVoice(Driver driver, PitchRange range, Consumer<Transcription> soFar)
            throws IOException {
        PitchCurve.Builder curve = new PitchCurve.Builder();
        List<PlayedNote> notes = new ArrayList<>();
        NoteFinder finder = new NoteFinder(notes::add);
        PitchFeed.follow(driver, range, points -> {
            int before = curve.size();
            points.forEach(finder.andThen(curve::add));
            if (hasGrown(before, curve.size())) {
                soFar.accept(new Transcription(curve.build(), notes));
            }
        });
        finder.finish();
        return new Transcription(curve.build(), notes);
    }

    /** Finds the notes of chords, and passes the partial result to {@code soFar} as it grows. */
    public static Transcription ofChords(Driver driver, PitchRange range, Consumer<Transcription> soFar)
            throws IOException {
        List<PlayedNote> notes = new ArrayList<>();
        PitchFeed.followChords(driver, range, found -> {
            notes.addAll(found);
            if (hasGrown(notes.size() - found.size(), notes.size())) {
                soFar.accept(new Transcription(PitchCurve.EMPTY, notes));
            }
        });
        return new Transcription(PitchCurve.EMPTY, notes);
    }

    /** Is true after each 10% of growth, so that a long file is not redrawn thousands of times. */
    private static boolean hasGrown(int before, int now) {
        return (int) (10 * Math.log1p(now)) > (int) (10 * Math.log1p(before));
    }

    public Transcription corrected(NoteCorrections corrections) {
        return new Transcription(curve, corrections.applyTo(notes), soundingNow);
    }
}
