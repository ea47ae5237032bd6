package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.desktop.controls.NumberTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.music.Note;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;

/** One row for each partial of the displayed frame, with the methods side by side. */
public final class PeakTable extends NumberTable<PeakRow> {
    private static final double TWO_LINE_HEIGHT = 36;
    private static final Column<PeakRow> LEVEL =
            Column.fixed("magnitude_dbfs", 3, row -> row.best().magnitudeDbfs());

    private final Settings settings;
    private final DisplayedFrame displayed;
    private final SpectrumNavigation navigation;
    private int selectionsSeen;

    public PeakTable(Workbench bench) {
        super("Peaks", "Enter zooms to the selected peak, and Ctrl+C copies the selected rows.");
        this.settings = bench.settings;
        this.displayed = bench.displayed;
        this.navigation = bench.navigation;
        column(
                        Column.fixed("harmonic", 0, PeakRow::harmonic),
                        "Harm.",
                        "Its number in the harmonic series",
                        44,
                        row -> row.harmonic() > 0 ? String.valueOf(row.harmonic()) : "")
                .getStyleClass()
                .add("muted");
        column(
                        Column.fixed("frequency_hz", 9, row -> row.best().frequencyHz()),
                        "Note",
                        "The nearest note, and the cents above it",
                        66,
                        row -> (row.isSidePeak()
                                        ? ""
                                        : settings.style
                                                .get()
                                                .noteLabel(row.best().frequencyHz()))
                                + (row.trueTone().isPresent() ? "\n" + tr("error, Hz") : ""))
                .visibleProperty()
                .bind(settings.shows(PlotOption.NOTES));
        levelColumn(LEVEL, unit -> unit, "The level, by the most exact method that is on", 44, settings.style);
        for (Method method : FrameView.ORDER) {
            TableColumn<PeakRow, PeakRow> column = column(
                    frequency(method),
                    tr("{0} Hz", tr(method.label())),
                    tr(
                            "{0}’s frequency{1}",
                            tr(method.label()), method == Method.FIT ? tr(", ± one standard deviation") : ""),
                    method == Method.FIT ? 120 : 68,
                    row -> row.peak(method).map(peak -> cell(row, peak)).orElse(""));
            column.getStyleClass().add(method.id());
            column.visibleProperty().bind(settings.uses(method));
            if (method == Method.PMI) {
                column(
                                Column.fixed(
                                        "difference_hz",
                                        9,
                                        row -> Math.abs(PeakText.difference(row).orElse(0))),
                                "Δ Hz",
                                "PMI’s frequency minus QIFFT’s",
                                52,
                                PeakTable::difference)
                        .visibleProperty()
                        .bind(settings.methods.map(on -> on.containsAll(List.of(Method.QIFFT, Method.PMI))));
            }
        }
        Ui.nowAndOnChangeWhileShown(this, this::fill, displayed.result(), displayed.running(), settings.analysis);
        Ui.onChange(() -> unlessUpdating(this::showSelection), navigation.selected());
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                unlessUpdating(() -> navigation.reveal(now));
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                navigation.zoomToPeak();
            }
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                navigation.zoomToPeak();
            }
        });
    }

    private static Column<PeakRow> frequency(Method method) {
        return Column.fixed(
                method.id() + "_hz",
                7,
                row -> row.peak(method).map(Peak::frequencyHz).orElse(Double.NaN));
    }

    private static String cell(PeakRow row, Peak peak) {
        return PeakText.brief(row, peak)
                + row.trueTone()
                        .map(tone -> "\n" + PeakText.offset(peak.frequencyHz() - tone.frequencyHz()))
                        .orElse("");
    }

    private static String difference(PeakRow row) {
        int decimals = row.peak(Method.QIFFT).map(row::decimals).orElse(0) + 1;
        double hz = PeakText.difference(row).orElse(Double.NaN);
        return Double.isNaN(hz) ? "" : Digits.signed(hz, Math.min(Math.abs(hz) < 1 ? 3 : 1, decimals));
    }

    private List<PeakRow> allRows() {
        return displayed.view().map(FrameView::rows).orElse(List.of());
    }

    private void fill() {
        setEmptyText(PeakText.whyNone(displayed.view()));
        boolean hasTrueTones = displayed
                .result()
                .get()
                .filter(frame -> frame.selection().source().kind() == Source.Kind.GENERATOR)
                .isPresent();
        setFixedCellSize(hasTrueTones ? TWO_LINE_HEIGHT : ROW_HEIGHT);
        unlessUpdating(() -> {
            fill(allRows(), displayed.running().get());
            showSelection();
        });
    }

    /** Scrolls only when the user selects another partial, so that the table stays still while sound runs. */
    private void showSelection() {
        int index = getItems()
                .indexOf(displayed.view().flatMap(navigation::selectedIn).orElse(null));
        if (index < 0) {
            getSelectionModel().clearSelection();
            return;
        }
        getSelectionModel().clearAndSelect(index);
        if (navigation.selections() != selectionsSeen) {
            selectionsSeen = navigation.selections();
            reveal(index);
        }
    }

    /** Returns the selected rows, or all of them if none is selected. */
    @Override
    public TableRows<PeakRow> rowsToCopy() {
        PlotStyle style = settings.style.get();
        Function<PeakRow, Note> note =
                row -> style.tuning().nearestNote(row.best().frequencyHz());
        Table<PeakRow> table = Table.of(
                        Column.text("note", note.andThen(style::name)),
                        Column.fixed("cents", 2, row -> note.apply(row).cents()),
                        LEVEL)
                .and(new Table<>(settings.methods.get().stream()
                        .map(PeakTable::frequency)
                        .toList()));
        return new TableRows<>(
                table,
                getSelectionModel().isEmpty() ? allRows() : getSelectionModel().getSelectedItems());
    }
}
