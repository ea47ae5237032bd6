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
    private static final int LARGEST_BYTES = 1 << 20;
    private static final String CALIBRATION = "calibration.";
    private static final String PROFILE = "profile.";

    private final Path path;
    private final Settings settings;
    private final List<SettingEntries.Entry> entries;
    private final Properties stored = new Properties();
    private boolean replaceable = true;

    public SettingsFile(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
        this.entries = new SettingEntries(settings).all();
    }

    /** Runs an action whenever something that is stored changes. */
    void onChange(Runnable action) {
        entries.stream()
                .map(SettingEntries.Entry::source)
                .distinct()
                .forEach(source -> source.addListener((property, before, now) -> action.run()));
        Stream.<javafx.beans.Observable>of(settings.meter.calibrations, settings.profiles, settings.recentFiles)
                .forEach(list -> list.addListener(change -> action.run()));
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
            String text = decode(in.readNBytes(LARGEST_BYTES));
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
                    .removeIf(key ->
                            entries.stream().noneMatch(entry -> entry.key().equals(key)) && !isListed(key));
            faults.add("format");
        }
        // Whoever stored a length without this entry keeps that length.
        settings.autoFrame.set(!stored.containsKey("frame"));
        for (SettingEntries.Entry entry : entries) {
            apply(entry.key(), entry.set(), faults);
        }
        for (int i = 1; stored.containsKey("recent." + i); i++) {
            apply("recent." + i, text -> settings.recentFiles.add(Path.of(text)), faults);
        }
        for (String key : stored.stringPropertyNames()) {
            if (key.startsWith(PROFILE)) {
                settings.profiles.put(key.substring(PROFILE.length()), stored.getProperty(key, ""));
            } else if (key.startsWith(CALIBRATION)) {
                apply(
                        key,
                        text -> settings.meter.calibrations.put(
                                key.substring(CALIBRATION.length()), SettingEntries.calibration(text)),
                        faults);
            }
        }
        if (!faults.isEmpty()) {
            Text.use(settings.language.get());
            throw new Problem(
                    path.toString(),
                    tr(
                            "the settings are damaged ({0}), so defaults stand in; {1}",
                            String.join(", ", faults), keepCopy()));
        }
    }

    /** Tells whether a key belongs to one of the lists, which are written anew each time. */
    private static boolean isListed(Object key) {
        return Stream.of("recent.", CALIBRATION, PROFILE).anyMatch(key.toString()::startsWith);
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
        entries.forEach(
                entry -> stored.setProperty(entry.key(), entry.get().get().toString()));
        stored.keySet().removeIf(SettingsFile::isListed);
        settings.meter.calibrations.forEach((input, value) -> stored.setProperty(
                CALIBRATION + input, value.offsetDb() + " " + value.unit().id()));
        settings.profiles.forEach((name, text) -> stored.setProperty(PROFILE + name, text));
        for (int i = 0; i < settings.recentFiles.size(); i++) {
            stored.setProperty("recent." + (i + 1), settings.recentFiles.get(i).toString());
        }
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
            try {
                Files.createDirectories(
                        Objects.requireNonNull(path.toAbsolutePath().getParent()));
            } catch (IOException e) {
                throw Problem.of(path.toString(), e);
            }
            SafeFile.update(path, out -> out.write(snapshot.getBytes(StandardCharsets.UTF_8)));
        }
        return replaceable;
    }
}
