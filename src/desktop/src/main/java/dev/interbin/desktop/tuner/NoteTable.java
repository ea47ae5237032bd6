package dev.interbin.desktop.tuner;

import dev.interbin.desktop.controls.Columns;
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
import dev.interbin.runs.pitch.Take;
import java.util.HashSet;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;

/** A row for each note. Selecting one moves the cursor to it, and the cursor selects the one that it is in. */
final class NoteTable extends TableView<PlayedNote> {
    private static final double RENEWAL_MILLIS = 200;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Tuner tuner;
    private final Label placeholder = Ui.paragraph("", "muted");
    private boolean updating;

    NoteTable(Settings settings, Sources sources, Session session, Transport transport, Tuner tuner) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.tuner = tuner;
        Ui.identify(this, "Notes", "Selecting a note moves the cursor to it, and Ctrl+C copies the selected rows.");
        Columns.style(this);
        setPlaceholder(placeholder);
        Columns.add(
                this,
                "Start s",
                "When the note begins",
                54,
                PlayedNote::startSeconds,
                note -> Digits.fixed(note.startSeconds(), 2));
        Columns.add(this, "Length", "In seconds", 48, PlayedNote::seconds, note -> Digits.fixed(note.seconds(), 2));
        Columns.add(
                this,
                "Note",
                "The nearest note",
                38,
                PlayedNote::frequencyHz,
                note -> settings.look.get().name(nearest(note)));
        Columns.add(
                this,
                "Cents",
                "How far its centre lies above that",
                44,
                note -> Math.abs(nearest(note).cents()),
                note -> NoteText.cents(note, settings.look.get()));
        Columns.add(
                this, "Hz", "Its centre, ± one standard deviation", 112, PlayedNote::frequencyHz, NoteText::frequency);
        Columns.add(
                this,
                "Vibrato",
                "Its rate, and how far it swings to each side",
                84,
                note -> note.vibrato().map(Vibrato::depthCents).orElse(0.0),
                NoteText::vibrato);
        Columns.add(
                this,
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
        settings.look.addListener((property, before, now) -> refresh());
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!updating && now != null) {
                transport.goTo(now.startSeconds() + now.seconds() / 2);
            }
        });
    }

    private Note nearest(PlayedNote note) {
        return settings.look.get().tuning().nearestNote(note.frequencyHz());
    }

    private void fill() {
        Take take = tuner.take().get();
        updating = true;
        placeholder.setText(tuner.busy().get() ? "Following the pitch…" : "No notes");
        if (getItems().size() != take.notes().size() || !new HashSet<>(getItems()).containsAll(take.notes())) {
            Columns.fill(this, take.notes());
        }
        int row = sources.live().get().isPresent()
                ? -1
                : take.noteAt(session.centreSeconds()).map(getItems()::indexOf).orElse(-1);
        if (row < 0) {
            getSelectionModel().clearSelection();
        } else if (!getSelectionModel().isSelected(row)) {
            getSelectionModel().clearAndSelect(row);
            Columns.reveal(this, row);
        }
        if (sources.live().get().isPresent() && !getItems().isEmpty()) {
            Columns.reveal(this, getItems().size() - 1);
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
