package dev.interbin.desktop.settings;

import dev.interbin.desktop.controls.NumberField;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Units;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Separator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The settings that are changed less often. */
public final class OptionsPane extends VBox {
    private final Settings settings;
    private final Messages messages;
    private final GridPane grid = new GridPane(10, 6);

    public OptionsPane(Settings settings, Messages messages, Node advice) {
        this.settings = settings;
        this.messages = messages;
        Supplier<AnalysisSettings> now = settings.analysis::get;
        getStyleClass().add("form");
        number(
                "Frame length",
                "samples",
                "Any length from 16 to 1048576",
                () -> now.get().frameLength(),
                value -> settings.setFrameLength((int) NumberField.within(
                        value,
                        AnalysisSettings.MIN_FRAME_LENGTH,
                        AnalysisSettings.MAX_FRAME_LENGTH,
                        "the frame length")));
        number(
                "Threshold",
                "dBFS",
                "Weaker peaks are not reported",
                () -> now.get().thresholdDbfs(),
                value -> settings.change(old ->
                        old.withThresholdDbfs(NumberField.within(value, Units.SILENCE_DBFS, 200, "the threshold"))));
        number(
                "Most peaks",
                "per method",
                "The strongest are kept",
                () -> now.get().maxPeaks(),
                value -> settings.change(old -> old.withMaxPeaks(
                        (int) NumberField.within(value, 1, Settings.MAX_PEAKS, "the number of peaks"))));
        number(
                "Noise margin",
                "dB",
                "How far a peak must stand above the noise around it",
                () -> now.get().noiseMarginDb(),
                value -> settings.change(
                        old -> old.withNoiseMarginDb(NumberField.within(value, 0, 200, "the noise margin"))));
        CheckBox off = Ui.named(new CheckBox("Off"), "No noise margin", "Report peaks of the noise too");
        Ui.link(
                off.selectedProperty(),
                settings.analysis,
                () -> Double.isInfinite(now.get().noiseMarginDb()),
                value -> settings.change(old -> old.withNoiseMarginDb(
                        value
                                ? Double.NEGATIVE_INFINITY
                                : AnalysisSettings.defaults().noiseMarginDb())));
        grid.add(off, 3, grid.getRowCount() - 1);
        number(
                "A4",
                "Hz",
                "The pitch that notes and cents are measured from",
                () -> settings.style.get().tuning().a4Hz(),
                hz -> settings.tune(old -> old.withA4Hz(NumberField.within(hz, 100, 1000, "A4"))));
        ComboBox<PhaseInterpolation> phase = Ui.choice(
                "QIFFT phase",
                "How QIFFT reads the phase between bins; quadratic suits chirps",
                FXCollections.observableArrayList(PhaseInterpolation.values()),
                Ui::word,
                settings.analysis,
                () -> now.get().phaseInterpolation(),
                value -> settings.change(old -> old.withPhaseInterpolation(value)));
        grid.addRow(grid.getRowCount(), Ui.caption("QIFFT phase", phase), phase);
        getChildren().addAll(grid, new Separator(), advice);
    }

    private void number(String name, String unit, String tip, DoubleSupplier get, DoubleConsumer set) {
        NumberField field = new NumberField(name, tip, 96, messages::fail, set);
        Ui.watch(() -> field.show(get.getAsDouble()), settings.analysis, settings.style);
        grid.addRow(grid.getRowCount(), Ui.caption(name, field), field, Ui.label(unit, "muted"));
    }
}
