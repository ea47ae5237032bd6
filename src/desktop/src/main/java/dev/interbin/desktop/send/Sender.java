package dev.interbin.desktop.send;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.Capture;
import dev.interbin.audio.device.OutputDepth;
import dev.interbin.audio.device.Player;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.Units;
import dev.interbin.synthesis.Preset;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Plays a test signal while the input is live, for measuring whatever lies between the output and the input. */
public final class Sender {
    /** The signal to play. It is reset when that ends or fails, or the input is frozen. */
    public final ObjectProperty<Optional<Stimulus>> signal = new SimpleObjectProperty<>(Optional.empty());

    /** The signal's peak level. It starts low, since loudspeakers may be connected. */
    public final ObjectProperty<Double> peakDbfs = new SimpleObjectProperty<>(-20.0);

    /** The frequency of a sine, and of a series of levels. */
    final ObjectProperty<Double> toneHz = new SimpleObjectProperty<>(1000.0);

    /** The sine at that frequency. It changes while it plays. */
    final ObjectProperty<Stimulus> sine = new SimpleObjectProperty<>(Stimulus.sine(toneHz.get()));

    /** Describes the word length that is being sent, and how it was determined. */
    final StringProperty status = new SimpleStringProperty("");

    private final ReadOnlyObjectWrapper<Optional<SentSignal>> sent = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Settings settings;
    private final Sources sources;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask opener;
    private Optional<Player> player = Optional.empty();

    public Sender(
            Settings settings,
            Sources sources,
            SelectionState selection,
            Messages messages,
            Tasks tasks,
            SoundSystem sound) {
        this.settings = settings;
        this.sources = sources;
        this.messages = messages;
        this.sound = sound;
        this.opener = tasks.create("test-signal");
        tasks.onClose(this::stop);
        Ui.onChange(
                () -> {
                    boolean plays = signal.get().equals(Optional.of(sine.get()));
                    sine.set(Stimulus.sine(toneHz.get()));
                    if (plays) {
                        signal.set(Optional.of(sine.get()));
                    }
                },
                toneHz);
        Ui.onChange(() -> signal.set(Optional.empty()), sources.live());
        Ui.onChange(this::restart, signal, peakDbfs, settings.output, settings.outputBits);
        Ui.onChange(
                () -> player.filter(open -> !open.isRunning()).ifPresent(open -> {
                    signal.set(Optional.empty());
                    open.failure().ifPresent(messages::fail);
                }),
                selection.observe(UiSelection::cursorSeconds));
    }

    /** Holds the signal that is playing, with when it began. */
    public ReadOnlyObjectProperty<Optional<SentSignal>> sent() {
        return sent.getReadOnlyProperty();
    }

    private void restart() {
        stop();
        sources.live().get().ifPresent(input -> signal.get().ifPresent(stimulus -> start(stimulus, input)));
    }

    /** The signal has the input's sample rate, so that nothing in between has to resample it. */
    private void start(Stimulus stimulus, Capture input) {
        String device = settings.output.get();
        OptionalInt bits = settings.outputBits.get().map(OptionalInt::of).orElse(OptionalInt.empty());
        double gain = Units.toAmplitude(peakDbfs.get() - Preset.TEST_PEAK_DBFS);
        opener.submit(
                listener -> {
                    if (2 * stimulus.highestHz() >= input.sampleRateHz()) {
                        throw new Problem(
                                tr(stimulus.label()),
                                "the input’s sample rate is too low for this signal; choose a higher one");
                    }
                    return Player.openExact(sound, device, stimulus.sound().apply(input.sampleRateHz()), bits);
                },
                opened -> {
                    player = Optional.of(opened);
                    SentSignal started = new SentSignal(input, stimulus.label(), opened.source(), input.end(), gain);
                    opened.setGain(gain);
                    opened.play();
                    status.set(describe(opened.depth()));
                    sent.set(Optional.of(started));
                },
                failure -> {
                    signal.set(Optional.empty());
                    messages.fail(failure);
                });
    }

    private static String describe(OutputDepth depth) {
        return switch (depth.basis()) {
            case KNOWN -> tr("Sending {0} bit with dither.", depth.bits());
            case LIMITED_BY_JAVA ->
                tr(
                        "Sending {0} bit with dither. Java cannot open this output at more, as always on Windows, so noise and distortion below −93 dBFS cannot be measured.",
                        depth.bits());
            case ASSUMED ->
                tr(
                        "Sending {0} bit with dither. The system does not tell the output’s depth: if it is 16 bit, choose that, or the rounding will show as distortion.",
                        depth.bits());
        };
    }

    private void stop() {
        status.set("");
        opener.cancel();
        player.ifPresent(Player::close);
        player = Optional.empty();
        sent.set(Optional.empty());
    }
}
