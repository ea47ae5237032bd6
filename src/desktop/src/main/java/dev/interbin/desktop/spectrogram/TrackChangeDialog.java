package dev.interbin.desktop.spectrogram;

import dev.interbin.audio.Recording;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberForm;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.synthesis.TrackChange;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Asks by how much to change the level and the frequency of the selected tracks. */
final class TrackChangeDialog {
    private TrackChangeDialog() {}

    static void show(Dialogs dialogs, TrackEditor editor) {
        if (!editor.canEdit()) {
            return;
        }
        Property<Double> gainDb = new SimpleObjectProperty<>(0.0);
        Property<Double> cents = new SimpleObjectProperty<>(0.0);
        Property<Double> shiftHz = new SimpleObjectProperty<>(0.0);
        NumberForm form = new NumberForm();
        form.number("Gain", "dB", "Positive is louder, negative is softer", gainDb)
                .limit(-120, 60);
        form.number(
                        "Transpose by",
                        "cents; 100 are a semitone",
                        "Multiplies the frequencies, so harmonics stay harmonic",
                        cents)
                .limit(-9600, 9600);
        form.number("Shift by", "Hz", "Adds the same to every frequency", shiftHz)
                .limit(-Recording.MAX_RATE_HZ, Recording.MAX_RATE_HZ);
        Button apply = Ui.button(
                "Apply",
                Feather.CHECK,
                "Change the selected tracks (Enter)",
                () -> editor.apply(new TrackChange(gainDb.getValue(), cents.getValue(), shiftHz.getValue())));
        apply.setDefaultButton(true);
        dialogs.showForm("Change the tracks", form.withErrorLine(), apply);
    }
}
