package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.input.KeyCombination;

/** Builds menu items the same way everywhere. An empty {@code keys} string means no shortcut. */
public final class MenuItems {
    private MenuItems() {}

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = withKeys(new MenuItem(tr(text)), keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Returns an item for text from the user, which is neither translated nor searched for an Alt key. */
    public static MenuItem literal(String text, Runnable action) {
        MenuItem item = new MenuItem(Problem.oneLine(text));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Returns a radio item that sets a setting to a value. Its text is not translated. */
    public static <T> MenuItem option(String text, Property<T> setting, T value) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(value.equals(setting.getValue()));
        ChangeListener<T> mark = (property, before, now) -> item.setSelected(value.equals(now));
        item.setUserData(mark);
        setting.addListener(new WeakChangeListener<>(mark));
        item.setOnAction(event -> {
            item.setSelected(true);
            setting.setValue(value);
        });
        return item;
    }

    /** Returns an item that switches a setting on and off. */
    public static MenuItem check(String text, String keys, Property<Boolean> setting) {
        CheckMenuItem item = withKeys(new CheckMenuItem(tr(text)), keys);
        item.selectedProperty().bindBidirectional(setting);
        return item;
    }

    private static <T extends MenuItem> T withKeys(T item, String keys) {
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }
}
