package dev.interbin.desktop.compare;

import dev.interbin.desktop.controls.Ui;
import java.util.List;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SegmentedButton;

/** The buttons and the keys that switch playback between the sound, the reference and the residual. */
final class HearButtons {
    private HearButtons() {}

    /** Returns the buttons. The keys work while these are in the window. */
    static Node of(DifferenceModel model) {
        SegmentedButton heard = Ui.buttonGroup(
                List.of(DifferenceModel.Heard.values()),
                choice -> switch (choice) {
                    case SOUND -> Ui.named(new ToggleButton("Sound"), "Hear the sound", "Play the sound itself");
                    case REFERENCE ->
                        Ui.named(
                                new ToggleButton("Reference"),
                                "Hear the reference",
                                "Play the reference at the same position and level. A switches between the two");
                    case RESIDUAL ->
                        Ui.named(
                                new ToggleButton("Residual"),
                                "Hear the difference",
                                "Play the sound minus the aligned reference (Shift+A)");
                },
                model.heard);
        Ui.nowAndOnChange(
                () -> Stream.of(DifferenceModel.Heard.values())
                        .forEach(choice -> heard.getButtons()
                                .get(List.of(DifferenceModel.Heard.values()).indexOf(choice))
                                .setDisable(!model.canHear(choice))),
                model.task.result());
        // The key is pressed while listening, when the focus may be on the timeline or on any button.
        EventHandler<KeyEvent> keys = event -> {
            if (event.getCode() == KeyCode.A
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && !(event.getTarget() instanceof TextInputControl)) {
                model.toggle(event.isShiftDown());
            }
        };
        heard.sceneProperty().addListener((property, before, now) -> {
            if (before != null) {
                before.removeEventHandler(KeyEvent.KEY_PRESSED, keys);
            }
            if (now != null) {
                now.addEventHandler(KeyEvent.KEY_PRESSED, keys);
            }
        });
        return heard;
    }
}
