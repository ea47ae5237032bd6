package dev.interbin.desktop.settings;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.language.Text;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the settings in a properties file with a format version. Saving changes only the entries that this window has
 * changed, so it keeps what other windows have saved, and entries that it does not know. A damaged file is copied aside
 * before it is replaced.
 */
public final class SettingsFile {
    private static final int FORMAT = 1;

    private final Path path;
    private final Settings settings;
    private final SettingRegistry registry;

    /** This window's entries when it last loaded or saved. Those that differ now are its changes. */
    private Map<String, String> baseline = Map.of();

    private boolean replaceable = true;

    public SettingsFile(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
        this.registry = settings.registry;
    }

    /** Applies every entry that can be read, and then throws if any could not. */
    public synchronized void load() throws Problem {
        List<String> faults = new ArrayList<>();
        Properties stored;
        try {
            stored = read(faults);
        } catch (IOException e) {
            replaceable = false;
            throw Problem.of(path.toString(), e);
        }
        // Version 1.0 stored a frame length and no "frame-auto". Its users keep their length.
        settings.autoFrame.set(!stored.containsKey("frame"));
        for (SettingRegistry.Entry entry : registry.entries) {
            apply(stored, entry.key(), entry.set(), faults);
        }
        for (String key : stored.stringPropertyNames()) {
            groupOf(key)
                    .ifPresent(group -> apply(
                            stored,
                            key,
                            text -> group.put()
                                    .accept(key.substring(group.prefix().length()), text),
                            faults));
        }
        baseline = snapshot();
        // A damaged entry counts as changed, so that the next save repairs it.
        faults.stream().filter(stored::containsKey).forEach(key -> baseline.put(key, stored.getProperty(key)));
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

    /** Returns the file's entries, and adds what is damaged in it to the faults. */
    private Properties read(List<String> faults) throws IOException {
        Properties stored = new Properties();
        if (Files.notExists(path)) {
            return stored;
        }
        String text = SharedProperties.readText(path);
        if (text.contains("\uFFFD")) {
            faults.add(tr("letters that are not in UTF-8"));
        }
        try {
            stored.load(new StringReader(text));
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
        return stored;
    }

    private static void apply(Properties stored, String key, Consumer<String> set, List<String> faults) {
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

    /** Returns the entries for the settings as they are now. */
    public Map<String, String> snapshot() {
        Map<String, String> entries = new HashMap<>();
        registry.entries.forEach(entry -> entries.put(entry.key(), entry.get().get()));
        registry.groups.forEach(group ->
                group.get().get().forEach((name, value) -> entries.put(group.prefix() + name, value)));
        return entries;
    }

    /** Merges a snapshot into the file, from any thread, and tells whether it did: a file that could not be read is left alone. */
    public synchronized boolean save(Map<String, String> snapshot) throws Problem {
        try {
            SharedProperties.locked(Objects.requireNonNull(path.toAbsolutePath().getParent()), () -> {
                List<String> faults = new ArrayList<>();
                Properties stored = replaceable ? read(faults) : new Properties();
                if (!faults.isEmpty()) {
                    keepCopy();
                }
                if (replaceable) {
                    merge(snapshot, stored);
                    SharedProperties.write(path, stored);
                    baseline = snapshot;
                }
            });
            return replaceable;
        } catch (IOException e) {
            throw Problem.of(path.toString(), e);
        }
    }

    private void merge(Map<String, String> own, Properties stored) {
        // The recent files are one list: those that this window has opened since go before the stored ones.
        List<String> before = recentIn(baseline);
        List<String> now = recentIn(own);
        List<String> recent = Stream.of(
                        now.stream().filter(file -> !before.contains(file) || now.indexOf(file) < before.indexOf(file)),
                        recentIn(stored).stream(),
                        now.stream())
                .flatMap(files -> files)
                .distinct()
                .limit(Settings.MAX_RECENT)
                .toList();
        baseline.keySet().stream().filter(key -> !own.containsKey(key)).forEach(stored::remove);
        boolean isNew = stored.isEmpty();
        own.forEach((key, text) -> {
            if (isNew
                    || !text.equals(baseline.get(key))
                    || (!stored.containsKey(key) && groupOf(key).isEmpty())) {
                stored.put(key, text);
            }
        });
        IntStream.range(0, recent.size()).forEach(i -> stored.put(Settings.RECENT + (i + 1), recent.get(i)));
        stored.put("format", String.valueOf(FORMAT));
    }

    private static List<String> recentIn(Map<?, ?> entries) {
        return IntStream.rangeClosed(1, Settings.MAX_RECENT)
                .mapToObj(number -> entries.get(Settings.RECENT + number))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList();
    }
}
