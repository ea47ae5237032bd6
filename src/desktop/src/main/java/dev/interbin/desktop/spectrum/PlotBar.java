package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.Method;
import dev.interbin.plot.Show;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** The switches over the spectrum. */
final class PlotBar extends HBox {
    private final Settings settings;

    PlotBar(Settings settings, Comparisons comparisons) {
        this.settings = settings;
        getStyleClass().addAll("bar", "plot-bar");
        getChildren()
                .addAll(
                        shown("Bins", Show.WINDOWED_BINS, "The windowed bins, which QIFFT reads"),
                        shown("Unwindowed", Show.UNWINDOWED_BINS, "The unwindowed bins, which PMI and the fit read"),
                        method(Method.QIFFT, "A parabola through three windowed bins"),
                        method(Method.PMI, "Phase-magnitude interpolation on four unwindowed bins"),
                        method(Method.FIT, "A joint fit of all partials, with error bars"),
                        Ui.spring(),
                        comparison(
                                "Average",
                                comparisons.averages,
                                "Mean power over the range or the whole file; when live, over the last two seconds"),
                        comparison(
                                "Hold",
                                comparisons.holds,
                                "The highest level of each bin over the range or the whole file; when live, since it was switched on"),
                        comparison("Pin", comparisons.pins, "Keep this spectrum, or the average, as a reference"),
                        Ui.spring(),
                        scale(
                                Show.LOG_FREQUENCY,
                                Ui.toggle("Log", "Logarithmic frequency"),
                                Ui.named(new ToggleButton("Lin"), "Linear frequency", "Linear frequency")),
                        scale(
                                Show.DECIBELS,
                                Ui.toggle("dB", "Level in decibels"),
                                Ui.named(new ToggleButton("Lin"), "Linear level", "Linear level")));
    }

    private CheckBox shown(String name, Show what, String tip) {
        CheckBox box = Ui.named(new CheckBox(name), name, tip);
        Ui.link(
                box.selectedProperty(),
                settings.look,
                () -> settings.look.get().has(what),
                on -> settings.show(what, on));
        return box;
    }

    private CheckBox method(Method method, String tip) {
        CheckBox box = Ui.named(new CheckBox(method.label()), method.label(), tip);
        box.getStyleClass().add(method.id());
        Ui.link(
                box.selectedProperty(),
                settings.analysis,
                () -> settings.analysis.get().methods().contains(method),
                on -> settings.use(method, on));
        return box;
    }

    private static CheckBox comparison(String name, BooleanProperty on, String tip) {
        CheckBox box = Ui.named(new CheckBox(name), name, tip);
        box.selectedProperty().bindBidirectional(on);
        return box;
    }

    private Node scale(Show what, ToggleButton on, ToggleButton off) {
        return Ui.segments(
                List.of(true, false),
                value -> value ? on : off,
                settings.look,
                value -> settings.look.get().has(what) == value,
                value -> settings.show(what, value));
    }
}
