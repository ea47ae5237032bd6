package dev.interbin.desktop.settings;

import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.audio.Recording;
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
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.language.Language;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.Theme;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** Each setting as a key and a text. A text that cannot be read throws {@link IllegalArgumentException}. */
final class SettingEntries {
    private static final Set<PlotOption> AXES =
            Set.of(PlotOption.LOG_FREQUENCY, PlotOption.DECIBELS, PlotOption.NOTE_AXIS, PlotOption.SHARP);
    private static final String AUTO = "auto";
    private static final String FIXED = ",fixed";
    private static final double MAX_PIXELS = 1e5;

    /** A stored setting. The file is saved soon after its {@code source} changes. */
    record Entry(String key, ObservableValue<?> source, Supplier<Object> get, Consumer<String> set) {}

    private final Settings settings;

    SettingEntries(Settings settings) {
        this.settings = settings;
    }

    List<Entry> all() {
        return Stream.of(ofTask(), ofUser(), ofLayout()).flatMap(List::stream).toList();
    }

    /** Returns those that a profile holds: the view, the analysis and the axes. */
    List<Entry> ofTask() {
        MeterSettings meter = settings.meter;
        List<Entry> entries = new ArrayList<>(List.of(
                analysis(
                        "frame",
                        now -> settings.ownFrameLength(),
                        (now, text) -> now.withFrameLength(Integer.parseInt(text))),
                analysis("window", now -> now.window().id(), (now, text) -> now.withWindow(named(Window.class, text))),
                analysis("pad", AnalysisSettings::padding, (now, text) -> now.withPadding(Integer.parseInt(text))),
                analysis(
                        "methods",
                        now -> now.methods().stream().map(Method::id).collect(Collectors.joining(",")),
                        (now, text) -> now.withMethods(Pattern.compile(",")
                                .splitAsStream(text)
                                .filter(id -> !id.isEmpty())
                                .map(id -> named(Method.class, id))
                                .toArray(Method[]::new))),
                analysis(
                        "threshold",
                        AnalysisSettings::thresholdDbfs,
                        (now, text) -> now.withThresholdDbfs(Double.parseDouble(text))),
                analysis(
                        "max-peaks",
                        AnalysisSettings::maxPeaks,
                        (now, text) -> now.withMaxPeaks((int) number(text, 1, Settings.MAX_PEAKS))),
                analysis(
                        "noise-margin",
                        AnalysisSettings::noiseMarginDb,
                        (now, text) -> now.withNoiseMarginDb(Double.parseDouble(text))),
                analysis(
                        "phase",
                        now -> now.phaseInterpolation().id(),
                        (now, text) -> now.withPhaseInterpolation(named(PhaseInterpolation.class, text))),
                flag("frame-auto", settings.autoFrame),
                new Entry(
                        "spectrogram.levels",
                        settings.levels,
                        () -> ends(settings.levels.get()),
                        text -> settings.levels.set(
                                axis(text, SpectrogramImage.LOWEST_DBFS, SpectrogramImage.HIGHEST_DBFS))),
                new Entry("meter.band", meter.band, () -> text(meter.band.get()), text -> meter.band.set(band(text))),
                choice("meter.weighting", meter.weighting, Weighting.class),
                new Entry(
                        "meter.bands",
                        meter.perOctave,
                        meter.perOctave::get,
                        text -> meter.perOctave.set(perOctave(text))),
                flag("meter.slow", meter.slow),
                choice("scope.picture", settings.scope.picture, ScopeSettings.Picture.class),
                choice("scope.method", settings.scope.method, Method.class),
                flag("scope.windowed", settings.scope.windowed)));
        entries.addAll(shown(true));
        entries.addAll(List.of(
                home("axis.hz", settings.homeHz, 0, Recording.MAX_RATE_HZ),
                home("axis.dbfs", settings.homeDbfs, -300, 100),
                new Entry("view", settings.view, settings.view::get, settings.view::set)));
        return entries;
    }

    private List<Entry> ofUser() {
        return List.of(
                new Entry(
                        "theme",
                        settings.style,
                        () -> id(settings.style.get().theme()),
                        text -> settings.setTheme(named(Theme.class, text))),
                choice("language", settings.language, Language.class),
                tuning("a4", Tuning::a4Hz, (now, text) -> now.withA4Hz(Double.parseDouble(text))),
                tuning(
                        "temperament",
                        now -> id(now.temperament()),
                        (now, text) -> now.withTemperament(named(Temperament.class, text))),
                tuning("tonic", Tuning::tonic, (now, text) -> now.withTonic(Integer.parseInt(text))),
                tuning(
                        "transposition",
                        Tuning::transposition,
                        (now, text) -> now.withTransposition(Integer.parseInt(text))),
                choice("csv-style", settings.csvStyle, CsvStyle.class),
                new Entry("device", settings.device, settings.device::get, settings.device::set),
                new Entry("output", settings.output, settings.output::get, settings.output::set),
                new Entry(
                        "output.bits",
                        settings.meter.outputBits,
                        () -> settings.meter.outputBits.get().stream()
                                .mapToObj(String::valueOf)
                                .findAny()
                                .orElse(AUTO),
                        text -> settings.meter.outputBits.set(
                                text.equals(AUTO) ? OptionalInt.empty() : OptionalInt.of((int) number(text, 16, 24)))),
                new Entry(
                        "rate",
                        settings.rateHz,
                        () -> settings.rateHz.get() == InputRequest.NATIVE_RATE ? "device" : settings.rateHz.get(),
                        text -> settings.rateHz.set(
                                text.equals("device")
                                        ? InputRequest.NATIVE_RATE
                                        : (int) number(text, InputRequest.MIN_RATE_HZ, InputRequest.MAX_RATE_HZ))),
                flag("all-inputs", settings.allInputs));
    }

