package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.LevelsAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;

/** Every figure of the reading, and the strongest products; or those of a mix beside those of its channels. */
final class QuantityTable extends NumberTable<QuantityTable.Row> {

    private final Meter meter;
    private final List<TableColumn<Row, Row>> alone;
    private final List<TableColumn<Row, Row>> sideBySide = new ArrayList<>();

    /** A figure's name, and a text for each further column that is on show. */
    record Row(String name, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    QuantityTable(Meter meter) {
        super("All figures", "Ctrl+C copies the figures.");
        this.meter = meter;
        textColumn("Figure", "Ratios and harmonics are relative to the tone", 112, Row::name);
        alone = List.of(
                textColumn("Value", "A value after < or > is only a limit", 96, row -> row.cell(0)),
                textColumn("", "The value in another unit, or what it refers to", 112, row -> row.cell(1)));
        sideBySide.add(textColumn("Mix", "The mean of the channels", 68, row -> row.cell(0)));
        IntStream.rangeClosed(1, MeterResult.MAX_SEPARATE_CHANNELS)
                .forEach(number -> sideBySide.add(
                        textColumn(tr("Ch. {0}", number), "This channel alone", 68, row -> row.cell(number))));
        showColumns(0);
    }

    private TableColumn<Row, Row> textColumn(String title, String tip, double width, Function<Row, String> text) {
        TableColumn<Row, Row> column = column(Column.text(title, text), title, tip, width, text);
        column.setSortable(false);
        return column;
    }

    /** Returns a row for each channel that is shown, as {@code interbin measure} or {@code interbin levels} lists it. */
    @Override
    public TableRows<?> rowsToCopy() {
        Calibration calibration = meter.calibrations.current().get();
        return meter.isOfLevels.get()
                ? new TableRows<>(
                        LevelsAnalysis.table(calibration),
                        meter.levels().stream().toList())
                : new TableRows<>(
                        MeterAnalysis.table(calibration),
                        meter.comparison.snapshot().get().allResults());
    }

    /** While a new reading is being computed the table is empty, and keeps its columns so that its width does not jump. */
    void show(Optional<Quantities> reading) {
        List<List<Quantity>> channels = reading.map(Quantities::byChannel).orElse(List.of());
        if (reading.isEmpty()) {
            fill(List.of(), false);
        } else if (channels.isEmpty()) {
            showAlone(reading.get().all());
        } else {
            showSideBySide(channels);
        }
    }

    private void showAlone(List<Quantity> figures) {
        showColumns(0);
        fill(
                figures.stream()
                        .map(each -> new Row(each.name(), List.of(each.withUnit(), each.note())))
                        .toList(),
                true);
    }

    /** Takes the figures of the mix, followed by each channel's. To save width, the unit goes into the row's name. */
    private void showSideBySide(List<List<Quantity>> columns) {
        showColumns(columns.size());
        fill(
                Quantity.sideBySide(columns).entrySet().stream()
                        .map(row -> new Row(row.getKey(), row.getValue()))
                        .toList(),
                true);
    }

    private void showColumns(int count) {
        alone.forEach(column -> column.setVisible(count == 0));
        IntStream.range(0, sideBySide.size()).forEach(i -> sideBySide.get(i).setVisible(i < count));
    }
}
