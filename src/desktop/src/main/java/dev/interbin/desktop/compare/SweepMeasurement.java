package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Reference;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleArray;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.send.SentSignal;
import dev.interbin.desktop.send.Stimulus;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.engine.compare.LogSweep;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** Goes live, plays a sweep, freezes the input once that has been heard, and makes the sweep the reference of that range. */
public final class SweepMeasurement {
    static final List<LogSweep> SWEEPS = List.of(new LogSweep(2, 1), new LogSweep(6, 2), new LogSweep(15, 8));

    /** The devices' latency is taken to be less than this. */
    private static final double LATENCY_SECONDS = 0.7;

    public final ObjectProperty<LogSweep> sweep = new SimpleObjectProperty<>(SWEEPS.get(1));
    private final Workbench bench;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private Optional<Stimulus> playing = Optional.empty();
    private Optional<SentSignal> sent = Optional.empty();

    SweepMeasurement(Workbench bench) {
        this.bench = bench;
        Ui.onChange(
                () -> sent = bench.sender
                        .sent()
                        .get()
                        .filter(now -> bench.sender.signal.get().equals(playing))
                        .or(() -> sent),
                bench.sender.sent());
        Ui.onChange(this::follow, bench.selection.observe(now -> List.of(now.cursorSeconds(), now.isLive())));
    }

    /** Is below 1 while a sweep is being measured. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public void start() {
        if (bench.takes.recording().getValue()) {
            bench.messages.fail(new InvalidEntry(tr("stop the recording before you measure")));
        } else if (bench.selection.isLive()) {
            send();
        } else if (bench.selection
                .get()
                .flatMap(UiSelection::reference)
                .flatMap(Reference::other)
                .filter(SentSignal.class::isInstance)
                .isPresent()) {
            // The frozen sound is the last measurement, which the user means to replace.
            bench.sources.listenThen(capture -> send());
        } else {
            bench.sources.confirmDiscardThen(Source.Kind.MICROPHONE, () -> bench.sources.listenThen(capture -> send()));
        }
    }

    private void send() {
        if (!ResponseModel.hasReferenceChannel(bench)) {
            bench.selection.setReference(Optional.empty());
        }
        sent = Optional.empty();
        playing = Optional.of(Stimulus.of(sweep.get()));
        progress.set(0);
        bench.sender.signal.set(playing);
    }

    private void follow() {
        if (playing.isEmpty()) {
            return;
        }
        double done = sent.map(signal -> (signal.endSeconds() - signal.startSeconds())
                        / (signal.signal().endSeconds() + LATENCY_SECONDS))
                .orElse(0.0);
        // The output ends by itself shortly before the input has heard it all. Any earlier, it failed or was stopped.
        boolean wasStopped =
                !bench.selection.isLive() || (!bench.sender.signal.get().equals(playing) && done < 0.7);
        progress.set(wasStopped ? 1 : Math.min(1, done));
        if (progress.get() == 1) {
            playing = Optional.empty();
            sent.filter(signal -> !wasStopped).ifPresent(this::finish);
        }
    }

    private void finish(SentSignal signal) {
        bench.sources.freeze();
        bench.selection.setRange(Optional.of(new Span(signal.startSeconds(), signal.endSeconds())));
        if (!ResponseModel.hasReferenceChannel(bench)) {
            bench.selection.setReference(Optional.of(new Reference(Optional.of(signal), ChannelChoice.MIX, true)));
        }
    }

    /** Returns the sweep as a file would hold it: at the chosen level, and at the sound's rate if that is an audio rate. */
    Recording asSound() {
        double rateHz = bench.selection
                .get()
                .map(now -> now.recording().sampleRateHz())
                .filter(hz -> hz >= 44_100 && hz <= 192_000)
                .orElse(48_000.0);
        return new SampleArray(
                "Sweep", rateHz, sweep.get().samples(rateHz, Units.toAmplitude(bench.sender.peakDbfs.get())));
    }
}
