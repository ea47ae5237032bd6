package dev.interbin.desktop.settings;

import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.NumberForm;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Units;
import java.util.List;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;

/** The controls for the analysis settings that are changed less often. */
public final class OptionsPane extends VBox {

    private double lastMarginDb = AnalysisSettings.defaults().noiseMarginDb();

    public OptionsPane(Settings settings, Messages messages, Node advice) {
        NumberForm grid = new NumberForm(messages::fail);
        getStyleClass().add("form");
        Property<Double> length = new DerivedProperty<>(
                () -> (double) settings.analysis.get().frameLength(),
                value -> settings.setFrameLength(value.intValue()),
                settings.analysis);
        Property<Double> peaks =
                DerivedProperty.field(settings.maxPeaks, Integer::doubleValue, (old, value) -> value.intValue());
        Property<Boolean> noMargin =
                DerivedProperty.field(settings.noiseMarginDb, db -> db.isInfinite(), (old, off) -> {
                    lastMarginDb = off ? old : lastMarginDb;
                    return off ? Double.NEGATIVE_INFINITY : lastMarginDb;
                });
        grid.number("Frame length", "samples", "Any length from 16 to 1048576", length)
                .limit(AnalysisSettings.MIN_FRAME_LENGTH, AnalysisSettings.MAX_FRAME_LENGTH)
                .wholeNumbers();
        grid.number("Threshold", "dBFS", "Weaker peaks are not reported", settings.thresholdDbfs)
                .limit(Units.SILENCE_DBFS, 200);
        grid.number("Most peaks", "per method", "The strongest are kept", peaks)
                .limit(1, Settings.MAX_PEAKS)
                .wholeNumbers();
        grid.number("Noise margin", "dB", "How far a peak must stand above the noise around it", settings.noiseMarginDb)
                .limit(0, 200);
        grid.add(
                Ui.checkBox("Off", "No noise margin", "Also report peaks that do not rise above the noise", noMargin),
                3,
                grid.getRowCount() - 1);
        grid.number("A4", "Hz", "The pitch that notes and cents are measured from", settings.a4Hz)
                .limit(100, 1000);
        Node phase = Ui.choice(
                "QIFFT phase",
                "How QIFFT reads the phase between bins; quadratic suits chirps",
                List.of(PhaseInterpolation.values()),
                Ui::word,
                settings.phase);
        Node window = AnalysisControls.window(settings);
        grid.addRow(grid.getRowCount(), Ui.caption("Window", window), window, AnalysisControls.padding(settings));
        grid.addRow(grid.getRowCount(), Ui.caption("QIFFT phase", phase), phase);
        getChildren().addAll(grid, new Separator(), advice);
    }
}
