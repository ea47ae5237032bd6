package dev.interbin.language;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates what people read. Only the window chooses a language, so the command line stays in English. */
public final class Text {
    private static volatile Map<String, String> entries = Map.of();

    private static volatile boolean hasMacKeys;

    private Text() {}

    /** The texts name keys as a PC has them. With this, Ctrl becomes Cmd. */
    public static void useMacKeyNames(boolean wanted) {
        hasMacKeys = wanted;
    }

    /** Holds for all text that is made from now on. */
    public static void use(Language language) {
        entries = language.entries();
    }

    /** Returns a text in the chosen language, or as it is if it has no entry, with the values in the places {0} to {9}. */
    public static String tr(String english, @Nullable Object... values) {
        String translated = entries.getOrDefault(english, english);
        String pattern = hasMacKeys ? translated.replace("Ctrl", "Cmd") : translated;
        if (values.length == 0) {
            return pattern;
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', done)) {
            text.append(pattern, done, at).append(values[pattern.charAt(at + 1) - '0']);
            done = at + 3;
        }
        return text.append(pattern, done, pattern.length()).toString();
    }
}
