package dev.interbin.analysis.pitch;

import dev.interbin.engine.music.PlayedNote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Notes in order of their starts, which may overlap, with a quick search by time. Immutable. */
public final class NoteList {
    public static final NoteList EMPTY = new NoteList(List.of());

    private final List<PlayedNote> notes;

    /** For each note, the latest end of it and all before it. */
    private final double[] latestEnds;

    public NoteList(List<PlayedNote> notes) {
        this.notes = notes.stream()
                .sorted(Comparator.comparingDouble(PlayedNote::startSeconds))
                .toList();
        latestEnds = this.notes.stream().mapToDouble(PlayedNote::endSeconds).toArray();
        for (int i = 1; i < latestEnds.length; i++) {
            latestEnds[i] = Math.max(latestEnds[i], latestEnds[i - 1]);
        }
    }

    public List<PlayedNote> all() {
        return notes;
    }

    /** Returns the notes that end after one time, and start no later than another. */
    public List<PlayedNote> between(double fromSeconds, double toSeconds) {
        int low = 0;
        for (int high = notes.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (latestEnds[middle] > fromSeconds) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        List<PlayedNote> found = new ArrayList<>();
        for (int i = low; i < notes.size() && notes.get(i).startSeconds() <= toSeconds; i++) {
            if (notes.get(i).endSeconds() > fromSeconds) {
                found.add(notes.get(i));
            }
        }
        return found;
    }

    /** Returns the notes that sound at a time. */
    public List<PlayedNote> at(double seconds) {
        return between(seconds, seconds);
    }
}
