package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.FigureTable;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.plot.Digits;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.plot.spectrum.PeakRow;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;

/** One row per partial, with the methods side by side. */
public final class PeakTable extends FigureTable<PeakRow> {

    private static final double TWO_LINE_HEIGHT = 36;

    /** The panel under the table needs this much, however few columns there are. */
    private static final double MIN_WIDTH = 360;

    private final Settings settings;
    private final Messages messages;
    private final DisplayedFrame reading;
    private final SpectrumNavigation focus;
    private final Map<Method, TableColumn<PeakRow, PeakRow>> methodColumns = new EnumMap<>(Method.class);
    private final TableColumn<PeakRow, PeakRow> difference;
    private final Label placeholder = Ui.paragraph("", "muted");
    private final ReadOnlyDoubleWrapper leastWidth = new ReadOnlyDoubleWrapper(MIN_WIDTH);
    private boolean updating;
    private int selectionsSeen;

    public PeakTable(Settings settings, Messages messages, DisplayedFrame reading, SpectrumNavigation focus) {
        this.settings = settings;
        this.messages = messages;
        this.reading = reading;
        this.focus = focus;
        prepare("Peaks", "Enter zooms to the selected peak, and Ctrl+C copies the selected rows.");

        setPlaceholder(placeholder);
        column(
                        "#",
                        "Its number in the harmonic series",
                        24,
                        PeakRow::harmonic,
                        row -> row.harmonic() > 0 ? String.valueOf(row.harmonic()) : "")
                .getStyleClass()
                .add("muted");
        column(
                "Note",
                "The nearest note, and the cents above it",
                66,
                row -> row.best().frequencyHz(),
                row -> settings.style.get().noteAt(row.best().frequencyHz())
                        + (row.trueTone().isPresent() ? "\n" + tr("error, Hz") : ""));
        column(
                "dBFS",
                "The level, by the most exact method that is on",
                44,
                row -> row.best().amplitude(),
                row -> Digits.fixed(row.best().magnitudeDbfs(), 1));
        for (Method method : FrameView.ORDER) {
            TableColumn<PeakRow, PeakRow> column = column(
                    tr("{0} Hz", tr(method.label())),
                    tr(
                            "{0}’s frequency{1}",
                            tr(method.label()), method == Method.FIT ? tr(", ± one standard deviation") : ""),
                    method == Method.FIT ? 132 : 68,
                    row -> row.best().frequencyHz(),
                    row -> row.peak(method).map(peak -> cell(row, peak)).orElse(""));
            column.getStyleClass().add(method.id());
            methodColumns.put(method, column);
        }
        difference = column(
                "Δ Hz",
                "PMI’s frequency less QIFFT’s",
                52,
                row -> Math.abs(PeakText.difference(row).orElse(0)),
                row -> PeakText.difference(row).stream()
                        .mapToObj(hz -> Digits.signed(
                                hz,
                                Math.min(
                                        Math.abs(hz) < 1 ? 3 : 1,
                                        row.peak(Method.QIFFT)
                                                        .map(row::decimals)
                                                        .orElse(0)
                                                + 1)))
                        .findFirst()
                        .orElse(""));
        getColumns().remove(difference);
        getColumns().add(getColumns().indexOf(methodColumns.get(Method.PMI)) + 1, difference);

        Ui.watch(this::chooseColumns, settings.analysis);
        Ui.watchWhileShown(this, this::fill, reading.shown(), reading.running(), settings.analysis);
        focus.selected().addListener((property, before, now) -> showSelection());
        getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (!updating && now != null) {
                updating = true;
                focus.reveal(now);
                updating = false;
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                focus.zoomToPeak();
            }
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                focus.zoomToPeak();
            }
        });
    }

    public ReadOnlyDoubleProperty leastWidth() {
        return leastWidth.getReadOnlyProperty();
    }

    private static String cell(PeakRow row, Peak peak) {
        return PeakText.brief(row, peak)
                + row.trueTone()
                        .map(tone -> "\n" + PeakText.offset(peak.frequencyHz() - tone.frequencyHz()))
                        .orElse("");
    }

    private void chooseColumns() {
        List<Method> methods = settings.analysis.get().methods();
        methodColumns.forEach((method, column) -> column.setVisible(methods.contains(method)));
        difference.setVisible(methods.containsAll(List.of(Method.QIFFT, Method.PMI)));
        leastWidth.set(Math.max(MIN_WIDTH, columnsWidth()));
    }

    private void fill() {
        placeholder.setText(PeakText.whyNone(reading.frame()));
        setFixedCellSize(
                reading.shown()
                                .get()
                                .filter(shown -> shown.source().kind() == Source.Kind.GENERATOR)
                                .isPresent()
                        ? TWO_LINE_HEIGHT
                        : ROW_HEIGHT);
        updating = true;
        fill(
                reading.frame().map(FrameView::rows).orElse(List.of()),
                reading.running().get());
        updating = false;
        showSelection();
    }

    /** Scrolls to the selection only when that is another partial, so that running sound leaves the table where it is. */
    private void showSelection() {
        PeakRow selected = reading.frame().flatMap(focus::selectedIn).orElse(null);
        int index = getItems().indexOf(selected);
        if (updating) {
            return;
        }
        updating = true;
        if (index < 0) {
            getSelectionModel().clearSelection();
        } else {
            boolean scrolls = focus.selections() != selectionsSeen;
            selectionsSeen = focus.selections();
            getSelectionModel().clearAndSelect(index);
            if (scrolls) {
                reveal(index);
            }
        }
        updating = false;
    }

    /** Copies the selected rows, or all of them if none is selected. */
    public void copy() {
        List<PeakRow> rows = getSelectionModel().isEmpty()
                ? reading.frame().map(FrameView::rows).orElse(List.of())
                : getSelectionModel().getSelectedItems();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        PeakText.table(
                                rows,
                                settings.analysis.get().methods(),
                                settings.style.get(),
                                settings.csvStyle.get())));
        messages.report(rows.size() == 1 ? tr("Copied 1 row") : tr("Copied {0} rows", rows.size()));
    }
}
