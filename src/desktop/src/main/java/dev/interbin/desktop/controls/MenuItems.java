package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.input.KeyCombination;

/** Builds menu items the same way everywhere. An empty text of keys means no shortcut. */
public final class MenuItems {
    private MenuItems() {}

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = withKeys(new MenuItem(tr(text)), keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Returns an item whose text is the user's, and is taken as it is. */
    public static MenuItem literal(String text, Runnable action) {
        MenuItem item = new MenuItem(Problem.oneLine(text));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Returns an item that is marked while a setting has a value, and sets it to that. Its text is taken as it is. */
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

    public static <T extends MenuItem> T withKeys(T item, String keys) {
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }
}
