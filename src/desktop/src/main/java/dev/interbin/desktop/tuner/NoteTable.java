package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.desktop.controls.FigureTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Throttle;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Vibrato;
import dev.interbin.plot.Digits;
import java.util.List;
import javafx.scene.control.Label;

/** A row for each note. Selecting one moves the cursor to it, and the cursor selects the one that it is in. */
final class NoteTable extends FigureTable<PlayedNote> {
    private static final double RENEWAL_MILLIS = 200;

    private final Settings settings;
    private final Sources sources;

    private final Tuner tuner;
    private final Label placeholder = Ui.paragraph("", "muted");
    private List<PlayedNote> listed = List.of();
    private boolean updating;

    NoteTable(Settings settings, Sources sources, Session session, Transport transport, Tuner tuner) {
        this.settings = settings;
        this.sources = sources;

        this.tuner = tuner;
        prepare("Notes", "Selecting a note moves the cursor to it, and Ctrl+C copies the selected rows.");

        setPlaceholder(placeholder);
        column(
                "Start s",
                "When the note begins",
                54,
                PlayedNote::startSeconds,
                note -> Digits.fixed(note.startSeconds(), 2));
        column("Length", "In seconds", 48, PlayedNote::seconds, note -> Digits.fixed(note.seconds(), 2));
        column(
                "Note",
                "The nearest note",
                38,
                PlayedNote::frequencyHz,
                note -> settings.style.get().name(nearest(note)));
        column(
                "Cents",
                "How far its centre lies above that",
                44,
                note -> Math.abs(nearest(note).cents()),
                note -> NoteText.cents(note, settings.style.get()));
        column("Hz", "Its centre, ± one standard deviation", 112, PlayedNote::frequencyHz, NoteText::frequency);
        column(
                "Vibrato",
                "Its rate, and how far it swings to each side",
                84,
                note -> note.vibrato().map(Vibrato::depthCents).orElse(0.0),
                NoteText::vibrato);
        column(
                "B",
                "A string’s inharmonicity coefficient, where its partials show one",
                56,
                note -> note.inharmonicity().orElse(0),
                NoteText::inharmonicity);
        Ui.watchWhileShown(
                this,
                new Throttle(transport, RENEWAL_MILLIS, this::fill),
                tuner.take(),
                tuner.busy(),
                session.seconds());
        settings.style.addListener((property, before, now) -> refresh());
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!updating && now != null) {
                transport.goTo(now.startSeconds() + now.seconds() / 2);
            }
        });
    }

    private Note nearest(PlayedNote note) {
        return settings.style.get().tuning().nearestNote(note.frequencyHz());
    }

    private void fill() {
        PitchCurve take = tuner.take().get();
        updating = true;
        placeholder.setText(tuner.busy().get() ? tr("Following the pitch…") : tr("No notes"));
        // A live note is listed once it has ended; until then the dial has it.
        List<PlayedNote> notes = sources.live().get().isPresent()
                ? take.notes().subList(0, take.firstNoteAfter(take.seconds(take.size() - 1)))
                : take.notes();
        if (!notes.equals(listed)) {
            listed = notes;
            fill(notes, sources.live().get().isPresent());
            if (sources.live().get().isPresent() && !notes.isEmpty()) {
                reveal(notes.size() - 1);
            }
        }
        int row = sources.live().get().isPresent()
                ? -1
                : take.noteAt(tuner.cursorSeconds()).map(getItems()::indexOf).orElse(-1);
        if (row < 0) {
            getSelectionModel().clearSelection();
        } else if (!getSelectionModel().isSelected(row)) {
            getSelectionModel().clearAndSelect(row);
            reveal(row);
        }
        updating = false;
    }

    /** Returns the selected rows, or all of them unless several are selected. */
    List<PlayedNote> chosen() {
        return getSelectionModel().getSelectedItems().size() > 1
                ? List.copyOf(getSelectionModel().getSelectedItems())
                : tuner.take().get().notes();
    }
}
