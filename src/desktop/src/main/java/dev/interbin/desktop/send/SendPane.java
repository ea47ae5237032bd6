package dev.interbin.desktop.send;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Chooses the test signal, its level and its word length. */
public final class SendPane extends VBox {
    public SendPane(Settings settings, Sender player, Messages messages) {
        Node signal = Ui.choice(
                "Test signal",
                "The signal to play. It stops when the input is frozen",
                Ui.orNone(Stimulus.PRESETS),
                choice -> choice.map(Stimulus::label).orElse(tr("Nothing")),
                player.signal);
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
                        Ui.row(Ui.caption("Output depth", depth), depth),
                        status);
    }
}
