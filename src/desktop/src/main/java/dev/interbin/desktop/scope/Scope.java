package dev.interbin.desktop.scope;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.analysis.scope.Phasors;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.AnalysedFrame;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.settings.SettingRegistry;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Window;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import dev.interbin.plot.scope.Camera;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.TapeFigure;
import dev.interbin.plot.scope.WaveFigure;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.Tone;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The Scope's model: its settings, and the picture of the current frame, which is computed in the background. */
public final class Scope {
    static final String VIEW = "Scope";
    private static final double DEFAULT_MILLIS = 24;
    private static final double MIN_SAMPLES = 8;

    /** An amplitude scale is kept until the waveform has shrunk to this fraction of it. */
    private static final double RESCALE_BELOW = 0.3;

    /** The height of an amplitude scale's label, as a share of the plot's top. */
    private static final double LABEL_HEIGHT = 0.8;

    /** This is a little more than the label's height, which leaves room above the peak. */
    private static final double MIN_LABEL_OVER_PEAK = 0.85;

    /** What the Scope draws. */
    public enum Picture {
        WAVE,
        FLOWER,
        SPIRAL,
        TAPE
    }

    public final ObjectProperty<Picture> picture;

    /** The method whose peaks are drawn, as long as that method is on. */
    final ObjectProperty<Method> chosenMethod;

    /** Whether the waveform is multiplied by the analysis window. */
    final ObjectProperty<Boolean> windowed;

    final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.DEFAULT);

    /** The side, in device pixels, of the largest square that fits in the plot. */
    final IntegerProperty pixels = new SimpleIntegerProperty();

    private final Workbench bench;
    private final ObservableValue<Boolean> visible;
    private final BackgroundTask worker;
    private final ObjectProperty<Optional<Axis>> zoomed = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Figure>> figure = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The amplitudes at the top of the two plots. Used only on the worker's thread. */
    private double top;

    private double residualTop;

    Scope(Workbench bench) {
        this.bench = bench;
        SettingRegistry registry = bench.settings.registry;
        picture = registry.profileSetting("scope.picture", Picture.WAVE, SettingFormat.of(Picture.class));
        chosenMethod = registry.profileSetting("scope.method", Method.FIT, SettingFormat.of(Method.class));
        windowed = registry.profileSetting("scope.windowed", false, SettingFormat.FLAG);
        visible = bench.isVisible(VIEW);
        worker = bench.tasks.create("scope");
        bench.playback.followsGenerator.bind(visible);
        bench.tones.onPreset(preset -> {
            if (Preset.SCOPE_FIGURES.contains(preset) && !visible.getValue()) {
                picture.set(Picture.FLOWER);
                bench.settings.view.set(VIEW);
            }
        });
        Ui.onChange(() -> zoomed.set(Optional.empty()), windowed);
        Ui.onChange(
                this::draw,
                visible,
                bench.frame.result(),
                bench.displayed.running(),
                picture,
                chosenMethod,
                windowed,
                camera,
                pixels,
                zoomed);
    }

    ReadOnlyObjectProperty<Optional<Figure>> figure() {
        return figure.getReadOnlyProperty();
    }

    /** Returns the chosen method if it is on, and otherwise the most exact one that is. */
    Method method(AnalysisSettings analysis) {
        Method chosen = chosenMethod.get();
        return analysis.methods().contains(chosen)
                ? chosen
                : analysis.mostExactMethod().orElse(chosen);
    }

    private Axis wholeMillis() {
        double half = bench.frame.view().map(frame -> 500 / frame.binHz()).orElse(DEFAULT_MILLIS);
        return Axis.linear(-half, half);
    }

    Axis millis() {
        boolean whole = windowed.get() && picture.get() == Picture.WAVE;
        return zoomed.get()
                .orElse(whole ? wholeMillis() : Axis.linear(-DEFAULT_MILLIS / 2, DEFAULT_MILLIS / 2))
                .within(wholeMillis(), MIN_SAMPLES * wholeMillis().span() / bench.frame.length());
    }

    void setMillis(Axis wanted) {
        zoomed.set(Optional.of(wanted));
    }

    /** Returns to the default view. If that is already shown, zooms out to the whole frame. */
    void reset() {
        boolean isDefault = zoomed.get().isEmpty() && camera.get().equals(Camera.DEFAULT);
        zoomed.set(isDefault ? Optional.of(wholeMillis()) : Optional.empty());
        camera.set(Camera.DEFAULT);
    }

    private void draw() {
        AnalysedFrame shown =
                bench.frame.result().get().filter(frame -> visible.getValue()).orElse(null);
        if (shown == null) {
            worker.cancel();
            figure.set(Optional.empty());
            return;
        }
        Analysis analysis = shown.view().analysis();
        Method method = method(analysis.settings());
        PlotStyle style = bench.settings.style.get();
        Theme theme = style.theme();
        Picture drawn = picture.get();
        Window window = windowed.get() ? analysis.settings().window() : Window.RECTANGULAR;
        boolean triggered = bench.displayed.running().get();
        Axis millis = millis();
        Camera view = camera.get();
        int side = pixels.get();
        worker.<Figure>submit(
                listener -> {
                    Phasors phasors = new Phasors(analysis.peaks(method));
                    return switch (drawn) {
                        case WAVE ->
                            wave(
                                    waves(shown, method, window),
                                    millis,
                                    triggered ? phasors.triggerSeconds() : 0,
                                    method,
                                    style);
                        case FLOWER, SPIRAL ->
                            new FlowerFigure(
                                    phasors, 2 / shown.view().binHz(), drawn == Picture.SPIRAL, side, method, theme);
                        case TAPE -> new TapeFigure(phasors, millis, view, method, theme);
                    };
                },
                made -> figure.set(Optional.of(made)));
    }

    private static FrameWaveforms waves(AnalysedFrame shown, Method method, Window window) throws Problem {
        double[] samples = shown.input().samples(0);
        double rateHz = shown.selection().recording().sampleRateHz();
        return FrameWaveforms.of(
                samples, Tone.sum(shown.view().analysis().peaks(method), samples.length, rateHz), window, rateHz);
    }

    private WaveFigure wave(FrameWaveforms waves, Axis millis, double originSeconds, Method method, PlotStyle style) {
        double fullScale = style.calibration().fullScale();
        top = scale(top, fullScale, waves.sound().peak());
        residualTop = scale(
                residualTop,
                fullScale,
                waves.residualPeak(originSeconds + millis.min() / 1000, originSeconds + millis.max() / 1000));
        return new WaveFigure(waves, millis, originSeconds, top, residualTop, method, style);
    }

    /** Returns the amplitude at the top of a plot. It is chosen so that the label at 80% of it is a round number. */
    private static double scale(double before, double fullScale, double peak) {
        boolean keepsScale = peak <= before && peak > RESCALE_BELOW * before;
        // The label is rounded up, so a value just under the present one gives that again, whatever the rounding error.
        double labelled = keepsScale ? 0.99 * LABEL_HEIGHT * before : MIN_LABEL_OVER_PEAK * peak;
        return Ticks.roundStep(fullScale * Math.max(1e-15, labelled)) / fullScale / LABEL_HEIGHT;
    }
}
