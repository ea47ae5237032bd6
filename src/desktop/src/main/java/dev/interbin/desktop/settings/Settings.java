package dev.interbin.desktop.settings;

import dev.interbin.audio.Recording;
import dev.interbin.audio.device.InputRequest;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.music.Tuning;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.language.Language;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.spectrum.FrameView;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableMap;

/** The stored settings that several views share. A view declares its own in {@link #registry}. */
public final class Settings {
    /** More peaks than this could not be listed and drawn smoothly; the command line goes higher. */
    public static final int MAX_PEAKS = 1000;

    static final int MAX_RECENT = 10;
    static final String RECENT = "recent.";
    private static final SettingFormat<Double> PIXELS =
            SettingFormat.NUMBER.where(pixels -> pixels >= 1 && pixels <= 1e5);
    private static final Set<PlotOption> AXIS_OPTIONS =
            Set.of(PlotOption.LOG_FREQUENCY, PlotOption.DECIBELS, PlotOption.NOTE_AXIS, PlotOption.SHARP);

    public final SettingRegistry registry = new SettingRegistry();

    /** How frames are analysed. The properties after it are its fields. */
    public final ObjectProperty<AnalysisSettings> analysis =
            new SimpleObjectProperty<>(AnalysisSettings.defaults().withMethods(Method.QIFFT, Method.PMI, Method.FIT));

    public final ObjectProperty<Window> windowFunction = analysisField(
            "window", AnalysisSettings::window, AnalysisSettings::withWindow, SettingFormat.of(Window.class));
    public final ObjectProperty<Integer> padding =
            analysisField("pad", AnalysisSettings::padding, AnalysisSettings::withPadding, SettingFormat.INTEGER);
    public final ObjectProperty<List<Method>> methods = analysisField(
            "methods",
            AnalysisSettings::methods,
            (now, list) -> now.withMethods(list.toArray(Method[]::new)),
            new SettingFormat<>(
                    list -> list.stream().map(Method::id).collect(Collectors.joining(",")),
                    text -> Stream.of(text.split(",", -1))
                            .filter(id -> !id.isEmpty())
                            .map(SettingFormat.of(Method.class).parse())
                            .toList()));
    public final ObjectProperty<Double> thresholdDbfs = analysisField(
            "threshold", AnalysisSettings::thresholdDbfs, AnalysisSettings::withThresholdDbfs, SettingFormat.NUMBER);
    public final ObjectProperty<Integer> maxPeaks = analysisField(
            "max-peaks",
            AnalysisSettings::maxPeaks,
            AnalysisSettings::withMaxPeaks,
            SettingFormat.INTEGER.where(count -> count <= MAX_PEAKS));
    public final ObjectProperty<Double> noiseMarginDb = analysisField(
            "noise-margin", AnalysisSettings::noiseMarginDb, AnalysisSettings::withNoiseMarginDb, SettingFormat.NUMBER);
    public final ObjectProperty<PhaseInterpolation> phase = analysisField(
            "phase",
            AnalysisSettings::phaseInterpolation,
            AnalysisSettings::withPhaseInterpolation,
            SettingFormat.of(PhaseInterpolation.class));

    /** The user's frame length, kept here while a generator preset uses another. */
    private OptionalInt userFrameLength = OptionalInt.empty();

    /** Whether the frame length is chosen to suit the sound. */
    public final ObjectProperty<Boolean> autoFrame;

    /** The frame's duration, if a profile gives that and not a number of samples. The length then follows the sample rate. */
    public final ObjectProperty<Optional<Double>> frameSeconds;

    /** How plots are drawn. The properties after it are its fields. */
    public final ObjectProperty<PlotStyle> style = new SimpleObjectProperty<>(
            PlotStyle.defaults(Theme.DARK, Tuning.STANDARD).with(PlotOption.SPECTROGRAM, false));

    public final ObjectProperty<Theme> theme = registry.declare(
            "theme",
            false,
            DerivedProperty.field(style, PlotStyle::theme, PlotStyle::with),
            SettingFormat.of(Theme.class));
    public final ObjectProperty<Tuning> tuning = DerivedProperty.field(style, PlotStyle::tuning, PlotStyle::with);

