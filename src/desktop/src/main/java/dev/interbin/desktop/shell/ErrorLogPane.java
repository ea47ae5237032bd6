package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.DefectLog;
import dev.interbin.desktop.messages.Messages;
import java.io.IOException;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows the log of internal errors, to be copied into a report. */
final class ErrorLogPane extends VBox {
    ErrorLogPane(DefectLog log) {
        getStyleClass().add("form");
        TextArea text = Ui.named(new TextArea(), "Error log", "The internal errors, newest last");
        text.setEditable(false);
        text.setPrefSize(760, 420);

        try {
            String kept = log.text();
            text.appendText(kept.isEmpty() ? tr("No internal error has occurred.") : kept);
        } catch (IOException e) {
            text.setText(Messages.describe(Problem.of(log.path().toString(), e)));
        }
        VBox.setVgrow(text, Priority.ALWAYS);
        getChildren()
                .addAll(
                        text,
                        Ui.paragraph(
                                tr(
                                        "It is kept in {0}",
                                        Problem.oneLine(log.path().toString())),
                                "muted"));
    }
}
