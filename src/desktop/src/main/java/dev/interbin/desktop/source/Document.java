package dev.interbin.desktop.source;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.NoteCorrections;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.place.Place;
import dev.interbin.desktop.place.PlaceFile;
import dev.interbin.formats.TimeMarker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/** An opened sound and the user's work on it: edits and markers with their undo history, and where it was left. */
public final class Document {
    private static final int MAX_VERSIONS = 200;

    /**
     * One state in the history.
     *
     * @param sound the original, or the original with edits
     * @param markers in order of time
     * @param notes the notes that were deleted or merged in the Tuner
     * @param change what led to it, in the user's language
     */
    public record Version(Recording sound, List<TimeMarker> markers, NoteCorrections notes, String change) {}

    final Source.Kind kind;

    /** The time to show first, unless there is a place to return to. */
    final double firstSeconds;

    private final List<Version> history = new ArrayList<>();
    private final ReadOnlyIntegerWrapper changes = new ReadOnlyIntegerWrapper();
    private int index;
    private boolean played;
    private Recording original;
    private Optional<Recording> saved = Optional.empty();
    private NoteCorrections exportedNotes = NoteCorrections.NONE;
    private Optional<Place> place = Optional.empty();
    private Optional<PlaceFile> placeFile = Optional.empty();

    Document(Source.Kind kind, Recording original, double firstSeconds) {
        this.kind = kind;
        this.original = original;
        this.firstSeconds = firstSeconds;
        history.add(new Version(original, List.of(), NoteCorrections.NONE, ""));
    }

    /** Links a file that has just been opened to its stored place, and takes the markers from that. */
    void load(PlaceFile file, Consumer<String> notices) throws IOException {
        place = file.load(notices);
        placeFile = Optional.of(file);
        history.set(0, new Version(original, place.map(Place::markers).orElse(List.of()), NoteCorrections.NONE, ""));
    }

    /** Takes over a new reading of the same source. The markers stay; edits and the history go. */
    void reload(Document fresh) {
        Version first = new Version(fresh.original, version().markers(), NoteCorrections.NONE, "");
        original = fresh.original;
        placeFile = fresh.placeFile;
        history.clear();
        history.add(first);
        moveTo(0);
    }

    /** Drops the edits and the history. The markers stay. */
    void dropEdits() {
        reload(this);
    }

    /** Returns the sound without edits. */
    public Recording original() {
        return original;
    }

    public Version version() {
        return history.get(index);
    }

    /** Counts the changes of version. */
    public ReadOnlyIntegerProperty changes() {
        return changes.getReadOnlyProperty();
    }

    public void setSound(String change, Recording sound) {
        add(new Version(sound, version().markers(), version().notes(), change));
    }

    public void correctNotes(String change, UnaryOperator<NoteCorrections> correct) {
        add(new Version(
                version().sound(), version().markers(), correct.apply(version().notes()), change));
    }

    public void setMarkers(String change, Stream<TimeMarker> markers) {
        List<TimeMarker> sorted = TimeMarker.sorted(markers);
        if (!sorted.equals(version().markers())) {
            add(new Version(version().sound(), sorted, version().notes(), change));
        }
    }

    private void add(Version version) {
        history.subList(index + 1, history.size()).clear();
        history.add(version);
        if (history.size() > MAX_VERSIONS) {
            history.remove(0);
        }
        moveTo(history.size() - 1);
    }

    private void moveTo(int position) {
        index = position;
        changes.set(changes.get() + 1);
    }

    /** Returns the change that {@link #undo} would take back. */
    public Optional<String> undoable() {
        return index > 0 ? Optional.of(version().change()) : Optional.empty();
    }

    public Optional<String> redoable() {
        return index + 1 < history.size() ? Optional.of(history.get(index + 1).change()) : Optional.empty();
    }

    public void undo() {
        moveTo(Math.max(0, index - 1));
    }

    public void redo() {
        moveTo(Math.min(history.size() - 1, index + 1));
    }

    public boolean isEdited() {
        return !version().sound().equals(original);
    }

    /** Tells whether the sound as it is now exists only in memory: it was edited or captured, and not saved since. */
    public boolean hasUnsavedSound() {
        return (isEdited() || kind == Source.Kind.MICROPHONE)
                && !saved.equals(Optional.of(version().sound()));
    }

    /** Tells whether closing it would lose sound, or corrections to its notes that have not been exported. */
    public boolean isUnsaved() {
        return hasUnsavedSound()
                || !(version().notes().steps().isEmpty() || version().notes().equals(exportedNotes));
    }

    /** Records that all notes have been exported with some corrections. */
    public void markExported(NoteCorrections notes) {
        exportedNotes = notes;
    }

    /** Notes that the user has played it. */
    public void markPlayed() {
        played = true;
    }

    /** Tells whether the user has played, marked or edited it, and not only looked at it. */
    boolean hasBeenUsed() {
        return played || undoable().isPresent();
    }

    /** Notes that all of a version's sound is in a file. */
    public void markSaved(Recording sound) {
        saved = Optional.of(sound);
    }

    /** Says what closing it would lose, if it {@link #isUnsaved}. */
    public String describeLoss() {
        if (!hasUnsavedSound()) {
            return tr(
                    "The corrected notes of {0} have not been exported from the Tuner.",
                    Problem.oneLine(original.shortName()));
        }
        return kind == Source.Kind.MICROPHONE
                ? tr("The frozen sound from the microphone is not saved.")
                : tr("The edits to {0} are not saved.", Problem.oneLine(original.shortName()));
    }

    public Optional<Place> place() {
        return place;
    }

    /** Remembers where the user is; for a file, also on disk. */
    public void keep(Place now) throws IOException {
        place = Optional.of(now);
        if (placeFile.isPresent()) {
            placeFile.get().save(now);
        }
    }
}
