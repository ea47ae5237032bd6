package dev.interbin.desktop.tuner;

import dev.interbin.analysis.pitch.LiveChords;
import dev.interbin.analysis.pitch.Transcription;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The model of the Tuner's mode for chords: all notes of the sound, and those at the cursor. */
public final class ChordTuner extends NoteModel {
    static final String VIEW = "Chords";

    /** Each update decodes the last seconds again, which takes too long for every screen refresh. */
    private static final Duration LIVE_INTERVAL = Duration.ofMillis(60);

    private final ObjectProperty<List<PlayedNote>> sounding = new SimpleObjectProperty<>(List.of());

    ChordTuner(Workbench bench) {
        super(bench, VIEW, true);
        Ui.onChange(
                () -> sounding.set(
                        bench.selection.isLive()
                                ? shown().get().soundingNow()
                                : notes().at(cursorSeconds()).stream()
                                        .sorted(Comparator.comparingDouble(PlayedNote::frequencyHz))
                                        .toList()),
                shown(),
                bench.selection.observe(UiSelection::cursorSeconds));
    }

    @Override
    void start(UiSelection now) {
        if (now.isLive()) {
            task.runLive(now.whole(), LIVE_INTERVAL, LiveChords::new);
        } else if (now.recording().end() > 0) {
            task.run(now.whole(), (driver, soFar) -> Transcription.ofChords(driver, PitchRange.DEFAULT, soFar));
        }
    }

    @Override
    ObservableValue<List<PlayedNote>> sounding() {
        return sounding;
    }
}
