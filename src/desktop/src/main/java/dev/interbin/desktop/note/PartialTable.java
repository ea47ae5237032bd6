package dev.interbin.desktop.note;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.partials.PartialsAnalysis;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotOption;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** One row for each partial of a whole note. The table and the plots share their selection. */
final class PartialTable extends NumberTable<PartialsAnalysis.Row> {
    private final WholeNoteModel model;
    private final Table<PartialsAnalysis.Row> schema;

    PartialTable(Settings settings, WholeNoteModel model) {
        super(
                "Partials",
                "Selecting a partial highlights it in the plots. Ctrl+C copies all partials, or the selected ones if there are several.");
        this.model = model;
        this.schema = PartialsAnalysis.table(hz -> settings.tuning.get().nearestNote(hz));
        Column<PartialsAnalysis.Row> frequency = schema.column("frequency_hz");
        shown("harmonic", "No.", "Its number in the harmonic series", 28, value -> Digits.fixed(value, 0));
        column(
                frequency,
                "Hz",
                "Its frequency, ± one standard deviation",
                116,
                row -> Digits.withDeviation(
                        row.partial().frequencyHz(), row.partial().frequencySdHz(), 4));
        column(
                        frequency,
                        "Note",
                        "The nearest note",
                        64,
                        row -> settings.style.get().noteLabel(row.partial().frequencyHz()))
                .visibleProperty()
                .bind(settings.shows(PlotOption.NOTES));
        shown(
                "ratio",
                "Ratio",
                "Its frequency over the fundamental, or without a harmonic series over the lowest partial",
                48,
                value -> Digits.fixed(value, 3));
        levelColumn(
                schema.column("magnitude_dbfs"),
                unit -> unit,
                "Its level at the start; without a decay, its mean level",
                40,
                settings.style);
        column(
                schema.column("decay_db_s"),
                tr("dB/s"),
                "How fast its level falls, ± one standard deviation. It is negative if the level rises",
                92,
                row -> row.partial()
                        .decay()
                        .map(decay -> Digits.withDeviation(decay.dbPerSecond(), decay.sdDbPerSecond(), 2))
                        .orElse(""));
        ofDecay(
                "t60_s",
                1,
                tr("T60 s"),
                "The time in which it falls by 60 dB, ± one standard deviation. ≈ marks a decay that is uncertain by half or more",
                88);
        ofDecay(
                "q",
                1,
                "Q",
                "Its quality factor, ± one standard deviation: the frequency over the bandwidth. ≈ marks a decay that is uncertain by half or more",
                88);
        ofDecay(
                "damping",
                100,
                "ζ %",
                "Its damping ratio 1/(2Q) in per cent, ± one standard deviation. ≈ marks a decay that is uncertain by half or more",
                92);
        column(
                schema.column("flags"),
                "Remark",
                "Curved (nonexponential): the decay is not a straight line. Beats: another partial is close. Grows: the level rises. Wavers (unsteady): the values are means",
                84,
                PartialTable::remark);
        Ui.nowAndOnChange(() -> setEmptyText(model.note().isPresent() ? tr("No partials") : ""), model.task.result());

        Ui.nowAndOnChange(() -> unlessUpdating(() -> fill(model.rows(), false)), model.task.result());
        Ui.onChange(() -> unlessUpdating(this::showSelection), model.selected);
        getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> unlessUpdating(
                        () -> model.selected.set(now == null ? -1 : model.rows().indexOf(now))));
    }

    /** Adds a column that is blank where the schema has no value. */
    private void shown(String name, String title, String tip, double width, DoubleFunction<String> text) {
        Column<PartialsAnalysis.Row> data = schema.column(name);
        column(
                data,
                title,
                tip,
                width,
                row -> Double.isNaN(data.number().applyAsDouble(row))
                        ? ""
                        : text.apply(data.number().applyAsDouble(row)));
    }

    /** Adds a column that is proportional to the decay or to its inverse, and so has the same relative error. */
    private void ofDecay(String name, double factor, String title, String tip, double width) {
        Column<PartialsAnalysis.Row> data = schema.column(name);
        column(
                data,
                title,
                tip,
                width,
                row -> row.partial()
                        .decay()
                        .filter(decay -> decay.dbPerSecond() > 0)
                        .map(decay -> withRelativeError(
                                factor * data.number().applyAsDouble(row), decay.sdDbPerSecond() / decay.dbPerSecond()))
                        .orElse(""));
    }

    /** Rounds a value to its error. From an error of a half on, an inverse has no symmetric error bar, and is only marked as rough. */
    private static String withRelativeError(double value, double share) {
        if (!(share < 0.5)) {
            return "≈" + Digits.significant(value, 1);
        }
        double lastDigit = Math.pow(10, Math.floor(Math.log10(Math.max(1, share * value))));
        int decimalsForThreeDigits = (int) Math.max(0, 2 - Math.floor(Math.log10(value)));
        return Digits.withDeviation(
                lastDigit > 1 ? Math.rint(value / lastDigit) * lastDigit : value,
                share * value,
                decimalsForThreeDigits);
    }

    private static String remark(PartialsAnalysis.Row row) {
        return row.partial().flags().stream()
                .sorted()
                .map(flag -> switch (flag) {
                    case NONEXPONENTIAL -> tr("curved");
                    case BEATING -> tr("beats");
                    case GROWING -> tr("grows");
                    case UNSTEADY -> tr("wavers");
                })
                .collect(Collectors.joining(", "));
    }

    private void showSelection() {
        getSelectionModel().clearSelection();
        if (model.selected.get() >= 0) {
            int row = getItems().indexOf(model.rows().get(model.selected.get()));
            getSelectionModel().select(row);
            reveal(row);
        }
    }

    @Override
    public TableRows<?> rowsToCopy() {
        List<PartialsAnalysis.Row> chosen = getSelectionModel().getSelectedItems();
        return new TableRows<>(schema, chosen.size() > 1 ? chosen : model.rows());
    }
}
