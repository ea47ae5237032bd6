package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.pins.Pin;
import dev.interbin.desktop.pins.Pins;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Chooses which two spectra the Meter subtracts. It takes no room while none is pinned. */
final class DifferencePane extends VBox {
    private List<Pin> listed = List.of();

    DifferencePane(Pins pins, SpectrumComparison comparison) {
        getStyleClass().addAll("details", "pins");
        setMinHeight(USE_PREF_SIZE);
        Ui.nowAndOnChange(
                () -> {
                    if (!pins.spectra().equals(listed)) {
                        listed = pins.spectra();
                        getChildren()
                                .setAll(Ui.row(
                                        Ui.checkBox(
                                                "Difference",
                                                "Difference",
                                                "Plot one spectrum minus another",
                                                comparison.subtracts),
                                        side("Minuend", comparison.minuend),
                                        Ui.label("−"),
                                        side("Subtrahend", comparison.subtrahend)));
                    }
                    Ui.setShown(this, !listed.isEmpty());
                },
                pins.changes());
    }

    private Node side(String name, ObjectProperty<Optional<Pin>> chosen) {
        return Ui.choice(
                name,
                "The current sound, or a pinned spectrum by its number",
                Ui.orNone(listed),
                choice -> choice.map(pin -> String.valueOf(listed.indexOf(pin) + 1))
                        .orElse(tr("Now")),
                chosen);
    }
}
