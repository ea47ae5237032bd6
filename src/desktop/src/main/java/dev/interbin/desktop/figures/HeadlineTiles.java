package dev.interbin.desktop.figures;

import dev.interbin.desktop.controls.GrowOnlyLabel;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.plot.Quantity;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The main figures as a row of large tiles with fixed positions, above the warnings about the measurement. */
public final class HeadlineTiles extends VBox {
    private static final int MAX_TILES = 6;
    private static final double MIN_WIDTH = 114;
    private static final double MARGINS = 64;

    private static final double LETTER_PIXELS = 6.8;

    /** The width of a digit, as a share of the font's size. */
    private static final double DIGIT_WIDTH = 0.58;

    private double fontSize;
    private double room;
    private int count = MAX_TILES;
    private final List<Tile> tiles = Stream.generate(Tile::new).limit(MAX_TILES).toList();
    private final Label warnings = new GrowOnlyLabel(16, "remarks");

    public HeadlineTiles() {
        Ui.identify(this, "Figures", "The main figures of the sound");
        getStyleClass().add("tiles");
        HBox row = new HBox(tiles.toArray(Node[]::new));

        getChildren().addAll(row, warnings);
        setMinSize(0, USE_PREF_SIZE);
    }

    /** Returns a column of the tiles above a plot. The tiles scale with it. */
    public VBox above(Node plot) {
        VBox column = Ui.column(plot, this, plot);
        Ui.nowAndOnChange(() -> fit(column.getWidth(), column.getHeight()), column.layoutBoundsProperty());
        return column;
    }

    /** Scales the tiles to the available space. If that is too narrow the last tiles are hidden. */
    private void fit(double width, double height) {
        room = width - MARGINS;
        count = (int) Math.max(1, Math.min(MAX_TILES, room / MIN_WIDTH));
        long size = Math.round(Math.max(15, Math.min(Math.min(44, height / 11), room / count / 4.6)));
        tiles.forEach(tile -> tile.value.setStyle("-fx-font-size: " + size + "px;"));
        fontSize = size;
        widenTiles();
    }

    public void show(List<Quantity> quantities, String text) {
        for (int i = 0; i < MAX_TILES; i++) {
            tiles.get(i).show(i < quantities.size() ? quantities.get(i) : Quantity.BLANK);
        }
        warnings.setText(text);
        widenTiles();
    }

    /** Gives each tile the room that its number and its note need, and hides the last ones if they do not fit. */
    private void widenTiles() {
        double used = 0;
        for (int i = 0; i < MAX_TILES; i++) {
            Tile tile = tiles.get(i);
            tile.setPrefWidth(Math.max(DIGIT_WIDTH * fontSize * tile.digits, LETTER_PIXELS * tile.letters));
            used += tile.getPrefWidth();
            Ui.setShown(tile, i == 0 || (i < count && used <= room));
        }
    }

    private static final class Tile extends VBox {
        private final Label name = Ui.label("", "heading");
        private final Label unit = Ui.label("", "muted");
        private final Label value = Ui.label("", "value");
        private final Label note = Ui.label("", "muted");

        /** The longest number and note of this figure so far, with a space. Live tiles would otherwise move to and fro. */
        private int digits;

        private int letters;

        Tile() {
            getChildren().addAll(Ui.row(name, unit), value, note);
            setMinWidth(0);

            HBox.setHgrow(this, Priority.ALWAYS);
        }

        void show(Quantity quantity) {
            boolean isSameFigure = name.getText().equals(quantity.name());
            digits = Math.max(isSameFigure ? digits : 0, quantity.value().length() + 1);
            letters = Math.max(
                    isSameFigure ? letters : 0,
                    Math.max(
                                    quantity.note().length(),
                                    quantity.name().length() + quantity.unit().length() + 2)
                            + 1);
            name.setText(quantity.name());
            unit.setText(quantity.unit());
            value.setText(quantity.value());
            note.setText(quantity.note());
        }
    }
}
