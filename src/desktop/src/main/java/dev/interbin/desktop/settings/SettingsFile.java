package dev.interbin.desktop.settings;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.SafeFile;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Show;
import dev.interbin.plot.Theme;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.runs.meter.Presentation;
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
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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

    private record Entry(String key, Supplier<Object> get, Consumer<String> set) {}

    private final Path path;
    private final Settings settings;
    private final List<Entry> entries = new ArrayList<>();
    private final Properties stored = new Properties();
    private boolean replaceable = true;

    public SettingsFile(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
        analysis("frame", now -> settings.ownFrameLength(), (now, text) -> now.withFrameLength(Integer.parseInt(text)));
        analysis("window", now -> now.window().id(), (now, text) -> now.withWindow(named(Window.class, text)));
        analysis("pad", AnalysisSettings::padding, (now, text) -> now.withPadding(Integer.parseInt(text)));
        analysis(
                "methods",
                now -> now.methods().stream().map(Method::id).collect(Collectors.joining(",")),
                (now, text) -> now.withMethods(Pattern.compile(",")
                        .splitAsStream(text)
                        .filter(id -> !id.isEmpty())
                        .map(id -> named(Method.class, id))
                        .toArray(Method[]::new)));
        analysis(
                "threshold",
                AnalysisSettings::thresholdDbfs,
                (now, text) -> now.withThresholdDbfs(Double.parseDouble(text)));
        analysis(
                "max-peaks",
                AnalysisSettings::maxPeaks,
                (now, text) -> now.withMaxPeaks((int) number(text, 1, Settings.MOST_PEAKS)));
        analysis(
                "noise-margin",
                AnalysisSettings::noiseMarginDb,
                (now, text) -> now.withNoiseMarginDb(Double.parseDouble(text)));
        analysis(
                "phase",
                now -> now.phaseInterpolation().id(),
                (now, text) -> now.withPhaseInterpolation(named(PhaseInterpolation.class, text)));
        entries.add(new Entry(
                "theme", () -> id(settings.look.get().theme()), text -> settings.setTheme(named(Theme.class, text))));
        tuning("a4", Tuning::a4Hz, (now, text) -> now.withA4Hz(Double.parseDouble(text)));
        tuning(
                "temperament",
                now -> id(now.temperament()),
                (now, text) -> now.withTemperament(named(Temperament.class, text)));
        tuning("tonic", Tuning::tonic, (now, text) -> now.withTonic(Integer.parseInt(text)));
        tuning("transposition", Tuning::transposition, (now, text) -> now.withTransposition(Integer.parseInt(text)));
        entries.add(new Entry(
                "csv-style",
                () -> settings.csvStyle.get().id(),
                text -> settings.csvStyle.set(named(CsvStyle.class, text))));
        entries.add(new Entry("frame-auto", settings.autoFrame::get, text -> settings.autoFrame.set(truth(text))));
        entries.add(new Entry("device", settings.device::get, settings.device::set));
        entries.add(new Entry(
                "rate",
                () -> settings.rateHz.get() == InputRequest.OWN_RATE ? "device" : settings.rateHz.get(),
                text -> settings.rateHz.set(
                        text.equals("device")
                                ? InputRequest.OWN_RATE
                                : (int) number(text, InputRequest.LEAST_RATE_HZ, InputRequest.MAX_RATE_HZ))));
        entries.add(new Entry("all-inputs", settings.allInputs::get, text -> settings.allInputs.set(truth(text))));
        entries.add(new Entry("view", settings.view::get, settings.view::set));
        entries.add(new Entry(
                "panel.peaks",
                () -> settings.showsPanel.get().map(String::valueOf).orElse("auto"),
                text -> settings.showsPanel.set(text.equals("auto") ? Optional.empty() : Optional.of(truth(text)))));
        entries.add(new Entry(
                "panel.width", settings.panelWidth::get, text -> settings.panelWidth.set(number(text, 1, 1e5))));
        entries.add(new Entry(
                "spectrogram.height",
                settings.spectrogramHeight::get,
                text -> settings.spectrogramHeight.set(number(text, 1, 1e5))));
        entries.add(new Entry(
                "spectrogram.levels",
                () -> settings.levels.get().min() + " " + settings.levels.get().max(),
                text -> settings.levels.set(levels(text))));
        entries.add(new Entry("width", settings.width::get, text -> settings.width.set(number(text, 1, 1e5))));
        entries.add(new Entry("height", settings.height::get, text -> settings.height.set(number(text, 1, 1e5))));
        entries.add(new Entry(
                "panel.timeline", settings.showsTimeline::get, text -> settings.showsTimeline.set(truth(text))));
        MeterSettings meter = settings.meter;
        entries.add(new Entry(
                "meter.band",
                () -> meter.band.get().lowHz() + " " + meter.band.get().highHz(),
                text -> {
                    String[] edges = text.split("\\s+", 2);
                    meter.band.set(new FrequencyBand(
                            Double.parseDouble(edges[0]), Double.parseDouble(edges[edges.length - 1])));
                }));
        entries.add(new Entry(
                "meter.weighting",
                () -> meter.weighting.get().id(),
                text -> meter.weighting.set(named(Weighting.class, text))));
        entries.add(new Entry("meter.bands", meter.perOctave::get, text -> meter.perOctave.set(perOctave(text))));
        entries.add(new Entry("meter.slow", meter.slow::get, text -> meter.slow.set(truth(text))));
        for (Show what : Show.values()) {
            entries.add(new Entry(
                    "show." + id(what), () -> settings.look.get().has(what), text -> settings.show(what, truth(text))));
        }
    }

    /** Returns where this system keeps a user's settings. */
    public static Path usualPlace() {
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

    private void analysis(
            String key,
            Function<AnalysisSettings, Object> get,
            BiFunction<AnalysisSettings, String, AnalysisSettings> set) {
        entries.add(new Entry(
                key, () -> get.apply(settings.analysis.get()), text -> settings.change(now -> set.apply(now, text))));
    }

    private void tuning(String key, Function<Tuning, Object> get, BiFunction<Tuning, String, Tuning> set) {
        entries.add(new Entry(
                key,
                () -> get.apply(settings.look.get().tuning()),
                text -> settings.tune(now -> set.apply(now, text))));
    }

    private static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> E named(Class<E> type, String id) {
        return Enum.valueOf(type, id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static double number(String text, double least, double most) {
        double value = Double.parseDouble(text);
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(text);
        }
        return value;
    }

    private static Axis levels(String text) {
        String[] ends = text.split("\\s+", 2);
        double lowest = number(ends[0], SpectrogramImage.LOWEST_DBFS, SpectrogramImage.HIGHEST_DBFS);
        return Axis.linear(lowest, number(ends[ends.length - 1], Math.nextUp(lowest), SpectrogramImage.HIGHEST_DBFS));
    }

    private static int perOctave(String text) {
        int count = Integer.parseInt(text);
        if (count != Presentation.BINS && !FrequencyBand.OCTAVE_FRACTIONS.contains(count)) {
            throw new IllegalArgumentException(text);
        }
        return count;
    }

    private static Calibration calibration(String text) {
        String[] parts = text.split("\\s+", 2);
        return new Calibration(named(Calibration.Unit.class, parts[parts.length - 1]), Double.parseDouble(parts[0]));
    }

    private static boolean truth(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new IllegalArgumentException(text);
        }
        return Boolean.parseBoolean(text);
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
                faults.add("letters that are not in UTF-8");
            }
            stored.load(new StringReader(text));
        } catch (IOException e) {
            replaceable = false;
            throw Problem.of(path.toString(), e);
        } catch (IllegalArgumentException e) {
            faults.add("an escape sequence");
        }
        if (!stored.getProperty("format", "").strip().matches("[1-9]\\d{0,8}")) {
            stored.keySet()
                    .removeIf(key ->
                            entries.stream().noneMatch(entry -> entry.key().equals(key)) && !isListed(key));
            faults.add("format");
        }
        // Whoever stored a length without this entry keeps that length.
        settings.autoFrame.set(!stored.containsKey("frame"));
        for (Entry entry : entries) {
            apply(entry.key(), entry.set(), faults);
        }
        for (int i = 1; stored.containsKey("recent." + i); i++) {
            apply("recent." + i, text -> settings.recentFiles.add(Path.of(text)), faults);
        }
        for (String key : stored.stringPropertyNames()) {
            if (key.startsWith(CALIBRATION)) {
                apply(
                        key,
                        text -> settings.meter.calibrations.put(key.substring(CALIBRATION.length()), calibration(text)),
                        faults);
            }
        }
        if (!faults.isEmpty()) {
            throw new Problem(
                    path.toString(),
                    "the settings are damaged (" + String.join(", ", faults) + "), so defaults stand in; "
                            + keepCopy());
        }
    }

    /** Tells whether a key belongs to one of the lists, which are written anew each time. */
    private static boolean isListed(Object key) {
        return key.toString().startsWith("recent.") || key.toString().startsWith(CALIBRATION);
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
            return "the file is kept as " + copy.getFileName();
        } catch (IOException e) {
            replaceable = false;
            return "the file is left as it is";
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
