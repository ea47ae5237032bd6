package dev.interbin.desktop.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Builds table columns the same way everywhere. */
public final class Columns {
    public static final double ROW_HEIGHT = 22;
    private static final double SCROLL_BAR_WIDTH = 16;

    private Columns() {}

    /** Gives a table the common look. */
    public static void style(TableView<?> table) {
        table.getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setFixedCellSize(ROW_HEIGHT);
    }

    /** Adds a column that sorts by a number, shows a text, and is never cut. */
    public static <T> TableColumn<T, T> add(
            TableView<T> table,
            String title,
            String tip,
            double width,
            ToDoubleFunction<T> order,
            Function<T, String> text) {
        TableColumn<T, T> column = new TableColumn<>();
        Label heading = Ui.label(title);
        heading.setTooltip(new Tooltip(tip));
        column.setGraphic(heading);
        column.setPrefWidth(width);
        column.setMinWidth(width);
        column.setReorderable(false);
        column.setComparator(Comparator.comparingDouble(order));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null || empty ? "" : text.apply(row));
            }
        });
        table.getColumns().add(column);
        return column;
    }

    /** Returns the width at which no visible column is cut. */
    public static double leastWidth(TableView<?> table) {
        return SCROLL_BAR_WIDTH
                + table.getVisibleLeafColumns().stream()
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum();
    }

    /** Replaces the rows, in the order that the user has chosen. */
    public static <T> void fill(TableView<T> table, List<T> rows) {
        List<T> sorted = new ArrayList<>(rows);
        if (table.getComparator() != null) {
            sorted.sort(table.getComparator());
        }
        table.getItems().setAll(sorted);
    }

    /** Scrolls just far enough to show a row. */
    public static void reveal(TableView<?> table, int row) {
        if (table.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }
}
