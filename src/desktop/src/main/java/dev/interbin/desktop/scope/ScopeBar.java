package dev.interbin.desktop.scope;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.spectrum.FrameView;
import java.util.List;
import javafx.scene.Node;

/** The controls for what the Scope draws. */
final class ScopeBar extends Bar {
    ScopeBar(Settings settings, Scope scope) {
        super("view-controls");
        Node picture = Ui.buttonGroup(
                List.of(Scope.Picture.values()),
                each -> switch (each) {
                    case WAVE -> Ui.toggle("Wave", "The waveform, the sum of the peaks’ sinusoids, and the residual");
                    case FLOWER ->
                        Ui.toggle(
                                "Flower",
                                "The path of the peaks’ rotating phasors. A pure interval gives a figure that stands still");
                    case SPIRAL ->
                        Ui.toggle(
                                "Spiral",
                                "The same path as Flower, shrinking over time so that its turns do not overlap");
                    case TAPE ->
                        Ui.toggle(
                                "Tape",
                                "The same path as Flower, in three dimensions with a time axis. Drag to turn it");
                },
                scope.picture);
        Node method = Ui.buttonGroup(
                FrameView.ORDER,
                each -> Ui.toggle(each.label(), "Draw this method’s peaks"),
                new DerivedProperty<>(
                        () -> scope.method(settings.analysis.get()),
                        each -> {
                            settings.use(each, true);
                            scope.chosenMethod.set(each);
                        },
                        scope.chosenMethod,
                        settings.analysis));
        Node windowed = Ui.toggle("Windowed", "Show the frame under the window that QIFFT uses", scope.windowed);
        windowed.visibleProperty().bind(scope.picture.isEqualTo(Scope.Picture.WAVE));
        getChildren().addAll(picture, Ui.caption("Peaks of", method), method, Ui.label("  "), windowed);
    }
}
