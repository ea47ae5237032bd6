package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.meter.MeterFigure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The pinned spectra's names, and which two are subtracted. */
final class PinsPane extends VBox {
    private final Settings settings;
    private final SpectrumComparison sheets;
    private List<SpectrumComparison.Pin> listed = List.of();

    PinsPane(Settings settings, SpectrumComparison sheets) {
        this.settings = settings;
        this.sheets = sheets;
        getStyleClass().addAll("details", "pins");
        setMinHeight(USE_PREF_SIZE);
        sheets.pins.addListener((InvalidationListener) change -> {
            if (!sheets.pins.equals(listed)) {
                arrange();
            }
        });
        Ui.watch(this::arrange, settings.style);
    }

    private void arrange() {
        listed = List.copyOf(sheets.pins);
        getChildren().setAll(listed.stream().map(this::row).toList());
        if (listed.isEmpty()) {
            getChildren()
                    .add(Ui.paragraph("Pin keeps this spectrum, to compare it with another file or channel.", "muted"));
            return;
        }
        CheckBox subtracts = Ui.named(new CheckBox("Difference"), "Difference", "Plot one spectrum less another");
        subtracts.selectedProperty().bindBidirectional(sheets.subtracts);
        getChildren()
                .add(Ui.row(
                        subtracts,
                        side("Minuend", sheets.minuend),
                        Ui.label("−"),
                        side("Subtrahend", sheets.subtrahend)));
    }

    private Node row(SpectrumComparison.Pin pin) {
        Region swatch = new Region();
        swatch.setMinSize(12, 3);
        swatch.setMaxSize(12, 3);
        swatch.setStyle(String.format(
                Locale.ROOT,
                "-fx-background-color: #%06x;",
                MeterFigure.pinColour(listed.indexOf(pin), settings.style.get().theme()) & 0xFFFFFF));
        TextField name = Ui.named(new TextField(), "Pin name", "What the legend and the export call it");
        name.textProperty().bindBidirectional(pin.name);
        name.setMinWidth(0);
        HBox.setHgrow(name, Priority.ALWAYS);
        Button remove = Ui.iconButton("Remove pin", Feather.X, "Forget this spectrum", () -> sheets.remove(pin));
        remove.getStyleClass().add(Styles.FLAT);
        return Ui.row(Ui.label(String.valueOf(listed.indexOf(pin) + 1), "muted"), swatch, name, remove);
    }

    private Node side(String name, ObjectProperty<Optional<SpectrumComparison.Pin>> chosen) {
        return Ui.choice(
                name,
                "The present sound, or a pinned spectrum by its number",
                FXCollections.observableArrayList(Stream.concat(
                                Stream.of(Optional.<SpectrumComparison.Pin>empty()),
                                listed.stream().map(Optional::of))
                        .toList()),
                choice -> choice.map(pin -> String.valueOf(listed.indexOf(pin) + 1))
                        .orElse(tr("Now")),
                chosen,
                chosen::get,
                chosen::set);
    }
}
