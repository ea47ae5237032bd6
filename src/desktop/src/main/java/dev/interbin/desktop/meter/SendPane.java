package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.MeterSettings;
import dev.interbin.synthesis.Preset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Chooses the test signal, its level and its word length. */
final class SendPane extends VBox {
    SendPane(MeterSettings settings, TestSignalPlayer sender, Messages messages) {
        ComboBox<Optional<Preset>> signal = Ui.choice(
                "Test signal",
                "It stops when the input is frozen",
                FXCollections.observableArrayList(Stream.concat(
                                Stream.of(Optional.<Preset>empty()),
                                Preset.TEST_SIGNALS.stream().map(Optional::of))
                        .toList()),
                choice -> choice.map(Preset::label).orElse(tr("Nothing")),
                sender.signal,
                sender.signal::get,
                sender.signal::set);
        NumberField level = new NumberField(
                "Peak level",
                "The level that the signal’s peaks reach",
                60,
                messages::fail,
                value -> sender.peakDbfs.set(NumberField.within(value, -140, 0, "the level")));
        Ui.watch(() -> level.show(sender.peakDbfs.get()), sender.peakDbfs);
        ComboBox<OptionalInt> depth = Ui.choice(
                "Output depth",
                "The word length of the output’s converter, at which the signal is dithered",
                FXCollections.observableArrayList(List.of(OptionalInt.empty(), OptionalInt.of(16), OptionalInt.of(24))),
                bits -> bits.isPresent() ? tr("{0} bit", bits.getAsInt()) : tr("As the system reports"),
                settings.outputBits,
                settings.outputBits::get,
                settings.outputBits::set);
        Label status = Ui.paragraph("");
        status.setId("send-status");
        Ui.watch(
                () -> status.setText(
                        sender.status.get().isEmpty()
                                ? tr("Turn loudspeakers and headphones down first.")
                                : sender.status.get()),
                sender.status);
        setPrefWidth(400);
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Ui.row(signal, Ui.caption(tr("at"), level), level, Ui.label("dBFS", "muted")),
                        Ui.row(Ui.caption("Output depth", depth), depth),
                        status);
    }
}
