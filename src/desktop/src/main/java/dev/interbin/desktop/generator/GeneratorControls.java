package dev.interbin.desktop.generator;

import dev.interbin.desktop.controls.Command;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.Voice;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;

/** The controls that fill, open and save the list of tones. */
public final class GeneratorControls {
    private GeneratorControls() {}

    public static Node row(Tones tones, Command open, Command save) {
        MenuButton presets = Ui.named(
                new MenuButton("Presets"),
                "Presets",
                "Load a demonstration or a test signal. It also sets a frame length that suits it");
        for (Preset preset : Preset.values()) {
            if (preset == Preset.SCOPE_FIGURES.get(0) || preset == Preset.TEST_SIGNALS.get(0)) {
                presets.getItems().add(new SeparatorMenuItem());
            }
            presets.getItems().add(MenuItems.item(preset.label(), "", () -> tones.load(preset)));
        }
        presets.getItems()
                .addAll(new SeparatorMenuItem(), MenuItems.item("Restore the previous list", "", tones::restore));
        return Ui.row(
                Ui.button("Tone", Feather.PLUS, "Add a tone", tones::addTone),
                Ui.button("Noise", Feather.PLUS, "Add white noise", () -> tones.voices.add(Voice.noise(-60))),
                presets,
                open.button("Open list", Feather.FOLDER, "Open a tone list"),
                save.button("Save list", Feather.SAVE, "Save the tone list"));
    }
}
