package dev.interbin.desktop.export;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.PitchCsv;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks whether to export the notes or the pitch curve, and in which format. */
final class PitchExportPane extends VBox {
    PitchExportPane(Settings settings, boolean ofRange, Consumer<PitchCsv.Content> csv, Runnable midi) {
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
                        Ui.label(ofRange ? "The chosen range" : "The whole recording", "heading"),
                        Ui.row(
                                button(
                                        "Notes as CSV…",
                                        Feather.LIST,
                                        "A row for each note, with its vibrato",
                                        () -> csv.accept(PitchCsv.Content.NOTES)),
                                button("Notes as MIDI…", Feather.MUSIC, "For a sequencer or a score editor", midi),
                                button(
                                        "Pitch curve as CSV…",
                                        Feather.ACTIVITY,
                                        "A row every 10 ms",
                                        () -> csv.accept(PitchCsv.Content.CURVE))),
                        european);
    }

    private Button button(String name, Feather icon, String tip, Runnable export) {
        return Ui.button(name, icon, tip, () -> {
            getScene().getWindow().hide();
            export.run();
        });
    }
}
