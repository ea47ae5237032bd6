package dev.interbin.desktop.controls;

import javafx.scene.control.TableCell;
import javafx.scene.control.skin.TableCellSkin;
import javafx.scene.text.Text;

/**
 * A cell skin for a number that changes several times a second. The default skin requests a layout of the whole
 * window for each new text; this one only moves the text. Text that is too wide is squeezed, never cut off.
 *
 * @param <T> a row
 */
final class NumberCellSkin<T> extends TableCellSkin<T, T> {
    /** As a fraction of the font's size. It is fixed, because JavaFX's text bounds vary by a pixel. */
    private static final double DIGIT_HEIGHT = 0.71;

    private final Text text = new Text();

    NumberCellSkin(TableCell<T, T> cell) {
        super(cell);
        unregisterChangeListeners(cell.textProperty());
        cell.setClip(null);
        text.setManaged(false);

        text.textProperty().bind(cell.textProperty());
        text.fontProperty().bind(cell.fontProperty());
        text.fillProperty().bind(cell.textFillProperty());
        text.textAlignmentProperty().bind(cell.textAlignmentProperty());
        text.layoutBoundsProperty().addListener((property, before, now) -> place());
        getChildren().setAll(text);
    }

    @Override
    protected void updateChildren() {
        // The one child never changes.
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        place();
    }

    private void place() {
        double room = getSkinnable().getWidth() - snappedLeftInset() - snappedRightInset();
        double width = text.getLayoutBounds().getWidth();
        double shown = room > 0 ? Math.min(width, room) : width;
        double left =
                switch (getSkinnable().getAlignment().getHpos()) {
                    case LEFT -> 0;
                    case CENTER -> (room - shown) / 2;
                    case RIGHT -> room - shown;
                };
        // The scaling is about the text's centre.
        text.setScaleX(shown < width ? shown / width : 1);
        text.setTranslateX(snapPositionX(snappedLeftInset() + left - (width - shown) / 2));
        text.setTranslateY(snapPositionY(
                (getSkinnable().getHeight() + DIGIT_HEIGHT * text.getFont().getSize()) / 2));
    }
}