    /** The calibration of the sound that is shown. */
    public final ObjectProperty<Calibration> calibration =
            DerivedProperty.field(style, PlotStyle::calibration, PlotStyle::with);

    public final ObjectProperty<Double> a4Hz = tuningField("a4", Tuning::a4Hz, Tuning::withA4Hz, SettingFormat.NUMBER);
    public final ObjectProperty<Temperament> temperament = tuningField(
            "temperament", Tuning::temperament, Tuning::withTemperament, SettingFormat.of(Temperament.class));
    public final ObjectProperty<Integer> tonic =
            tuningField("tonic", Tuning::tonic, Tuning::withTonic, SettingFormat.INTEGER);
    public final ObjectProperty<Integer> transposition =
            tuningField("transposition", Tuning::transposition, Tuning::withTransposition, SettingFormat.INTEGER);

    /** The range of dBFS that a spectrogram's colours cover. */
    public final ObjectProperty<Axis> spectrogramLevels = registry.profileSetting(
            "spectrogram.levels",
            SpectrogramImage.DEFAULT_LEVELS,
            SettingFormat.axis(SpectrogramImage.LOWEST_DBFS, SpectrogramImage.HIGHEST_DBFS));

    /** The initial frequency axis of the Spectrum and the Spectrogram. If empty, it fits the sound. */
    public final ObjectProperty<Optional<Axis>> initialFrequencyAxis = registry.profileSetting(
            Profile.FREQUENCY_AXIS,
            Optional.empty(),
            SettingFormat.axis(0, Recording.MAX_RATE_HZ).orAuto());

    /** The initial level axis of the Spectrum. If empty, it fits the sound. */
    public final ObjectProperty<Optional<Axis>> initialLevelAxis = registry.profileSetting(
            Profile.LEVEL_AXIS, Optional.empty(), SettingFormat.axis(-300, 100).orAuto());

    /** The name of the visible view. */
    public final ObjectProperty<String> view = registry.profileSetting("view", "", SettingFormat.TEXT);

    public final ObjectProperty<CsvStyle> csvStyle =
            registry.preference("csv-style", CsvStyle.COMMA, SettingFormat.of(CsvStyle.class));

    /** It takes effect at the next start. */
    public final ObjectProperty<Language> language =
            registry.preference("language", Language.SYSTEM, SettingFormat.of(Language.class));

    /** The names of the input and output devices; empty for the system's default. */
    public final ObjectProperty<String> device = registry.preference("device", "", SettingFormat.TEXT);

    public final ObjectProperty<String> output = registry.preference("output", "", SettingFormat.TEXT);
    /** The word length that test signals are dithered to, or empty for the one that the system reports. */
    public final ObjectProperty<Optional<Integer>> outputBits = registry.preference(
            "output.bits",
            Optional.empty(),
            SettingFormat.INTEGER.where(bits -> bits >= 16 && bits <= 24).orAuto());

    public final ObjectProperty<Integer> rateHz = registry.preference(
            "rate",
            InputRequest.NATIVE_RATE,
            SettingFormat.INTEGER
                    .where(hz -> hz >= InputRequest.MIN_RATE_HZ && hz <= InputRequest.MAX_RATE_HZ)
                    .orWord(InputRequest.NATIVE_RATE, "device"));

    /** Whether all the input's channels are recorded, and not only the first two. */
    public final ObjectProperty<Boolean> allInputs = registry.preference("all-inputs", false, SettingFormat.FLAG);

    /** Whether a view's table is unfolded. Until the user chooses, that depends on the window's width. */
    public final ObjectProperty<Optional<Boolean>> showsPanel =
            registry.preference("panel.peaks", Optional.empty(), SettingFormat.FLAG.orAuto());

    public final ObjectProperty<Boolean> showsTimeline =
            registry.preference("panel.timeline", true, SettingFormat.FLAG);
    public final ObjectProperty<Double> width = registry.preference("width", 1440.0, PIXELS);
    public final ObjectProperty<Double> height = registry.preference("height", 900.0, PIXELS);
    public final ObjectProperty<Double> panelWidth = registry.preference("panel.width", 470.0, PIXELS);
    public final ObjectProperty<Double> spectrogramHeight = registry.preference("spectrogram.height", 190.0, PIXELS);

