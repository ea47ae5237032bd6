package dev.interbin.desktop.send;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;

/** Goes live, plays a signal once, and when that has been heard freezes the input and marks the range. */
public final class SignalMeasurement {
    /** The devices' latency is taken to be less than this. */
    private static final double LATENCY_SECONDS = 0.7;

    private final Sources sources;
    private final SelectionState selection;
    private final Sender sender;
    private final Messages messages;
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private Optional<Stimulus> playing = Optional.empty();
    private Optional<SentSignal> sent = Optional.empty();
    private Consumer<SentSignal> whenHeard = signal -> {};

    public SignalMeasurement(Sources sources, SelectionState selection, Sender sender, Messages messages) {
        this.sources = sources;
        this.selection = selection;
        this.sender = sender;
        this.messages = messages;
        Ui.onChange(
                () -> sent = sender.sent()
                        .get()
                        .filter(now -> sender.signal.get().equals(playing))
                        .or(() -> sent),
                sender.sent());
        Ui.onChange(this::follow, selection.observe(now -> List.of(now.cursorSeconds(), now.isLive())));
    }

    /** Is below 1 while a signal is being measured. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Starts a measurement. {@code starting} runs once the input is live, and {@code heard} once it is frozen again. */
    public void start(Stimulus stimulus, Runnable starting, Consumer<SentSignal> heard) {
        Runnable send = () -> {
            starting.run();
            whenHeard = heard;
            sent = Optional.empty();
            playing = Optional.of(stimulus);
            progress.set(0);
            sender.signal.set(playing);
        };
        if (sources.isRecording.get()) {
            messages.fail(new InvalidEntry(tr("stop the recording before you measure")));
        } else if (selection.isLive()) {
            send.run();
        } else if (sent.isPresent()
                && sent.map(SentSignal::base).equals(selection.get().map(UiSelection::recording))) {
            // The frozen sound is the last measurement, which the user means to replace.
            sources.listenThen(capture -> send.run());
        } else {
            sources.confirmDiscardThen(Source.Kind.MICROPHONE, () -> sources.listenThen(capture -> send.run()));
        }
    }

    private void follow() {
        if (playing.isEmpty()) {
            return;
        }
        double done = sent.map(signal -> (signal.endSeconds() - signal.startSeconds())
                        / (signal.signal().endSeconds() + LATENCY_SECONDS))
                .orElse(0.0);
        // Playback normally ends just before the input has received it all. If it ends much earlier, it failed or was
        // stopped.
        boolean wasStopped = !selection.isLive() || (!sender.signal.get().equals(playing) && done < 0.7);
        progress.set(wasStopped ? 1 : Math.min(1, done));
        if (progress.get() == 1) {
            playing = Optional.empty();
            sent = sent.filter(signal -> !wasStopped);
            sent.ifPresent(this::finish);
        }
    }

    private void finish(SentSignal signal) {
        sources.freeze();
        selection.setRange(Optional.of(new Span(signal.startSeconds(), signal.endSeconds())));
        whenHeard.accept(signal);
    }
}
