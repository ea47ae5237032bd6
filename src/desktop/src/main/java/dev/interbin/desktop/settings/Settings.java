package dev.interbin.desktop.settings;

import dev.interbin.audio.device.InputRequest;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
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
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;

/** What the user has chosen, and finds again at the next start. */
public final class Settings {
    private static final int MAX_RECENT = 10;

    /** More peaks than this could not be listed and drawn smoothly; the command line goes higher. */
    public static final int MAX_PEAKS = 1000;

    public final ObjectProperty<AnalysisSettings> analysis =
            new SimpleObjectProperty<>(AnalysisSettings.defaults().withMethods(Method.QIFFT, Method.PMI, Method.FIT));

    /** Whether the frame length follows the sound. */
    public final BooleanProperty autoFrame = new SimpleBooleanProperty(true);

    public final ObjectProperty<PlotStyle> style = new SimpleObjectProperty<>(
            PlotStyle.defaults(Theme.DARK, Tuning.STANDARD).with(PlotOption.SPECTROGRAM, false));
    /** The dBFS that a spectrogram's colours span. */
    public final ObjectProperty<Axis> levels = new SimpleObjectProperty<>(SpectrogramImage.DEFAULT_LEVELS);

    public final ObjectProperty<CsvStyle> csvStyle = new SimpleObjectProperty<>(CsvStyle.COMMA);

    /** The input's name; empty for the system's default. */
    public final StringProperty device = new SimpleStringProperty("");

    public final ObjectProperty<Integer> rateHz = new SimpleObjectProperty<>(InputRequest.NATIVE_RATE);

    /** Whether all the input's channels are recorded, and not only the first two. */
    public final BooleanProperty allInputs = new SimpleBooleanProperty();

    public final BooleanProperty showsTimeline = new SimpleBooleanProperty(true);

    /** Whether a view's table is unfolded. Until the user chooses, that depends on the window's width. */
    public final ObjectProperty<Optional<Boolean>> showsPanel = new SimpleObjectProperty<>(Optional.empty());

    public final DoubleProperty width = new SimpleDoubleProperty(1440);
    public final DoubleProperty height = new SimpleDoubleProperty(900);
    public final DoubleProperty panelWidth = new SimpleDoubleProperty(470);
    public final DoubleProperty spectrogramHeight = new SimpleDoubleProperty(190);

    /** The name of the view on show. */
    public final StringProperty view = new SimpleStringProperty("");

    public final ObservableList<Path> recentFiles = FXCollections.observableArrayList();

    /** The output's name; empty for the system's default. */
    public final StringProperty output = new SimpleStringProperty("");

    /** It takes effect at the next start. */
    public final ObjectProperty<Language> language = new SimpleObjectProperty<>(Language.SYSTEM);

    /** The hertz that the Spectrum and the Spectrogram start from. With none, they fit the sound. */
    public final ObjectProperty<Optional<Axis>> homeHz = new SimpleObjectProperty<>(Optional.empty());

    /** The same for the Spectrum's dBFS. */
    public final ObjectProperty<Optional<Axis>> homeDbfs = new SimpleObjectProperty<>(Optional.empty());

    /** The user's own profiles by name, each as the text of its entries. */
    public final ObservableMap<String, String> profiles = FXCollections.observableMap(new TreeMap<>());

    public final MeterSettings meter = new MeterSettings();
    public final ScopeSettings scope = new ScopeSettings();

    private OptionalInt ownFrameLength = OptionalInt.empty();

    public void change(UnaryOperator<AnalysisSettings> change) {
        analysis.set(change.apply(analysis.get()));
    }

    /** Takes a length that the user has chosen. */
    public void setFrameLength(int samples) {
        AnalysisSettings chosen = analysis.get().withFrameLength(samples);
        ownFrameLength = OptionalInt.empty();
        autoFrame.set(false);
        analysis.set(chosen);
    }

    /** Sets a length for the time being. It is not stored, and {@link #restoreFrameLength} ends it. */
    public void borrowFrameLength(int samples) {
        ownFrameLength = OptionalInt.of(ownFrameLength());
        change(now -> now.withFrameLength(samples));
    }

    public void restoreFrameLength() {
        int own = ownFrameLength();
        ownFrameLength = OptionalInt.empty();
        if (own != analysis.get().frameLength()) {
            change(now -> now.withFrameLength(own));
        }
    }

    int ownFrameLength() {
        return ownFrameLength.orElse(analysis.get().frameLength());
    }

    public void show(PlotOption what, boolean on) {
        style.set(style.get().with(what, on));
    }

    public void use(Method method, boolean on) {
        Method[] methods = FrameView.ORDER.stream()
                .filter(each -> each == method ? on : analysis.get().methods().contains(each))
                .toArray(Method[]::new);
        change(now -> now.withMethods(methods));
    }

    public void setTheme(Theme theme) {
        style.set(new PlotStyle(theme, style.get().options(), style.get().tuning()));
    }

    public void tune(UnaryOperator<Tuning> change) {
        style.set(new PlotStyle(
                style.get().theme(),
                style.get().options(),
                change.apply(style.get().tuning())));
    }

    public void remember(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        recentFiles.setAll(Stream.concat(Stream.of(absolute), recentFiles.stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
    }
}