    /** The user's own profiles by name, each as the text of its entries. */
    public final ObservableMap<String, String> profiles = registry.map("profile.", SettingFormat.TEXT);

    /** The recent files by number, from "1" for the newest. */
    public final ObservableMap<String, Path> recent =
            registry.map(RECENT, new SettingFormat<>(Path::toString, Path::of));

    private final Map<PlotOption, ObjectProperty<Boolean>> options = new EnumMap<>(PlotOption.class);

    public Settings() {
        analysisField(
                "frame",
                now -> userFrameLength.orElse(now.frameLength()),
                AnalysisSettings::withFrameLength,
                SettingFormat.INTEGER);
        // A profile applies its entries in this order, so a duration or an automatic length replaces the stored length.
        frameSeconds = registry.profileSetting(
                "frame-seconds",
                Optional.empty(),
                SettingFormat.NUMBER.where(seconds -> seconds > 0).orAuto());
        autoFrame = registry.profileSetting("frame-auto", true, SettingFormat.FLAG);
        for (PlotOption option : PlotOption.values()) {
            options.put(
                    option,
                    registry.declare(
                            "show."
                                    + SettingFormat.of(PlotOption.class)
                                            .format()
                                            .apply(option),
                            AXIS_OPTIONS.contains(option),
                            DerivedProperty.field(style, now -> now.has(option), (now, on) -> now.with(option, on)),
                            SettingFormat.FLAG));
        }
    }

    private <V> ObjectProperty<V> analysisField(
            String key,
            Function<AnalysisSettings, V> get,
            BiFunction<AnalysisSettings, V, AnalysisSettings> with,
            SettingFormat<V> format) {
        return registry.declare(key, true, DerivedProperty.field(analysis, get, with), format);
    }

    private <V> ObjectProperty<V> tuningField(
            String key, Function<Tuning, V> get, BiFunction<Tuning, V, Tuning> with, SettingFormat<V> format) {
        return registry.declare(key, false, DerivedProperty.field(tuning, get, with), format);
    }

    /** Returns the switch for one option of the plots. */
    public ObjectProperty<Boolean> shows(PlotOption option) {
        return Objects.requireNonNull(options.get(option));
    }

    /** Returns a new switch for one method. */
    public ObjectProperty<Boolean> uses(Method method) {
        return new DerivedProperty<>(() -> methods.get().contains(method), on -> use(method, on), methods);
    }

    public void use(Method method, boolean on) {
        methods.set(FrameView.ORDER.stream()
                .filter(each -> each == method ? on : methods.get().contains(each))
                .toList());
    }

    /** Sets a frame length that the user chose, and turns Auto off. */
    public void setFrameLength(int samples) {
        AnalysisSettings chosen = analysis.get().withFrameLength(samples);
        userFrameLength = OptionalInt.empty();
        frameSeconds.set(Optional.empty());
        autoFrame.set(false);
        analysis.set(chosen);
    }

    /** Sets a frame length that is not stored, and lasts until {@link #restoreFrameLength}. */
    public void setTemporaryFrameLength(int samples) {
        userFrameLength = OptionalInt.of(userFrameLength.orElse(analysis.get().frameLength()));
        analysis.set(analysis.get().withFrameLength(samples));
    }

    public void restoreFrameLength() {
        OptionalInt own = userFrameLength;
        userFrameLength = OptionalInt.empty();
        own.ifPresent(samples -> analysis.set(analysis.get().withFrameLength(samples)));
    }

    /** Returns the recent files, newest first. */
    public List<Path> recentFiles() {
        return IntStream.rangeClosed(1, MAX_RECENT)
                .mapToObj(number -> recent.get(String.valueOf(number)))
                .filter(Objects::nonNull)
                .toList();
    }

    public void remember(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList();
        IntStream.range(0, files.size()).forEach(i -> recent.put(String.valueOf(i + 1), files.get(i)));
    }
}
