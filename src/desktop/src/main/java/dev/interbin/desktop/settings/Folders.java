package dev.interbin.desktop.settings;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a user's files are kept.
 *
 * @param config for the settings and the error log
 * @param data for recorded takes, and for where each file was left
 */
public record Folders(Path config, Path data) {
    /** Returns the folders that are usual on this system. */
    public static Folders ofUser() {
        return new Folders(
                folder("XDG_CONFIG_HOME", "APPDATA", ".config"),
                folder("XDG_DATA_HOME", "LOCALAPPDATA", ".local/share"));
    }

    private static Path folder(String xdgVariable, String windowsVariable, String underHome) {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        boolean isMac = System.getProperty("os.name", "").startsWith("Mac");
        return Stream.of(System.getenv(xdgVariable), System.getenv(windowsVariable))
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .map(value -> Path.of(value))
                .orElse(Path.of(home, isMac ? "Library/Application Support" : underHome))
                .resolve("interbin");
    }

    public Path settingsFile() {
        return config.resolve("settings.properties");
    }

    /** Returns a name in a folder from the date and time, such as {@code take-2024-05-01_18-30-00.wav}. It is numbered if that is taken. */
    public static Path datedFile(Path folder, String prefix, String extension, Predicate<Path> isTaken) {
        String stem = prefix + "-"
                + LocalDateTime.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT));
        Path file = folder.resolve(stem + extension);
        for (int number = 2; isTaken.test(file); number++) {
            file = folder.resolve(stem + "_" + number + extension);
        }
        return file;
    }
}
