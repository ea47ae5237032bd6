package dev.interbin.desktop.scope;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.ScopeSettings;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.plot.spectrum.FrameView;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;

/** The controls for what the Scope draws. */
final class ScopeBar extends Bar {
    ScopeBar(Settings settings, Scope scope) {
        getStyleClass().add("view-controls");
        ScopeSettings own = settings.scope;
        Node picture = Ui.segments(
                List.of(ScopeSettings.Picture.values()),
                each -> switch (each) {
                    case WAVE -> Ui.toggle("Wave", "The samples, the sum of the peaks, and what is left");
                    case FLOWER -> Ui.toggle("Flower", "The peaks as turning vectors. A pure interval stands still");
                    case SPIRAL -> Ui.toggle("Spiral", "The flower, shrinking towards its end");
                    case TAPE -> Ui.toggle("Tape", "The flower drawn out along time. Drag to turn it");
                },
                own.picture,
                each -> each == own.picture.get(),
                own.picture::set);
        Node method = Ui.segments(
                FrameView.ORDER,
                each -> Ui.toggle(each.label(), "Draw this method’s peaks"),
                Bindings.createObjectBinding(
                        () -> scope.method(settings.analysis.get()), own.method, settings.analysis),
                each -> each == scope.method(settings.analysis.get()),
                each -> {
                    settings.use(each, true);
                    own.method.set(each);
                });
        ToggleButton windowed = Ui.toggle("Windowed", "Show the frame under the window that QIFFT uses");
        windowed.selectedProperty().bindBidirectional(own.windowed);
        Ui.watch(() -> windowed.setVisible(own.picture.get() == ScopeSettings.Picture.WAVE), own.picture);
        getChildren().addAll(picture, Ui.caption("Peaks of", method), method, Ui.label("  "), windowed);
    }
}
