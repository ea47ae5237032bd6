package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.NoteCorrections;
import dev.interbin.analysis.pitch.NoteList;
import dev.interbin.analysis.pitch.Transcription;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What both modes of the Tuner keep: the notes of the sound with the user's corrections, and which of them are selected. */
public abstract class NoteModel {
    public final AnalysisTask<Transcription> task;

    /** The selected notes. Unless one of them is at the cursor, they follow it. */
    public final ObjectProperty<Set<PlayedNote>> selected = new SimpleObjectProperty<>(Set.of());

    final Workbench bench;
    final boolean findsChords;
    final ObservableValue<Boolean> visible;
    private final ReadOnlyObjectWrapper<Transcription> shown = new ReadOnlyObjectWrapper<>(Transcription.EMPTY);

    NoteModel(Workbench bench, String view, boolean findsChords) {
        this.bench = bench;
        this.findsChords = findsChords;
        visible = bench.isVisible(view);
        task = new AnalysisTask<>(bench.tasks.create("notes"), bench.selection, visible, this::start);
        task.restartOn(bench.selection.observe(now -> List.of(now.whole(), now.isLive())));
        task.reportFailuresTo(bench.messages);
        Ui.onChange(
                () -> shown.set(task.result()
                        .get()
                        .map(found -> found.corrected(corrections()))
                        .orElse(Transcription.EMPTY)),
                task.result(),
                bench.sources.version().map(now -> now.map(Document.Version::notes)));
        Ui.onChange(this::followCursor, shown, bench.selection.observe(UiSelection::cursorSeconds));
    }

    /** Starts the task on a selection. */
    abstract void start(UiSelection now);

    /** Returns the notes that the dial shows. */
    abstract ObservableValue<List<PlayedNote>> sounding();

    /** Holds the notes as far as they are known. */
    public final ReadOnlyObjectProperty<Transcription> shown() {
        return shown.getReadOnlyProperty();
    }

    public final NoteList notes() {
        return shown.get().notes();
    }

    final NoteCorrections corrections() {
        return bench.sources
                .document()
                .map(document -> document.version().notes())
                .orElse(NoteCorrections.NONE);
    }

    /** Returns the cursor's time, but no later than the curve's last point. */
    final double cursorSeconds() {
        double end = bench.selection.source().map(Source::endSeconds).orElse(0.0);
        return Math.max(0, Math.min(end - Pitch.HOP_SECONDS, bench.selection.centreSeconds()));
    }

    private void followCursor() {
        List<PlayedNote> here = bench.selection.isLive() ? List.of() : notes().at(cursorSeconds());
        boolean stays = here.stream().anyMatch(selected.get()::contains)
                && selected.get().stream()
                        .allMatch(note -> notes().at(note.startSeconds()).contains(note));
        if (!stays) {
            // In a chord, Delete must not take notes that the user has not chosen.
            selected.set(findsChords ? Set.of() : Set.copyOf(here));
        }
    }

    /** Selects notes, and moves the cursor into one of them unless it is there. */
    final void select(Collection<PlayedNote> notes, PlayedNote current) {
        if (!notes().at(cursorSeconds()).contains(current)) {
            bench.transport.goTo(current.startSeconds() + current.seconds() / 2);
        }
        selected.set(Set.copyOf(notes));
    }

    /** Selects the next note, or with a direction of −1 the one before. */
    final void selectNext(int direction, boolean keepsSelection) {
        List<PlayedNote> all = notes().all();
        IntSummaryStatistics chosen =
                selected.get().stream().mapToInt(all::indexOf).summaryStatistics();
        double cursor = cursorSeconds();
        int index = chosen.getCount() > 0
                ? (direction > 0 ? chosen.getMax() : chosen.getMin()) + direction
                : (int) all.stream()
                                .takeWhile(note -> note.endSeconds() <= cursor)
                                .count()
                        + Math.min(0, direction);
        if (index >= 0 && index < all.size()) {
            Set<PlayedNote> wanted = new HashSet<>(keepsSelection ? selected.get() : Set.of());
            wanted.add(all.get(index));
            select(wanted, all.get(index));
        }
    }

    final void deleteSelected() {
        List<PlayedNote> notes = List.copyOf(selected.get());
        if (!notes.isEmpty()) {
            correct(tr("delete notes ({0})", notes.size()), corrections -> corrections.deleting(notes));
            bench.messages.report(tr("Notes deleted: {0}. The sound is not changed", notes.size()));
        }
    }

    /** Merges the selected notes, and all that lie between them: in a chord, those of the same key. */
    final void mergeSelected() {
        Set<Integer> keys = selected.get().stream().map(this::keyOf).collect(Collectors.toSet());
        if (selected.get().size() < 2 || (findsChords && keys.size() > 1)) {
            bench.messages.fail(
                    new InvalidEntry(tr("select two or more parts of one note to merge them; Ctrl+click adds a note")));
            return;
        }
        DoubleSummaryStatistics starts =
                selected.get().stream().mapToDouble(PlayedNote::startSeconds).summaryStatistics();
        List<PlayedNote> parts = notes().between(starts.getMin(), starts.getMax()).stream()
                .filter(note -> !findsChords || keys.contains(keyOf(note)))
                .toList();
        correct(tr("merge notes ({0})", parts.size()), corrections -> corrections.merging(parts));
        bench.messages.report(tr("Notes merged: {0}", parts.size()));
    }

    private int keyOf(PlayedNote note) {
        return bench.settings.tuning.get().nearestNote(note.frequencyHz()).midi();
    }

    private void correct(String change, UnaryOperator<NoteCorrections> correct) {
        bench.sources.document().ifPresent(document -> document.correctNotes(change, correct));
    }

    final void loop(PlayedNote note) {
        bench.transport.loop(new Span(note.startSeconds(), note.endSeconds()));
    }

    /** Returns the times of the selected note at the cursor, or else of the one that began last. */
    final Optional<Span> noteAtCursor() {
        return notes().at(cursorSeconds()).stream()
                .max(Comparator.comparing((PlayedNote note) -> selected.get().contains(note))
                        .thenComparingDouble(PlayedNote::startSeconds))
                .map(note -> new Span(note.startSeconds(), note.endSeconds()));
    }
}
