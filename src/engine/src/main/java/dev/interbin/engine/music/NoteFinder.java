package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import dev.interbin.engine.pitch.NoteSegmenter;
import dev.interbin.engine.pitch.NoteStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits a pitch curve from {@link PitchTracker} into notes, as a stream and in constant memory. A note begins after a
 * rest, at an attack, or where the pitch moves by 50 cents or more. For one thread.
 */
public final class NoteFinder implements Consumer<Pitch> {
    /** An unbroken run is segmented whenever it reaches this many points, which bounds the memory. */
    private static final int MAX_POINTS = 30 * Pitch.PER_SECOND;

    private final Consumer<PlayedNote> output;
    private List<Pitch> run = new ArrayList<>();

    /** The earlier part of a note that is too long to keep whole. */
    private @Nullable PlayedNote held;

    /** Creates a finder that passes each note to {@code output} once, in order. */
    public NoteFinder(Consumer<PlayedNote> output) {
        this.output = output;
    }

    /** Returns the notes of a whole curve. */
    public static List<PlayedNote> find(List<Pitch> curve) {
        List<PlayedNote> notes = new ArrayList<>();
        NoteFinder finder = new NoteFinder(notes::add);
        curve.forEach(finder);
        finder.finish();
        return notes;
    }

    /**
     * Describes some points of a curve as one note, without segmenting them, as a tuner does with the most recent
     * points.
     *
     * @throws IllegalArgumentException unless there are some, and all have a pitch
     */
    public static PlayedNote describe(List<Pitch> points) {
        if (points.isEmpty()
                || points.stream().anyMatch(pitch -> pitch.frequencyHz().isEmpty())) {
            throw new IllegalArgumentException("a note needs points, and a pitch in each");
        }
        return NoteStatistics.describe(points);
    }

    /** Takes the next point. */
    @Override
    public void accept(Pitch pitch) {
        if (pitch.frequencyHz().isEmpty()) {
            finish();
            return;
        }
        run.add(pitch);
        if (run.size() == MAX_POINTS) {
            List<List<Pitch>> notes = NoteSegmenter.segment(run);
            notes.subList(0, notes.size() - 1).forEach(points -> output.accept(joinedToHeld(points)));
            List<Pitch> last = notes.get(notes.size() - 1);
            int kept = last.size() > MAX_POINTS / 2 ? MAX_POINTS / 4 : last.size();
            if (kept < last.size()) {
                held = joinedToHeld(last.subList(0, last.size() - kept));
            }
            run = new ArrayList<>(last.subList(last.size() - kept, last.size()));
        }
    }

    /** Ends the sound, and hands out the notes that were still open. */
    public void finish() {
        NoteSegmenter.segment(run).forEach(points -> output.accept(joinedToHeld(points)));
        run.clear();
    }

    /** Describes some points as a note, joined to the held part if they continue its pitch. */
    private PlayedNote joinedToHeld(List<Pitch> points) {
        PlayedNote next = NoteStatistics.describe(points);
        PlayedNote before = held;
        held = null;
        if (before == null) {
            return next;
        }
        if (Math.abs(Units.cents(next.frequencyHz(), before.frequencyHz())) >= NoteSegmenter.SAME_NOTE_CENTS) {
            output.accept(before);
            return next;
        }
        return before.joinedTo(next);
    }
}
