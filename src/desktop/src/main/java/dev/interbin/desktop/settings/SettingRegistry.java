package dev.interbin.desktop.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/**
 * The list of stored settings. Declaring a setting here gives it its key, its default and its text form. It is then
 * loaded, saved when it changes and, if wanted, included in profiles. Declare all settings before the file is loaded.
 */
public final class SettingRegistry {
    /** One setting as text. Setting a text that cannot be read throws {@link IllegalArgumentException}. */
    record Entry(String key, boolean isInProfiles, String defaultText, Supplier<String> get, Consumer<String> set) {}

    /** Any number of entries whose keys are a common prefix followed by a name. */
    record Group(String prefix, Supplier<Map<String, String>> get, BiConsumer<String, String> put) {}

    final List<Entry> entries = new ArrayList<>();
    final List<Group> groups = new ArrayList<>();
    private Runnable onChange = () -> {};

    /** Sets what runs whenever a stored setting changes. */
    void onChange(Runnable action) {
        onChange = action;
    }

    /** Declares a setting that profiles leave alone, such as a device or the window's size. */
    public <T> ObjectProperty<T> preference(String key, T byDefault, SettingFormat<T> format) {
        return declare(key, false, new SimpleObjectProperty<>(byDefault), format);
    }

    /** Declares a setting that profiles include, because it belongs to a task: the view, the analysis or the axes. */
    public <T> ObjectProperty<T> profileSetting(String key, T byDefault, SettingFormat<T> format) {
        return declare(key, true, new SimpleObjectProperty<>(byDefault), format);
    }

    /** Declares an existing property as a setting. Its current value is the default. */
    <T> ObjectProperty<T> declare(
            String key, boolean isInProfiles, ObjectProperty<T> property, SettingFormat<T> format) {
        Supplier<String> get = () -> format.format().apply(property.get());
        entries.add(new Entry(
                key,
                isInProfiles,
                get.get(),
                get,
                text -> property.set(format.parse().apply(text))));
        property.addListener((changed, before, now) -> onChange.run());
        return property;
    }

    /** Declares a map of named values, each stored under the prefix and its name. */
    public <T> ObservableMap<String, T> map(String prefix, SettingFormat<T> format) {
        ObservableMap<String, T> map = FXCollections.observableMap(new TreeMap<>());
        groups.add(new Group(
                prefix,
                () -> map.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> format.format().apply(entry.getValue()))),
                (name, text) -> map.put(name, format.parse().apply(text))));
        map.addListener((Observable changed) -> onChange.run());
        return map;
    }
}
