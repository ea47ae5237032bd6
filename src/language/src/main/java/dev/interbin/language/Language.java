package dev.interbin.language;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** The languages of the window. */
public enum Language {
    /** Russian if the system is, and otherwise English. */
    SYSTEM,
    ENGLISH,
    RUSSIAN;

    /** Returns English or Russian. */
    public Language resolved() {
        return this != SYSTEM
                ? this
                : Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("ru") ? RUSSIAN : ENGLISH;
    }

    /** Returns the translation of each English text. The English text is the key, so English itself needs no entries. */
    public Map<String, String> entries() {
        if (resolved() == ENGLISH) {
            return Map.of();
        }
        ResourceBundle bundle = ResourceBundle.getBundle("dev.interbin.language.text", Locale.forLanguageTag("ru"));
        return bundle.keySet().stream().collect(Collectors.toUnmodifiableMap(key -> key, bundle::getString));
    }
}
