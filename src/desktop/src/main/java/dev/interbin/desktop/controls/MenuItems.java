package dev.interbin.desktop.controls;

import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Builds menu items the same way everywhere. An empty text of keys means no shortcut. */
public final class MenuItems {
    private MenuItems() {}

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = withKeys(new MenuItem(text), keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <T extends MenuItem> T withKeys(T item, String keys) {
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }
}
