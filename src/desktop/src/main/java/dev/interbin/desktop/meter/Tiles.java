package dev.interbin.desktop.meter;

import dev.interbin.desktop.controls.Ui;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The main figures, large, each in a place that does not move when it changes; and under them what there is to know. */
final class Tiles extends VBox {
    private static final int PLACES = 6;

    private final List<Tile> tiles = Stream.generate(Tile::new).limit(PLACES).toList();
    private final Label remarks = Ui.label("", "remarks");

    Tiles() {
        Ui.identify(this, "Figures", "The main figures of the sound");
        getStyleClass().add("tiles");
        HBox row = new HBox(tiles.toArray(Node[]::new));
        remarks.setWrapText(true);
        remarks.setTooltip(new Tooltip());
        remarks.getTooltip().textProperty().bind(remarks.textProperty());
        remarks.getTooltip().setWrapText(true);
        remarks.getTooltip().setMaxWidth(480);
        getChildren().addAll(row, remarks);
        setMinSize(0, USE_PREF_SIZE);
    }

    /** The figures scale with the room that they have. */
    void fit(double width, double height) {
        long size = Math.round(Math.max(15, Math.min(Math.min(44, height / 11), (width - 60) / PLACES / 5)));
        tiles.forEach(tile -> tile.value.setStyle("-fx-font-size: " + size + "px;"));
    }

    void show(List<Quantity> quantities, String text) {
        for (int i = 0; i < PLACES; i++) {
            tiles.get(i).show(i < quantities.size() ? quantities.get(i) : Quantity.BLANK);
        }
        remarks.setText(text);
    }

    private static final class Tile extends VBox {
        private final Label name = Ui.label("", "heading");
        private final Label unit = Ui.label("", "muted");
        private final Label value = Ui.label("", "value");
        private final Label note = Ui.label("", "muted");

        Tile() {
            getChildren().addAll(Ui.row(name, unit), value, note);
            setMinWidth(0);
            setPrefWidth(1);
            HBox.setHgrow(this, Priority.ALWAYS);
        }

        void show(Quantity quantity) {
            name.setText(quantity.name());
            unit.setText(quantity.unit());
            value.setText(quantity.value());
            note.setText(quantity.note());
        }
    }
}
