package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.meter.MeterFigure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The pinned spectra's names, and which two are subtracted. */
final class PinsPane extends VBox {
    private final Settings settings;
    private final SpectrumComparison comparison;
    private List<SpectrumComparison.Pin> listed = List.of();

    PinsPane(Settings settings, SpectrumComparison comparison) {
        this.settings = settings;
        this.comparison = comparison;
        getStyleClass().addAll("details", "pins");
        setMinHeight(USE_PREF_SIZE);
        comparison.pins.addListener((InvalidationListener) change -> {
            if (!comparison.pins.equals(listed)) {
                arrange();
            }
        });
        Ui.nowAndOnChange(this::arrange, settings.style);
    }

    private void arrange() {
        listed = List.copyOf(comparison.pins);
        getChildren().setAll(listed.stream().map(this::row).toList());
        if (listed.isEmpty()) {
            getChildren()
                    .add(Ui.paragraph("Pin keeps this spectrum, to compare it with another file or channel.", "muted"));
            return;
        }
        Node subtracts =
                Ui.checkBox("Difference", "Difference", "Plot one spectrum minus another", comparison.subtracts);
        getChildren()
                .add(Ui.row(
                        subtracts,
                        side("Minuend", comparison.minuend),
                        Ui.label("−"),
                        side("Subtrahend", comparison.subtrahend)));
    }

    private Node row(SpectrumComparison.Pin pin) {
        Region swatch = new Region();
        swatch.setMinSize(12, 3);
        swatch.setMaxSize(12, 3);
        swatch.setStyle(String.format(
                Locale.ROOT,
                "-fx-background-color: #%06x;",
                MeterFigure.pinColour(listed.indexOf(pin), settings.theme.get()) & 0xFFFFFF));
        TextField name = Ui.named(new TextField(), "Pin name", "The spectrum’s name in the legend and in exports");
        name.textProperty().bindBidirectional(pin.name);
        name.setMinWidth(0);
        HBox.setHgrow(name, Priority.ALWAYS);
        Button remove = Ui.closeButton("Remove pin", "Forget this spectrum", () -> comparison.remove(pin));
        return Ui.row(Ui.label(String.valueOf(listed.indexOf(pin) + 1), "muted"), swatch, name, remove);
    }

    private Node side(String name, ObjectProperty<Optional<SpectrumComparison.Pin>> chosen) {
        return Ui.choice(
                name,
                "The current sound, or a pinned spectrum by its number",
                Ui.orNone(listed),
                choice -> choice.map(pin -> String.valueOf(listed.indexOf(pin) + 1))
                        .orElse(tr("Now")),
                chosen);
    }
}
