package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.OutputDepth;
import dev.interbin.audio.device.Player;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Plays a test signal while the input is live, for measuring whatever lies between the output and the input. */
final class TestSignalPlayer {
    final ObjectProperty<Optional<Preset>> signal = new SimpleObjectProperty<>(Optional.empty());

    /** The signal's peak level. It starts low, since loudspeakers may be connected. */
    final ObjectProperty<Double> peakDbfs = new SimpleObjectProperty<>(-20.0);

    /** Describes the word length that is being sent, and how it was determined. */
    final StringProperty status = new SimpleStringProperty("");

    private final Workbench bench;
    private final ObservableValue<Optional<Integer>> outputBits;
    private final BackgroundTask opener;
    private Optional<Player> player = Optional.empty();

    TestSignalPlayer(Workbench bench, ObservableValue<Optional<Integer>> outputBits) {
        this.bench = bench;
        this.outputBits = outputBits;
        this.opener = bench.tasks.create("test-signal");
        bench.tasks.onClose(this::stop);
        Ui.onChange(() -> signal.set(Optional.empty()), bench.sources.live());
        Ui.onChange(this::restart, signal, bench.settings.output, outputBits);
        Ui.onChange(() -> player.ifPresent(open -> open.setGain(gain())), peakDbfs);
        Ui.onChange(
                () -> player.filter(open -> !open.isRunning()).ifPresent(open -> {
                    signal.set(Optional.empty());
                    open.failure().ifPresent(bench.messages::fail);
                }),
                bench.selection.observe(UiSelection::cursorSeconds));
    }

    private double gain() {
        return Units.toAmplitude(peakDbfs.get() - Preset.TEST_PEAK_DBFS);
    }

    private void restart() {
        stop();
        bench.sources
                .live()
                .get()
                .ifPresent(input -> signal.get().ifPresent(preset -> start(preset, input.sampleRateHz())));
    }

    /** The signal has the input's sample rate, so that nothing in between has to resample it. */
    private void start(Preset preset, double rateHz) {
        String device = bench.settings.output.get();
        OptionalInt bits = outputBits.getValue().map(OptionalInt::of).orElse(OptionalInt.empty());
        opener.submit(
                listener -> {
                    if (preset.voices().stream().anyMatch(voice -> 2 * voice.frequencyHz() >= rateHz)) {
                        throw new Problem(
                                tr(preset.label()),
                                "the input’s sample rate is too low for this signal; choose a higher one");
                    }
                    return Player.openExact(
                            bench.sound, device, new Generator(preset.voices(), rateHz, Long.MAX_VALUE), bits);
                },
                opened -> {
                    player = Optional.of(opened);
                    opened.setGain(gain());
                    opened.play();
                    status.set(describe(opened.depth()));
                },
                failure -> {
                    signal.set(Optional.empty());
                    bench.messages.fail(failure);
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
    }
}
