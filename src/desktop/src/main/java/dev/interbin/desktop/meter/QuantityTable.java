package dev.interbin.desktop.meter;

import dev.interbin.desktop.controls.FigureTable;
import dev.interbin.desktop.controls.Ui;
import java.util.List;

/** Every figure of the reading, and the strongest products. */
final class QuantityTable extends FigureTable<Quantity> {
    QuantityTable() {
        prepare("All figures", "Ctrl+C copies the figures.");
        setPlaceholder(Ui.label(""));
        column("Figure", "Ratios and harmonics are relative to the tone", 84, row -> 0, Quantity::name);
        column("Value", "A limit has < or > in front", 104, row -> 0, Quantity::withUnit);
        column("", "The same in other terms", 112, row -> 0, Quantity::note);
        getColumns().forEach(column -> column.setSortable(false));
    }

    void show(List<Quantity> rows) {
        fill(rows, true);
    }
}
