package dev.interbin.desktop.export;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.formats.csv.CsvStyle;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** Says what will be exported, and offers a button for each format. */
final class ChoicePane extends VBox {

    ChoicePane(
            Settings settings,
            String heading,
            List<ExportCommands.Choice> choices,
            Consumer<ExportCommands.Choice> export) {
        getStyleClass().add("form");
        CheckBox european = Ui.named(
                new CheckBox("Semicolons, with decimal commas: 440,25 (European)"),
                "Semicolons",
                "For most European spreadsheets");
        european.setSelected(settings.csvStyle.get() == CsvStyle.SEMICOLON);
        european.setOnAction(
                event -> settings.csvStyle.set(european.isSelected() ? CsvStyle.SEMICOLON : CsvStyle.COMMA));
        getChildren()
                .addAll(
                        Ui.label(heading, "heading"),
                        Ui.row(choices.stream()
                                .map(choice -> button(choice, export))
                                .toArray(Node[]::new)),
                        european,
                        Ui.label("A table is saved as JSON if its name ends in .json.", "muted"));
    }

    private Button button(ExportCommands.Choice choice, Consumer<ExportCommands.Choice> export) {
        return Ui.button(choice.name(), choice.icon(), choice.tip(), () -> {
            getScene().getWindow().hide();
            export.accept(choice);
        });
    }
}
