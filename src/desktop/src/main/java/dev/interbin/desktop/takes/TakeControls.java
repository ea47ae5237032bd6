package dev.interbin.desktop.takes;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.Ui;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls for recording. */
public final class TakeControls {
    private TakeControls() {}

    /** Returns the Record button. While recording it is red. */
    public static Button recordButton(Takes takes, Command record) {
        Button button = record.button(
                "Record", Feather.CIRCLE, "Record the microphone to a file, for as long as the disk lasts; or stop");
        button.getStyleClass().add("record");
        Ui.nowAndOnChange(
                () -> {
                    boolean on = takes.recording().getValue();
                    button.setText(on ? tr("Stop recording") : tr("Record"));
                    button.setAccessibleText(button.getText());
                    button.pseudoClassStateChanged(Styles.STATE_DANGER, on);
                    ((FontIcon) button.getGraphic()).setIconCode(on ? Feather.SQUARE : Feather.CIRCLE);
                },
                takes.recording());
        return button;
    }

    /** Returns the length of the running take, which is updated whenever {@code clock} changes. */
    public static Label length(Takes takes, ObservableValue<?> clock) {
        Label label = Ui.label("", "heading", "danger");
        label.setMinWidth(Region.USE_PREF_SIZE);
        Ui.nowAndOnChange(
                () -> {
                    long seconds = (long) takes.seconds();
                    label.setText(
                            takes.recording().getValue()
                                    ? tr(
                                            "Recording {0}",
                                            String.format(
                                                    Locale.ROOT,
                                                    "%d:%02d:%02d",
                                                    seconds / 3600,
                                                    seconds / 60 % 60,
                                                    seconds % 60))
                                    : "");
                },
                takes.recording(),
                clock);
        return label;
    }
}
