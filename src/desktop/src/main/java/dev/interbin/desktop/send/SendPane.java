package dev.interbin.desktop.send;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Chooses the test signal, its level and its word length. */
public final class SendPane extends VBox {
    public SendPane(Settings settings, Sender player, SignalMeasurement measurement, Messages messages) {
        Node signal = Ui.choice(
                "Test signal",
                "The signal to play. It stops when the input is frozen",
                Ui.orNone(Stream.concat(Stream.of(player.sine.get()), Stimulus.PRESETS.stream())
                        .map(Stimulus::label)
                        .toList()),
                choice -> choice.orElse(tr("Nothing")),
                new DerivedProperty<>(
                        () -> player.signal.get().map(Stimulus::label),
                        choice ->
                                player.signal.set(Stream.concat(Stream.of(player.sine.get()), Stimulus.PRESETS.stream())
                                        .filter(each -> choice.equals(Optional.of(each.label())))
                                        .findFirst()),
                        player.signal));
        NumberField hz = new NumberField(
                        "Sine frequency",
                        "The frequency of the sine, and of the level steps",
                        76,
                        player.toneHz,
                        messages::fail)
                .limit(1, Recording.MAX_RATE_HZ / 2.0);
        Consumer<Supplier<Stimulus>> run = series -> {
            if (hz.commit()) {
                Dialogs.close(getScene().getWindow(), () -> measurement.start(series.get(), () -> {}, heard -> {}));
            }
        };
        Node series = Ui.row(
                Ui.button(
                        "Step the frequency",
                        Feather.PLAY,
                        "Play the third octaves from 20 Hz to 20 kHz, and plot the distortion of each. It takes 38 s",
                        () -> run.accept(() -> Stimulus.FREQUENCY_STEPS)),
                Ui.button(
                        "Step the level",
                        Feather.PLAY,
                        "Raise the sine by 60 dB to the chosen level, and plot the distortion of each step. It takes 16 s",
                        () -> run.accept(() -> Stimulus.levelSteps(player.toneHz.get()))));
        Node level = new NumberField(
                        "Peak level", "The level that the signal’s peaks reach", 60, player.peakDbfs, messages::fail)
                .limit(-140, 0);
        Node depth = Ui.choice(
                "Output depth",
                "The word length of the output’s converter, at which the signal is dithered",
                Ui.orNone(List.of(16, 24)),
                bits -> bits.map(count -> tr("{0} bit", count)).orElse(tr("As the system reports")),
                settings.outputBits);
        Label status = Ui.paragraph("");
        status.setId("send-status");
        Ui.nowAndOnChange(
                () -> status.setText(
                        player.status.get().isEmpty()
                                ? tr("Turn loudspeakers and headphones down first.")
                                : player.status.get()),
                player.status);
        setPrefWidth(400);
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Ui.row(signal, Ui.caption(tr("at"), level), level, Ui.label("dBFS", "muted")),
                        Ui.row(Ui.caption("Sine frequency", hz), hz, Ui.label("Hz", "muted")),
                        series,
                        Ui.row(Ui.caption("Output depth", depth), depth),
                        status);
    }
}
