package dev.interbin.desktop.tuner;

import dev.interbin.analysis.pitch.LivePitchCurve;
import dev.interbin.analysis.pitch.Transcription;
import dev.interbin.analysis.pitch.TunerReading;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Polyphony;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The model of the Tuner's mode for one voice: its pitch curve and notes, and the reading at the cursor. */
public final class Tuner extends NoteModel {
    static final String VIEW = "Tuner";

    /** During playback or capture, chords and beats are looked for only this often, because that is slow. */
    private static final double POLYPHONY_SECONDS = 0.15;

    private final BackgroundTask polyphonyTask;
    private final ReadOnlyObjectWrapper<Optional<TunerReading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Polyphony> polyphony = new ReadOnlyObjectWrapper<>(Polyphony.NONE);

    /** The time at which chords and beats were last looked for. */
    private double polyphonySeconds = Double.NaN;

    Tuner(Workbench bench) {
        super(bench, VIEW, false);
        polyphonyTask = bench.tasks.create("polyphony");
        // During live sound the curve changes with every step of the cursor, so the cursor itself is ignored.
        Ui.onChange(
                () -> read(bench.selection
                        .get()
                        .filter(now -> visible.getValue() && task.result().get().isPresent())),
                shown(),
                visible,
                bench.playback.playing(),
                bench.selection.observe(now -> now.isLive() ? 0 : now.cursorSeconds()));
    }

    @Override
    void start(UiSelection now) {
        if (now.isLive()) {
            task.runLive(now.whole(), Duration.ZERO, LivePitchCurve::new);
        } else if (now.recording().end() > 0) {
            task.run(now.whole(), (driver, soFar) -> Transcription.ofVoice(driver, PitchRange.DEFAULT, soFar));
        }
    }

    /** Updates the reading for a selection, or clears it if there is none. */
    private void read(Optional<UiSelection> selection) {
        boolean live = bench.selection.isLive();
        Transcription voice = shown().get();
        double seconds = live ? voice.curve().seconds(voice.curve().size()) : cursorSeconds();
        Optional<TunerReading> found =
                selection.flatMap(now -> live ? TunerReading.atEnd(voice) : TunerReading.at(voice, seconds));
        if (selection.isEmpty() || Math.abs(seconds - polyphonySeconds) > Polyphony.CHORD_SECONDS) {
            polyphonyTask.cancel();
            polyphonySeconds = Double.NaN;
            polyphony.set(Polyphony.NONE);
        }
        boolean moving = live || bench.playback.playing().get();
        boolean upToDate = moving
                ? Math.abs(seconds - polyphonySeconds) < POLYPHONY_SECONDS
                : seconds == polyphonySeconds && found.equals(reading.get());
        reading.set(found);
        selection.filter(now -> !upToDate).ifPresent(now -> {
            polyphonySeconds = seconds;
            polyphonyTask.submit(
                    listener -> TunerReading.polyphony(now.recording(), now.channel(), seconds, found), polyphony::set);
        });
    }

    @Override
    ObservableValue<List<PlayedNote>> sounding() {
        return reading.map(now -> now.stream()
                .map(TunerReading::note)
                .filter(note -> !note.flags().contains(NoteFlag.POLYPHONIC))
                .toList());
    }

    public ReadOnlyObjectProperty<Optional<TunerReading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** Holds the chord or beat at the cursor. It arrives some milliseconds after the reading. */
    public ReadOnlyObjectProperty<Polyphony> polyphony() {
        return polyphony.getReadOnlyProperty();
    }
}
