package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Skin;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/**
 * A table on the screen whose columns come from the schema's {@link Column}s, and which can be updated several times
 * a second. A {@link TableView} rebuilds all its cells when it is told of new rows, which takes most of a screen refresh. So
 * while sound runs, the rows are replaced without notifying it, and only the cells' texts change.
 *
 * @param <T> a row
 */
public abstract class NumberTable<T> extends TableView<T> {
    protected static final double ROW_HEIGHT = 22;
    private static final double SCROLL_BAR_WIDTH = 24;

    private final List<T> rowsShown = new ArrayList<>();
    private final IntegerProperty textUpdates = new SimpleIntegerProperty();

    /** The number of real rows. Any further ones are blank placeholders, which keep the row count unchanged. */
    private int filled;

    private final ReadOnlyDoubleWrapper neededWidth = new ReadOnlyDoubleWrapper();
    private final Label placeholder = Ui.paragraph("", "muted");
    private boolean updating;

    /** The name and the help are for screen readers. */
    protected NumberTable(String name, String help) {
        setPlaceholder(placeholder);
        Ui.identify(this, name, help);
        getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
        setItems(FXCollections.observableList(rowsShown));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setFixedCellSize(ROW_HEIGHT);
    }

    /** Returns what Copy puts on the clipboard. */
    public abstract TableRows<?> rowsToCopy();

    /** Adds a column that shows a schema column's number with so many decimals. */
    protected final TableColumn<T, T> column(Column<T> data, String title, String tip, double width, int decimals) {
        return column(data, title, tip, width, row -> Digits.fixed(data.number().applyAsDouble(row), decimals));
    }

    /** Adds a column that sorts by a schema column's number, and shows its own text for it. */
    protected final TableColumn<T, T> column(
            Column<T> data, String title, String tip, double width, Function<T, String> text) {
        TableColumn<T, T> column = new TableColumn<>();
        Label heading = Ui.label(title);
        heading.setTooltip(new Tooltip(tr(tip)));
        column.setGraphic(heading);
        column.setPrefWidth(width);
        column.setMinWidth(width);
        column.setReorderable(false);
        column.setComparator(Comparator.comparingDouble(row -> {
            double value = data.number().applyAsDouble(row);
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        }));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> new NumberCell(text));
        getColumns().add(column);
        Ui.nowAndOnChange(this::measureColumns, column.visibleProperty());
        return column;
    }

    /** Adds a column that shows a level in dBFS in the calibrated unit. {@code title} makes its heading from that unit. */
    protected final void levelColumn(
            Column<T> dbfs, UnaryOperator<String> title, String tip, double width, ObservableValue<PlotStyle> style) {
        TableColumn<T, T> column = column(
                dbfs,
                "",
                tip,
                width,
                row -> style.getValue().level(dbfs.number().applyAsDouble(row), 1));
        Ui.nowAndOnChange(
                () -> {
                    ((Label) column.getGraphic())
                            .setText(title.apply(style.getValue().levelUnit()));
                    column.setMinWidth(
                            width + (style.getValue().calibration().unit() == Calibration.Unit.SPL ? 12 : 0));
                    measureColumns();
                    refresh();
                },
                style);
    }

    private void measureColumns() {
        neededWidth.set(SCROLL_BAR_WIDTH
                + getColumns().stream()
                        .filter(TableColumn::isVisible)
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum());
    }

    /** Holds the width at which no visible column is cut off. */
    public final ReadOnlyDoubleProperty neededWidth() {
        return neededWidth.getReadOnlyProperty();
    }

    /** Sets the text that shows while there are no rows. */
    protected final void setEmptyText(String text) {
        placeholder.setText(text);
    }

    /** Runs an update unless one is under way. This keeps the table's selection and the model's from echoing each other. */
    protected final void unlessUpdating(Runnable update) {
        if (!updating) {
            updating = true;
            try {
                update.run();
            } finally {
                updating = false;
            }
        }
    }

    /** Replaces the rows, in the order that the user has chosen. */
    protected final void fill(List<T> rows, boolean running) {
        List<T> sorted = new ArrayList<>(rows);
        if (getComparator() != null) {
            sorted.sort(getComparator());
        }
        filled = sorted.size();
        if (running && filled > 0 && filled <= rowsShown.size()) {
            IntStream.range(0, rowsShown.size()).forEach(i -> rowsShown.set(i, sorted.get(Math.min(i, filled - 1))));
            textUpdates.set(textUpdates.get() + 1);
        } else {
            getItems().setAll(sorted);
        }
    }

    /**
     * Works around two bugs of JavaFX 21 that can leave a table blank. First, a layout that is requested during another
     * can be lost, so it is requested again. Second, after a layout that touches only a hidden part of the header, the
     * table is never painted again (see JDK-8322619). Toggling a property that has no visible effect forces a paint.
     */
    @Override
    protected final void layoutChildren() {
        super.layoutChildren();
        setScaleShape(!isScaleShape());
        if (isNeedsLayout()) {
            Platform.runLater(this::requestLayout);
        }
    }

    protected final List<T> selectedRows() {
        return getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** Selects the rows that pass a test, and scrolls to the first unless they were selected already. */
    protected final void showSelection(Predicate<T> isSelected) {
        int[] rows = IntStream.range(0, filled)
                .filter(row -> isSelected.test(rowsShown.get(row)))
                .toArray();
        if (!Arrays.equals(
                rows,
                getSelectionModel().getSelectedIndices().stream()
                        .mapToInt(Integer::intValue)
                        .sorted()
                        .toArray())) {
            getSelectionModel().clearSelection();
            if (rows.length > 0) {
                getSelectionModel().selectIndices(rows[0], rows);
                reveal(rows[0]);
            }
        }
    }

    /** Scrolls just far enough to show a row. */
    protected final void reveal(int row) {
        if (lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    private final class NumberCell extends TableCell<T, T> {
        private final Function<T, String> text;
        private final ChangeListener<Number> onTextUpdate = (property, before, now) -> show();

        NumberCell(Function<T, String> text) {
            this.text = text;
            textUpdates.addListener(new WeakChangeListener<>(onTextUpdate));
        }

        @Override
        protected void updateItem(@Nullable T row, boolean empty) {
            super.updateItem(row, empty);
            show();
        }

        @Override
        protected Skin<?> createDefaultSkin() {
            return new NumberCellSkin<>(this);
        }

        @Override
        protected boolean isItemChanged(@Nullable T before, @Nullable T now) {
            return true;
        }

        private void show() {
            setText(
                    getIndex() >= 0 && getIndex() < Math.min(filled, rowsShown.size())
                            ? text.apply(rowsShown.get(getIndex()))
                            : "");
        }
    }

    /** Sets what a double click on a row does. */
    protected final void onDoubleClick(Consumer<T> action) {
        setRowFactory(table -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && row.getIndex() >= 0 && row.getIndex() < filled) {
                    action.accept(rowsShown.get(row.getIndex()));
                }
            });
            return row;
        });
    }
}
