package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.PlotCanvas;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.pins.PinsPane;
import dev.interbin.desktop.settings.AnalysisControls;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.Method;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.Comparison;
import dev.interbin.plot.spectrum.LegendEntry;
import java.util.Optional;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;

/** The legend over the spectrum, whose entries are also the switches for what they name. */
final class LegendBar extends Bar {
    private final Settings settings;

    LegendBar(Settings settings, Sources sources, Comparisons comparisons, Node plot) {
        super("legend");
        this.settings = settings;
        ToggleButton trueTones = entry(
                LegendEntry.TRUE_TONES,
                settings.shows(PlotOption.TRUE_TONES),
                "The true frequencies and levels of the generator’s tones");
        Ui.nowAndOnChange(() -> Ui.setShown(trueTones, sources.is(Source.Kind.GENERATOR)), sources.current());
        ToggleButton bin = method(Method.BIN, "The largest bin, uninterpolated");
        Ui.nowAndOnChange(() -> Ui.setShown(bin, bin.isSelected()), bin.selectedProperty());
        getChildren()
                .addAll(
                        entry(
                                LegendEntry.bins("Bins"),
                                settings.shows(PlotOption.WINDOWED_BINS),
                                "The windowed bins, which QIFFT reads"),
                        entry(
                                LegendEntry.UNWINDOWED,
                                settings.shows(PlotOption.UNWINDOWED_BINS),
                                "The unwindowed bins, which PMI reads. They are drawn more strongly when you zoom in"),
                        bin,
                        method(Method.QIFFT, "Quadratically interpolated FFT: a parabola through three windowed bins"),
                        method(Method.PMI, "Phase-magnitude interpolation on four unwindowed bins"),
                        method(Method.FIT, "A joint fit of all partials, with error bars"),
                        trueTones,
                        entry(
                                LegendEntry.of(Comparison.AVERAGE),
                                comparisons.averages,
                                "Mean power over the range or the whole file; when live, over the last two seconds"),
                        entry(
                                LegendEntry.of(Comparison.HOLD),
                                comparisons.holds,
                                "The highest level of each bin over the range or the whole file; when live, since it was switched on"),
                        PinsPane.pinButton(plot, comparisons::pin),
                        Ui.spacer(),
                        optional(AnalysisControls.window(settings)),
                        optional(AnalysisControls.padding(settings)),
                        Ui.toggle(
                                "Log",
                                "Logarithmic frequency, or else linear",
                                settings.shows(PlotOption.LOG_FREQUENCY)),
                        Ui.toggle("dB", "Level in decibels, or else linear", settings.shows(PlotOption.DECIBELS)));
    }

    private ToggleButton entry(LegendEntry key, Property<Boolean> on, String tip) {
        ToggleButton entry = Ui.toggle(key.name(), tip, on);
        PlotCanvas symbol = new PlotCanvas(() -> Optional.<Figure>of((surface, box) ->
                key.symbol().paint(surface, box.width() / 2, box.height() / 2, settings.theme.get())));
        symbol.setPrefSize(12, 12);
        symbol.repaintOn(settings.style);
        entry.setGraphic(new StackPane(symbol));
        entry.getStyleClass().add("key");
        return entry;
    }

    private ToggleButton method(Method method, String tip) {
        return entry(LegendEntry.of(method), settings.uses(method), tip);
    }
}
