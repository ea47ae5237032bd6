package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Throttle;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.PlotStyle;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;

/** One row for each note. Selecting a row moves the cursor to its note, and moving the cursor selects the row. */
final class NoteTable extends NumberTable<PlayedNote> {
    private static final double UPDATE_MILLIS = 200;

    private final Workbench bench;
    private final Tuner tuner;
    private final Table<PlayedNote> schema;
    private List<PlayedNote> listed = List.of();

    NoteTable(Workbench bench, Tuner tuner) {
        super(
                "Notes",
                "Selecting a note moves the cursor to it. Ctrl+C copies all notes, or the selected ones if there are several.");
        this.bench = bench;
        this.tuner = tuner;
        ObservableValue<PlotStyle> style = bench.settings.style;
        DoubleFunction<Note> nearest = hz -> style.getValue().tuning().nearestNote(hz);
        schema = NoteAnalysis.table(nearest);
        column(schema.column("start_s"), "Start s", "When the note begins", 54, 2);
        column(Column.fixed("length_s", 2, PlayedNote::seconds), "Length", "In seconds", 48, 2);
        column(
                schema.column("frequency_hz"),
                "Note",
                "The nearest note",
                38,
                note -> style.getValue().name(nearest.apply(note.frequencyHz())));
        column(
                        schema.column("cents"),
                        "Cents",
                        "How far its mean pitch lies above the nearest note",
                        44,
                        note -> NoteText.cents(note, style.getValue()))
                .setComparator(Comparator.comparingDouble(
                        note -> Math.abs(nearest.apply(note.frequencyHz()).cents())));
        column(
                schema.column("frequency_hz"),
                "Hz",
                "Its mean frequency, ± one standard deviation",
                112,
                NoteText::frequency);
        column(
                schema.column("vibrato_cents"),
                "Vibrato",
                "The vibrato’s rate, and its depth to each side",
                84,
                NoteText::vibrato);
        column(
                schema.column("inharmonicity"),
                "B",
                "A string’s inharmonicity coefficient, where its partials show one",
                56,
                NoteText::inharmonicity);
        Ui.nowAndOnChangeWhileShown(
                this,
                new Throttle(bench.transport, UPDATE_MILLIS, () -> unlessUpdating(this::fill)),
                tuner.task.result(),
                tuner.task.busy(),
                bench.selection.observe(UiSelection::cursorSeconds));
        Ui.onChange(this::refresh, style);
        onDoubleClick(tuner::loop);
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                unlessUpdating(() -> bench.transport.goTo(now.startSeconds() + now.seconds() / 2));
            }
        });
    }

    private void fill() {
        PitchCurve curve = tuner.curve();
        boolean live = bench.selection.isLive();
        setEmptyText(tuner.task.busy().get() ? tr("Following the pitch…") : tr("No notes"));
        // A live note is listed once it has ended; until then the dial shows it.
        List<PlayedNote> notes =
                live ? curve.notes().subList(0, curve.firstNoteAfter(curve.seconds(curve.size() - 1))) : curve.notes();
        if (!notes.equals(listed)) {
            listed = notes;
            fill(notes, live);
            if (live && !notes.isEmpty()) {
                reveal(notes.size() - 1);
            }
        }
        int row = live
                ? -1
                : curve.noteAt(tuner.cursorSeconds()).map(getItems()::indexOf).orElse(-1);
        if (row < 0) {
            getSelectionModel().clearSelection();
        } else if (!getSelectionModel().isSelected(row)) {
            getSelectionModel().clearAndSelect(row);
            reveal(row);
        }
    }

    /** Returns the selected rows if there are several, and otherwise all, since the cursor selects one by itself. */
    @Override
    public TableRows<PlayedNote> rowsToCopy() {
        List<PlayedNote> chosen = getSelectionModel().getSelectedItems();
        return new TableRows<>(
                schema, chosen.size() > 1 ? chosen : tuner.curve().notes());
    }
}
