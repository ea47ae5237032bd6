package dev.interbin.desktop.note;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.partials.NoteReading;
import dev.interbin.analysis.partials.PartialsAnalysis;
import dev.interbin.analysis.partials.TapListener;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.partials.WholeNote;
import dev.interbin.engine.tracks.PartialTrack;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The partials of the range, the whole file or the last tap, and which of them is selected. */
public final class WholeNoteModel {
    static final String VIEW = "Whole note";

    private static final Duration LIVE_INTERVAL = Duration.ofMillis(100);

    public final AnalysisTask<NoteReading> task;

    /** The index of the selected partial, or −1. */
    public final ObjectProperty<Integer> selected = new SimpleObjectProperty<>(-1);

    /** Whether live taps are averaged. */
    public final BooleanProperty averages = new SimpleBooleanProperty();

    private final Workbench bench;
    private List<PartialTrack> tracks = List.of();

    WholeNoteModel(Workbench bench) {
        this.bench = bench;
        ObservableValue<Boolean> visible = bench.isVisible(VIEW);
        task = new AnalysisTask<>(bench.tasks.create("partials"), bench.selection, visible, this::start);
        task.restartOn(bench.selection.observe(UiSelection::inRange), averages);
        Ui.onChange(() -> selected.set(-1), task.result());
        Ui.onChange(
                () -> {
                    bench.playback.withdrawTracks(tracks);
                    tracks = task.result()
                            .get()
                            .filter(reading -> visible.getValue())
                            .map(NoteReading::tracks)
                            .orElse(List.of());
                    if (!tracks.isEmpty()) {
                        bench.playback.selectPartials(tracks);
                    }
                },
                task.result(),
                visible);
    }

    private void start(UiSelection now) {
        boolean averaging = averages.get();
        if (now.isLive()) {
            task.runLive(now.whole(), LIVE_INTERVAL, driver -> new TapListener(driver, averaging));
        } else {
            task.run(now.inRange(), (driver, soFar) -> NoteReading.of(driver));
        }
    }

    /** Shows the partials of a span. Without one it shows those of the range, or of the whole sound if the cursor has left the range. */
    public static void show(Workbench bench, Optional<Span> span) {
        span.ifPresent(note -> {
            bench.transport.freeze();
            bench.selection.setRange(span.filter(same -> !bench.selection.isLive()));
        });
        double cursor = bench.selection.centreSeconds();
        if (span.isEmpty()
                && bench.selection
                        .get()
                        .flatMap(UiSelection::range)
                        .filter(range -> cursor < range.fromSeconds() || cursor > range.toSeconds())
                        .isPresent()) {
            bench.selection.setRange(Optional.empty());
        }
        bench.settings.view.set(VIEW);
    }

    public Optional<WholeNote> note() {
        return task.result().get().map(NoteReading::note);
    }

    List<PartialsAnalysis.Row> rows() {
        return note().map(PartialsAnalysis::rowsOf).orElse(List.of());
    }

    /** Of several notes, makes the one at the cursor the range. */
    void chooseNoteAtCursor() {
        note().ifPresent(note -> {
            List<Double> starts = note.noteStarts();
            int index = (int) Math.max(
                    0,
                    starts.stream()
                                    .filter(start -> start <= bench.selection.centreSeconds())
                                    .count()
                            - 1);
            show(
                    bench,
                    Optional.of(new Span(
                            starts.get(index), index + 1 < starts.size() ? starts.get(index + 1) : note.endSeconds())));
        });
    }

    boolean canBeHeard() {
        return !tracks.isEmpty() && !bench.selection.isLive();
    }

    /** Plays the table's partials, or the sound without them, from the note's start. */
    void hear(Playback.Part part) {
        bench.playback.part.set(part);
        note().ifPresent(note -> bench.selection.moveTo(Math.max(0, note.startSeconds() - 0.05)));
        bench.playback.start();
    }
}
