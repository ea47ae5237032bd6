package dev.interbin.desktop.tuner;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.pitch.LivePitchCurve;
import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.analysis.pitch.TunerReading;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PitchRange;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Polyphony;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The Tuner's model: the pitch curve and notes of the sound, and the reading at the cursor. */
public final class Tuner {
    static final String VIEW = "Tuner";

    /** During playback or capture, chords and beats are looked for only this often, because that is slow. */
    private static final double POLYPHONY_SECONDS = 0.15;

    public final AnalysisTask<PitchCurve> task;
    private final Workbench bench;
    private final BackgroundTask polyphonyTask;
    private final ReadOnlyObjectWrapper<Optional<TunerReading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Polyphony> polyphony = new ReadOnlyObjectWrapper<>(Polyphony.NONE);

    /** The time at which chords and beats were last looked for. */
    private double polyphonySeconds = Double.NaN;

    Tuner(Workbench bench) {
        this.bench = bench;
        ObservableValue<Boolean> visible = bench.isVisible(VIEW);
        polyphonyTask = bench.tasks.create("polyphony");
        task = new AnalysisTask<>(bench.tasks.create("pitch"), bench.selection, visible, this::start);
        task.restartOn(bench.selection.observe(now -> List.of(now.whole(), now.isLive())));
        task.reportFailuresTo(bench.messages);
        // During live sound the curve changes with every step of the cursor, so the cursor itself is ignored.
        Ui.onChange(
                () -> read(bench.selection
                        .get()
                        .filter(now -> visible.getValue() && task.result().get().isPresent())),
                task.result(),
                visible,
                bench.playback.playing(),
                bench.selection.observe(now -> now.isLive() ? 0 : now.cursorSeconds()));
    }

    private void start(UiSelection now) {
        if (now.isLive()) {
            task.runLive(now.whole(), Duration.ZERO, LivePitchCurve::new);
        } else if (now.recording().end() > 0) {
            task.run(now.whole(), (driver, soFar) -> PitchCurve.of(driver, PitchRange.DEFAULT, soFar));
        }
    }

    /** Updates the reading for a selection, or clears it if there is none. */
    private void read(Optional<UiSelection> selection) {
        boolean live = bench.selection.isLive();
        double seconds = live ? curve().seconds(curve().size()) : cursorSeconds();
        Optional<TunerReading> found =
                selection.flatMap(now -> live ? TunerReading.atEnd(curve()) : TunerReading.at(curve(), seconds));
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

    /** Returns the cursor's time, but no later than the curve's last point. */
    double cursorSeconds() {
        double end = bench.selection.source().map(Source::endSeconds).orElse(0.0);
        return Math.max(0, Math.min(end - Pitch.HOP_SECONDS, bench.selection.centreSeconds()));
    }

    /** Returns the curve as far as it is known. */
    public PitchCurve curve() {
        return task.result().get().orElse(PitchCurve.EMPTY);
    }

    public ReadOnlyObjectProperty<Optional<TunerReading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** Holds the chord or beat at the cursor. It arrives some milliseconds after the reading. */
    public ReadOnlyObjectProperty<Polyphony> polyphony() {
        return polyphony.getReadOnlyProperty();
    }

    void loop(PlayedNote note) {
        bench.transport.loop(new Span(note.startSeconds(), note.endSeconds()));
    }

    Optional<Span> noteAtCursor() {
        return curve().noteAt(cursorSeconds()).map(note -> new Span(note.startSeconds(), note.endSeconds()));
    }
}
