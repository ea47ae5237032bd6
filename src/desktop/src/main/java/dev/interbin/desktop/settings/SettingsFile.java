package dev.interbin.desktop.settings;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.formats.SafeFile;
import dev.interbin.language.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the settings in a properties file with a format version. Entries that it does not know are kept as they are,
 * and a damaged file is copied aside before it is replaced.
 */
public final class SettingsFile {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;

    private final Path path;
    private final Settings settings;
    private final SettingRegistry registry;
    private final Properties stored = new Properties();
    private boolean replaceable = true;

    public SettingsFile(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
        this.registry = settings.registry;
    }

    /** Returns where this system keeps a user's settings. */
    public static Path defaultPath() {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        String folder = Stream.of(System.getenv("XDG_CONFIG_HOME"), System.getenv("APPDATA"))
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .orElse(home
                        + (System.getProperty("os.name", "").startsWith("Mac")
                                ? "/Library/Application Support"
                                : "/.config"));
        return Path.of(folder, "interbin", "settings.properties");
    }

    /** Applies every entry that can be read, and then throws if any could not. */
    public void load() throws Problem {
        if (Files.notExists(path)) {
            return;
        }
        List<String> faults = new ArrayList<>();
        try (InputStream in = Files.newInputStream(path)) {
            String text = decode(in.readNBytes(MAX_BYTES));
            if (text.contains("\uFFFD")) {
                faults.add(tr("letters that are not in UTF-8"));
            }
            stored.load(new StringReader(text));
        } catch (IOException e) {
            replaceable = false;
            throw Problem.of(path.toString(), e);
        } catch (IllegalArgumentException e) {
            faults.add(tr("an escape sequence"));
        }
        if (!stored.getProperty("format", "").strip().matches("[1-9]\\d{0,8}")) {
            stored.keySet()
                    .removeIf(key -> registry.entries.stream()
                                    .noneMatch(entry -> entry.key().equals(key))
                            && groupOf(key).isEmpty());
            faults.add("format");
        }
        // Version 1.0 stored a frame length and no "frame-auto". Its users keep their length.
        settings.autoFrame.set(!stored.containsKey("frame"));
        for (SettingRegistry.Entry entry : registry.entries) {
            apply(entry.key(), entry.set(), faults);
        }
        for (String key : stored.stringPropertyNames()) {
            groupOf(key)
                    .ifPresent(group -> apply(
                            key,
                            text -> group.put()
                                    .accept(key.substring(group.prefix().length()), text),
                            faults));
        }
        if (!faults.isEmpty()) {
            Text.use(settings.language.get());
            throw new Problem(
                    path.toString(),
                    tr(
                            "the settings are damaged ({0}), so defaults are used for those entries; {1}",
                            String.join(", ", faults), keepCopy()));
        }
    }

    private Optional<SettingRegistry.Group> groupOf(Object key) {
        return registry.groups.stream()
                .filter(group -> key.toString().startsWith(group.prefix()))
                .findFirst();
    }

    /** Editors on Windows may add a byte order mark, or save as UTF-16. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private void apply(String key, Consumer<String> set, List<String> faults) {
        String text = stored.getProperty(key);
        try {
            if (text != null) {
                set.accept(text.strip());
            }
        } catch (IllegalArgumentException e) {
            faults.add(key);
        }
    }

    private String keepCopy() {
        try {
            Path copy = path.resolveSibling(
                    "settings-damaged-" + Files.getLastModifiedTime(path).toMillis() + ".properties");
            Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
            return tr("the file is kept as {0}", copy.getFileName());
        } catch (IOException e) {
            replaceable = false;
            return tr("the file is left as it is");
        }
    }

    /** Returns the file's content for the settings as they are now. */
    public String snapshot() {
        stored.setProperty("format", String.valueOf(FORMAT));
        registry.entries.forEach(
                entry -> stored.setProperty(entry.key(), entry.get().get()));
        stored.keySet().removeIf(key -> groupOf(key).isPresent());
        registry.groups.forEach(group ->
                group.get().get().forEach((name, value) -> stored.setProperty(group.prefix() + name, value)));
        StringWriter text = new StringWriter();
        try {
            stored.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Writes a snapshot, from any thread, and tells whether it did: a file that could not be read is left alone. */
    public synchronized boolean save(String snapshot) throws Problem {
        if (replaceable) {
            SafeFile.update(path, snapshot);
        }
        return replaceable;
    }
}
