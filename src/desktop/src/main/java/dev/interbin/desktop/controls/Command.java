package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;

/**
 * An action of the window, declared once for its menu item, its buttons and the help's list of shortcuts.
 *
 * @param menuText the English text of its menu item; an underscore marks the Alt key
 * @param keys its shortcut, such as "Shortcut+O", or empty for none
 * @param action what it does
 * @param enabled whether it can be run now
 */
public record Command(String menuText, String keys, Runnable action, ObservableValue<Boolean> enabled) {
    public Command(String menuText, String keys, Runnable action) {
        this(menuText, keys, action, new SimpleBooleanProperty(true));
    }

    public MenuItem menuItem() {
        MenuItem item = MenuItems.item(menuText, keys, action);
        Ui.nowAndOnChange(() -> item.setDisable(!enabled.getValue()), enabled);
        return item;
    }

    public Button button(String name, Feather icon, String tip) {
        Button button = Ui.button(name, icon, withKeys(tip, keys), action);
        Ui.nowAndOnChange(() -> button.setDisable(!enabled.getValue()), enabled);
        return button;
    }

    /** Translates a tooltip, and appends a shortcut as this system writes it. */
    public static String withKeys(String tip, String keys) {
        return keys.isEmpty()
                ? tr(tip)
                : tr(tip) + " (" + KeyCombination.keyCombination(keys).getDisplayText() + ")";
    }
}
