package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.FigureView;
import dev.interbin.desktop.controls.Ui;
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
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;

/** The legend over the spectrum, whose entries are also the switches for what they name. */
final class LegendBar extends Bar {
    private final Settings settings;

    LegendBar(Settings settings, Sources sources, Comparisons comparisons) {
        this.settings = settings;
        getStyleClass().add("legend");
        ToggleButton trueTones =
                shown(LegendEntry.TRUE_TONES, PlotOption.TRUE_TONES, "The generator’s tones, as they really are");
        Ui.watch(() -> Ui.setShown(trueTones, sources.is(Source.Kind.GENERATOR)), sources.current());
        ToggleButton bin = method(Method.BIN, "The largest bin, uninterpolated");
        Ui.watch(() -> Ui.setShown(bin, bin.isSelected()), bin.selectedProperty());
        getChildren()
                .addAll(
                        shown(
                                LegendEntry.bins("Bins"),
                                PlotOption.WINDOWED_BINS,
                                "The windowed bins, which QIFFT reads"),
                        shown(
                                LegendEntry.UNWINDOWED,
                                PlotOption.UNWINDOWED_BINS,
                                "The unwindowed bins, which PMI reads. They come forward when you zoom in"),
                        bin,
                        method(Method.QIFFT, "A parabola through three windowed bins"),
                        method(Method.PMI, "Phase-magnitude interpolation on four unwindowed bins"),
                        method(Method.FIT, "A joint fit of all partials, with error bars"),
                        trueTones,
                        comparison(
                                Comparison.AVERAGE,
                                comparisons.averages,
                                "Mean power over the range or the whole file; when live, over the last two seconds"),
                        comparison(
                                Comparison.HOLD,
                                comparisons.holds,
                                "The highest level of each bin over the range or the whole file; when live, since it was switched on"),
                        comparison(
                                Comparison.REFERENCE,
                                comparisons.pins,
                                "Keep this spectrum, or the average, as a reference"),
                        Ui.spring());
        getChildren().addAll(AnalysisControls.taper(settings));
        getChildren()
                .addAll(
                        linked(Ui.toggle("Log", "Logarithmic frequency, or else linear"), PlotOption.LOG_FREQUENCY),
                        linked(Ui.toggle("dB", "Level in decibels, or else linear"), PlotOption.DECIBELS));
    }

    private ToggleButton entry(LegendEntry key, String tip) {
        ToggleButton entry = Ui.toggle(key.name(), tip);
        FigureView symbol = new FigureView(() -> Optional.<Figure>of((surface, box) -> key.symbol()
                .paint(
                        surface,
                        box.width() / 2,
                        box.height() / 2,
                        settings.style.get().theme())));
        symbol.setPrefSize(12, 12);
        symbol.repaintOn(settings.style);
        entry.setGraphic(new StackPane(symbol));
        entry.getStyleClass().add("key");
        return entry;
    }

    private ToggleButton shown(LegendEntry key, PlotOption what, String tip) {
        return linked(entry(key, tip), what);
    }

    private ToggleButton linked(ToggleButton button, PlotOption what) {
        Ui.link(
                button.selectedProperty(),
                settings.style,
                () -> settings.style.get().has(what),
                on -> settings.show(what, on));
        return button;
    }

    private ToggleButton method(Method method, String tip) {
        ToggleButton entry = entry(LegendEntry.of(method), tip);
        Ui.link(
                entry.selectedProperty(),
                settings.analysis,
                () -> settings.analysis.get().methods().contains(method),
                on -> settings.use(method, on));
        return entry;
    }

    private ToggleButton comparison(Comparison kind, BooleanProperty on, String tip) {
        ToggleButton entry = entry(LegendEntry.of(kind), tip);
        entry.selectedProperty().bindBidirectional(on);
        return entry;
    }
}
