package dev.interbin.analysis.pitch;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.PlayedNote;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The user's corrections to the notes that were found, in order. Each applies only to a list that holds the very notes
 * that it replaces, so it has no effect on another channel's notes, or on those of an edited sound.
 *
 * @param steps the corrections
 */
public record NoteCorrections(List<Step> steps) {
    public static final NoteCorrections NONE = new NoteCorrections(List.of());

    /**
     * One correction.
     *
     * @param notes the notes that it removes
     * @param merges whether one note takes their place
     */
    public record Step(List<PlayedNote> notes, boolean merges) {}

    public NoteCorrections deleting(List<PlayedNote> notes) {
        return then(new Step(List.copyOf(notes), false));
    }

    public NoteCorrections merging(List<PlayedNote> notes) {
        return then(new Step(List.copyOf(notes), true));
    }

    private NoteCorrections then(Step step) {
        return new NoteCorrections(
                Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    public NoteList applyTo(NoteList found) {
        if (steps.isEmpty()) {
            return found;
        }
        Set<PlayedNote> notes = new LinkedHashSet<>(found.all());
        for (Step step : steps) {
            if (notes.containsAll(step.notes)) {
                step.notes.forEach(notes::remove);
                if (step.merges) {
                    notes.add(merged(step.notes));
                }
            }
        }
        return new NoteList(List.copyOf(notes));
    }

    /** The longest note decides the key. A part on another key, such as a slip of an octave, only adds its time. */
    private static PlayedNote merged(List<PlayedNote> parts) {
        PlayedNote longest = Collections.max(parts, Comparator.comparingDouble(PlayedNote::seconds));
        return parts.stream()
                .filter(part -> Math.abs(Units.cents(part.frequencyHz(), longest.frequencyHz()))
                        < Transcription.SAME_NOTE_CENTS)
                .reduce(PlayedNote::joinedTo)
                .orElseThrow()
                .between(
                        parts.stream()
                                .mapToDouble(PlayedNote::startSeconds)
                                .min()
                                .orElseThrow(),
                        parts.stream().mapToDouble(PlayedNote::endSeconds).max().orElseThrow());
    }
}
