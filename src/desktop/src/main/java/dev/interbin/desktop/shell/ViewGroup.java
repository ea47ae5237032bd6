package dev.interbin.desktop.shell;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.view.ViewDefinition;
import java.util.List;
import javafx.beans.property.Property;
import javafx.scene.Node;

/**
 * A view with a button of its own, and its modes. Each mode is a view in the code.
 *
 * @param firstMode the English name of the first mode, which has the view's own name; empty if there are no others
 * @param modes the view, and then its other modes
 */
record ViewGroup(String firstMode, List<ViewDefinition> modes) {
    static ViewGroup of(ViewDefinition view) {
        return new ViewGroup("", List.of(view));
    }

    ViewDefinition view() {
        return modes.get(0);
    }

    /** Returns the switch between its modes. */
    Node modeSwitch(Property<ViewDefinition> chosen) {
        Node buttons = Ui.buttonGroup(
                modes, mode -> Ui.toggle(mode.equals(view()) ? firstMode : mode.name(), mode.question()), chosen);
        buttons.getStyleClass().add("modes");
        return buttons;
    }
}