    private List<Entry> ofLayout() {
        List<Entry> entries = new ArrayList<>(List.of(
                new Entry(
                        "panel.peaks",
                        settings.showsPanel,
                        () -> settings.showsPanel.get().map(String::valueOf).orElse(AUTO),
                        text -> settings.showsPanel.set(
                                text.equals(AUTO) ? Optional.empty() : Optional.of(truth(text)))),
                pixels("panel.width", settings.panelWidth),
                pixels("spectrogram.height", settings.spectrogramHeight),
                pixels("width", settings.width),
                pixels("height", settings.height),
                flag("panel.timeline", settings.showsTimeline)));
        entries.addAll(shown(false));
        return entries;
    }

    private List<Entry> shown(boolean ofAxes) {
        return Arrays.stream(PlotOption.values())
                .filter(what -> AXES.contains(what) == ofAxes)
                .map(what -> new Entry(
                        "show." + id(what),
                        settings.style,
                        () -> settings.style.get().has(what),
                        text -> settings.show(what, truth(text))))
                .toList();
    }

    private Entry analysis(
            String key,
            Function<AnalysisSettings, Object> get,
            BiFunction<AnalysisSettings, String, AnalysisSettings> set) {
        return new Entry(
                key,
                settings.analysis,
                () -> get.apply(settings.analysis.get()),
                text -> settings.change(now -> set.apply(now, text)));
    }

    private Entry tuning(String key, Function<Tuning, Object> get, BiFunction<Tuning, String, Tuning> set) {
        return new Entry(
                key,
                settings.style,
                () -> get.apply(settings.style.get().tuning()),
                text -> settings.tune(now -> set.apply(now, text)));
    }

    private static Entry flag(String key, BooleanProperty value) {
        return new Entry(key, value, value::get, text -> value.set(truth(text)));
    }

    private static Entry pixels(String key, DoubleProperty value) {
        return new Entry(key, value, value::get, text -> value.set(number(text, 1, MAX_PIXELS)));
    }

    private static <E extends Enum<E>> Entry choice(String key, ObjectProperty<E> value, Class<E> type) {
        return new Entry(key, value, () -> id(value.get()), text -> value.set(named(type, text)));
    }

    private static Entry home(String key, ObjectProperty<Optional<Axis>> value, double least, double most) {
        return new Entry(
                key,
                value,
                () -> value.get().map(SettingEntries::ends).orElse(AUTO),
                text -> value.set(text.equals(AUTO) ? Optional.empty() : Optional.of(axis(text, least, most))));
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

    private static String ends(Axis axis) {
        return axis.min() + " " + axis.max();
    }

    private static Axis axis(String text, double least, double most) {
        String[] ends = text.split("\\s+", 2);
        double lowest = number(ends[0], least, most);
        return Axis.linear(lowest, number(ends[ends.length - 1], Math.nextUp(lowest), most));
    }

    /** Version 1.1 stored its default band by its edges, so those stand for the automatic one unless they are marked. */
    private static String text(Optional<FrequencyBand> chosen) {
        FrequencyBand band = chosen.orElse(FrequencyBand.AUDIO);
        return band.lowHz() + " " + band.highHz() + (chosen.equals(Optional.of(FrequencyBand.AUDIO)) ? FIXED : "");
    }

    private static Optional<FrequencyBand> band(String text) {
        Axis edges = axis(text.replace(FIXED, ""), 0, Double.POSITIVE_INFINITY);
        return Optional.of(new FrequencyBand(edges.min(), edges.max()))
                .filter(band -> text.endsWith(FIXED) || !band.equals(FrequencyBand.AUDIO));
    }

    private static int perOctave(String text) {
        int count = Integer.parseInt(text);
        if (count != AverageDisplay.BINS && !FrequencyBand.OCTAVE_FRACTIONS.contains(count)) {
            throw new IllegalArgumentException(text);
        }
        return count;
    }

    static Calibration calibration(String text) {
        String[] parts = text.split("\\s+", 2);
        return new Calibration(named(Calibration.Unit.class, parts[parts.length - 1]), Double.parseDouble(parts[0]));
    }

    private static boolean truth(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new IllegalArgumentException(text);
        }
        return Boolean.parseBoolean(text);
    }
}
