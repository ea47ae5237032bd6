package dev.interbin.desktop.generator;

import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.export.Exports;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.Voice;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;

/** The controls that fill, open and save the list of tones. */
public final class GeneratorControls {
    private final Tones tones;
    private final Exports exports;
    private final Dialogs dialogs;

    public GeneratorControls(Tones tones, Exports exports, Dialogs dialogs) {
        this.tones = tones;
        this.exports = exports;
        this.dialogs = dialogs;
    }

    public Node row() {
        MenuButton presets = Ui.named(
                new MenuButton("Presets"),
                "Presets",
                "Replace the list by one that shows something; it brings its own frame length");
        for (Preset preset : Preset.values()) {
            if (preset == Preset.FIGURES.get(0) || preset == Preset.TEST_SIGNALS.get(0)) {
                presets.getItems().add(new SeparatorMenuItem());
            }
            presets.getItems().add(MenuItems.item(preset.label(), "", () -> tones.load(preset)));
        }
        presets.getItems()
                .addAll(new SeparatorMenuItem(), MenuItems.item("Back to the list before", "", tones::restore));
        return Ui.row(
                Ui.button("Tone", Feather.PLUS, "Add a tone", tones::addTone),
                Ui.button("Noise", Feather.PLUS, "Add white noise", () -> tones.voices.add(Voice.noise(-60))),
                presets,
                Ui.button("Open list", Feather.FOLDER, "Open a tone list", this::openTones),
                Ui.button("Save list", Feather.SAVE, "Save the tone list", this::saveTones));
    }

    public void openTones() {
        dialogs.open("Tone lists", List.of("csv", "tsv", "txt")).ifPresent(tones::open);
    }

    public void saveTones() {
        dialogs.save("Save the tone list", "tones.csv").ifPresent(path -> exports.tones(path, tones.voices));
    }

    public Button takeButton() {
        return Ui.button(
                "To generator",
                Feather.CORNER_UP_RIGHT,
                "Make this frame’s peaks the generator’s tones (Ctrl+G)",
                tones::takePeaks);
    }
}
