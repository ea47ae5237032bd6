package dev.interbin.desktop.pins;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lists the pinned curves, to rename or remove them. It takes no room while there are none. */
public final class PinsPane extends VBox {
    private final Settings settings;
    private final Pins pins;
    private List<Pin> listed = List.of();

    public PinsPane(Settings settings, Pins pins) {
        this.settings = settings;
        this.pins = pins;
        getStyleClass().addAll("details", "pins");
        setMinHeight(USE_PREF_SIZE);
        // Typing a name must not rebuild its field.
        Ui.onChange(
                () -> {
                    if (!pins.all().equals(listed)) {
                        arrange();
                    }
                },
                pins.changes());
        Ui.nowAndOnChange(this::arrange, settings.theme);
    }

    /** Returns the button that pins a view's curve, and lets the key P do the same on its plot. */
    public static Button pinButton(Node plot, Runnable pin) {
        plot.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.P && !event.isShortcutDown() && !event.isAltDown()) {
                pin.run();
            }
        });
        return Ui.button(
                "Pin",
                Feather.BOOKMARK,
                "Keep this curve for comparison, also with other sounds and in other views (P)",
                pin);
    }

    private void arrange() {
        listed = pins.all();
        getChildren().setAll(listed.stream().map(this::row).toList());
        Ui.setShown(this, !listed.isEmpty());
    }

    private Node row(Pin pin) {
        Region swatch = new Region();
        swatch.setMinSize(12, 3);
        swatch.setMaxSize(12, 3);
        swatch.setStyle(String.format(
                Locale.ROOT,
                "-fx-background-color: #%06x;",
                settings.theme.get().pinned(pins.indexOf(pin)) & 0xFFFFFF));
        TextField name = Ui.named(new TextField(), "Pin name", "The curve’s name in legends and in exports");
        name.textProperty().bindBidirectional(pin.name);
        name.setMinWidth(0);
        HBox.setHgrow(name, Priority.ALWAYS);
        Label kind = Ui.label(
                pin.spectrum.isPresent() ? tr("Spectrum {0}", pins.indexOf(pin) + 1) : tr("Response"), "muted");
        kind.setMinWidth(USE_PREF_SIZE);
        return Ui.row(swatch, name, kind, Ui.closeButton("Remove pin", "Forget this curve", () -> pins.remove(pin)));
    }
}
