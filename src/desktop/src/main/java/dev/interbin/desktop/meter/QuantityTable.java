package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.desktop.controls.FigureTable;
import dev.interbin.desktop.controls.Ui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;

/** Every figure of the reading, and the strongest products; or those of a mix beside those of its channels. */
final class QuantityTable extends FigureTable<QuantityTable.Row> {
    private static final String NONE = "–";

    private final List<TableColumn<Row, Row>> alone;
    private final List<TableColumn<Row, Row>> sideBySide = new ArrayList<>();

    /** A figure's name, and a text for each further column that is on show. */
    record Row(String name, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    QuantityTable() {
        prepare("All figures", "Ctrl+C copies the figures.");
        setPlaceholder(Ui.label(""));
        column("Figure", "Ratios and harmonics are relative to the tone", 108, row -> 0, Row::name);
        alone = List.of(
                column("Value", "A limit has < or > in front", 96, row -> 0, row -> row.cell(0)),
                column("", "The same in other terms", 112, row -> 0, row -> row.cell(1)));
        for (int number = 0; number <= MeterResult.MAX_SEPARATE_CHANNELS; number++) {
            int index = number;
            sideBySide.add(
                    number == 0
                            ? column("Mix", "The mean of the channels", 68, row -> 0, row -> row.cell(0))
                            : column(
                                    tr("Ch. {0}", number), "This channel alone", 68, row -> 0, row -> row.cell(index)));
        }
        getColumns().forEach(column -> column.setSortable(false));
        show(List.of());
    }

    void show(List<Quantity> figures) {
        showColumns(0);
        fill(
                figures.stream()
                        .map(each -> new Row(each.name(), List.of(each.withUnit(), each.note())))
                        .toList(),
                true);
    }

    /** Takes the figures of the mix, and then of each channel. The unit goes into a row's name, which leaves room. */
    void showSideBySide(List<List<Quantity>> columns) {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            for (Quantity figure : columns.get(i)) {
                rows.computeIfAbsent(
                                        figure.name() + ", " + figure.unit(),
                                        name -> Collections.nCopies(columns.size(), NONE)
                                                .toArray(String[]::new))[i] =
                        figure.value();
            }
        }
        showColumns(columns.size());
        fill(
                rows.entrySet().stream()
                        .map(row -> new Row(row.getKey(), List.of(row.getValue())))
                        .toList(),
                true);
    }

    private void showColumns(int count) {
        alone.forEach(column -> column.setVisible(count == 0));
        IntStream.range(0, sideBySide.size()).forEach(i -> sideBySide.get(i).setVisible(i < count));
    }
}
