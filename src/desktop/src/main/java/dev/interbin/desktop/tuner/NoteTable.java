package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.NoteAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Throttle;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.PlotStyle;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;

/** One row for each note. The table and the piano roll share their selection, and selecting a row moves the cursor to its note. With nothing selected, the table scrolls with the cursor. */
final class NoteTable extends NumberTable<PlayedNote> {
    private static final double UPDATE_MILLIS = 200;

    private final Workbench bench;
    private final NoteModel model;
    private final Table<PlayedNote> schema;
    private List<PlayedNote> listed = List.of();

    /** The notes at the cursor when the table last scrolled to them. */
    private List<PlayedNote> followed = List.of();

    NoteTable(Workbench bench, NoteModel model) {
        super(
                "Notes",
                "Selecting a note moves the cursor to it. Ctrl+C copies all notes, or the selected ones if there are several.");
        this.bench = bench;
        this.model = model;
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
                note -> NoteText.name(note, style.getValue()));
        column(
                        schema.column("cents"),
                        "Cents",
                        "How far its mean pitch lies above the nearest note",
                        50,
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
                "Vibrato, flags",
                "The vibrato’s rate and its depth to each side, or why the pitch is uncertain. A note with shared partials, such as an upper octave, has none of its own to be measured by",
                100,
                NoteText::remark);
        if (model.findsChords) {
            levelColumn(schema.column("level_dbfs"), unit -> unit, "Its highest level", 50, style);
        } else {
            column(
                    schema.column("inharmonicity"),
                    "Stiffness",
                    "A string’s inharmonicity coefficient B, where its partials show one",
                    72,
                    NoteText::inharmonicity);
        }
        Ui.nowAndOnChangeWhileShown(
                this,
                new Throttle(bench.transport, UPDATE_MILLIS, () -> unlessUpdating(this::fill)),
                model.shown(),
                model.task.busy(),
                model.sounding(),
                model.selected);
        Ui.onChange(this::refresh, style);
        onDoubleClick(model::loop);
        getSelectionModel().getSelectedItems().addListener((ListChangeListener<PlayedNote>) change ->
                unlessUpdating(() -> {
                    List<PlayedNote> chosen = selectedRows();
                    if (!chosen.isEmpty()) {
                        PlayedNote focused = getSelectionModel().getSelectedItem();
                        model.select(chosen, chosen.contains(focused) ? focused : chosen.get(0));
                    }
                }));
    }

    private void fill() {
        boolean live = bench.selection.isLive();
        setEmptyText(model.task.busy().get() ? tr("Finding the notes…") : tr("No notes"));
        // A live note is listed once it has ended; until then the dial shows it.
        List<PlayedNote> all = model.notes().all();
        double ended = model.cursorSeconds() - 0.2;
        List<PlayedNote> notes =
                live ? all.stream().filter(note -> note.endSeconds() < ended).toList() : all;
        if (!notes.equals(listed)) {
            listed = notes;
            fill(notes, live);
            // The table can scroll to the new rows only after a layout.
            layout();
            if (live && !notes.isEmpty()) {
                reveal(notes.size() - 1);
            }
        }
        showSelection(model.selected.get()::contains);
        List<PlayedNote> here = live ? List.of() : model.notes().at(model.cursorSeconds());
        if (model.selected.get().isEmpty() && !here.equals(followed)) {
            here.stream()
                    .mapToInt(getItems()::indexOf)
                    .filter(row -> row >= 0)
                    .sorted()
                    .forEach(this::reveal);
        }
        followed = here;
    }

    /** Returns the selected rows if there are several, and otherwise all, since the cursor selects one by itself. */
    @Override
    public TableRows<PlayedNote> rowsToCopy() {
        return new TableRows<>(
                schema,
                selectedRows().size() > 1 ? selectedRows() : model.notes().all());
    }
}
