package dev.interbin.desktop.scope;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.analysis.scope.Phasors;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.ScopeSettings;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.Analysis;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.Window;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import dev.interbin.plot.scope.Camera;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.TapeFigure;
import dev.interbin.plot.scope.WaveFigure;
import dev.interbin.synthesis.Tone;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Turns each frame into the Scope's picture, off the UI thread. It works only while its view is on show. */
final class Scope {
    private static final double DEFAULT_MILLIS = 24;
    private static final double MIN_SAMPLES = 8;

    /** A scale of amplitude stays until the wave has shrunk to this fraction of it. */
    private static final double SHRUNK = 0.3;

    final BooleanProperty active = new SimpleBooleanProperty();
    final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.DEFAULT);

    /** The side in device pixels of the largest square that the plot holds. */
    final IntegerProperty pixels = new SimpleIntegerProperty();

    private final Settings settings;
    private final Session session;
    private final Messages messages;
    private final DisplayedFrame reading;
    private final BackgroundTask worker;
    private final ObjectProperty<Optional<Axis>> zoomed = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Figure>> figure = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** Used by the worker alone. */
    private double top;

    private double residualTop;

    Scope(Settings settings, Session session, Messages messages, DisplayedFrame reading) {
        this.settings = settings;
        this.session = session;
        this.messages = messages;
        this.reading = reading;
        this.worker = new BackgroundTask("scope", messages);
        ScopeSettings own = settings.scope;
        own.windowed.addListener((property, before, now) -> zoomed.set(Optional.empty()));
        Ui.watch(
                this::draw,
                active,
                session.shown(),
                reading.running(),
                own.picture,
                own.method,
                own.windowed,
                camera,
                pixels,
                zoomed);
    }

    ReadOnlyObjectProperty<Optional<Figure>> figure() {
        return figure.getReadOnlyProperty();
    }

    /** Returns the chosen method if it is on, and otherwise the most exact one that is. */
    Method method(AnalysisSettings analysis) {
        Method chosen = settings.scope.method.get();
        return analysis.methods().contains(chosen)
                ? chosen
                : analysis.mostExactMethod().orElse(chosen);
    }

    private Axis wholeMillis() {
        double half = session.frame().map(frame -> 500 / frame.binHz()).orElse(DEFAULT_MILLIS);
        return Axis.linear(-half, half);
    }

    Axis millis() {
        boolean whole = settings.scope.windowed.get() && settings.scope.picture.get() == ScopeSettings.Picture.WAVE;
        return zoomed.get()
                .orElse(whole ? wholeMillis() : Axis.linear(-DEFAULT_MILLIS / 2, DEFAULT_MILLIS / 2))
                .within(wholeMillis(), MIN_SAMPLES * wholeMillis().span() / session.frameLength());
    }

    void setMillis(Axis wanted) {
        zoomed.set(Optional.of(wanted));
    }

    /** Goes back to the first view; from there, to the whole frame. */
    void reset() {
        boolean usual = zoomed.get().isEmpty() && camera.get().equals(Camera.DEFAULT);
        zoomed.set(usual ? Optional.of(wholeMillis()) : Optional.empty());
        camera.set(Camera.DEFAULT);
    }

    private void draw() {
        Session.Shown shown =
                session.shown().get().filter(frame -> active.get()).orElse(null);
        if (shown == null) {
            worker.cancel();
            figure.set(Optional.empty());
            return;
        }
        Analysis analysis = shown.view().analysis();
        Method method = method(analysis.settings());
        Theme theme = settings.style.get().theme();
        ScopeSettings.Picture picture = settings.scope.picture.get();
        Window window = settings.scope.windowed.get() ? analysis.settings().window() : Window.RECTANGULAR;
        boolean triggered = reading.running().get();
        Axis millis = millis();
        Camera view = camera.get();
        int side = pixels.get();
        worker.<Figure>submit(
                listener -> {
                    Phasors vectors = new Phasors(analysis.peaks(method));
                    return switch (picture) {
                        case WAVE ->
                            wave(
                                    waves(shown, method, window),
                                    millis,
                                    triggered ? vectors.triggerSeconds() : 0,
                                    method,
                                    theme);
                        case FLOWER, SPIRAL ->
                            new FlowerFigure(
                                    vectors,
                                    2 / shown.view().binHz(),
                                    picture == ScopeSettings.Picture.SPIRAL,
                                    side,
                                    method,
                                    theme);
                        case TAPE -> new TapeFigure(vectors, millis, view, method, theme);
                    };
                },
                made -> figure.set(Optional.of(made)),
                messages::fail);
    }

    private static FrameWaveforms waves(Session.Shown shown, Method method, Window window) throws Problem {
        double[] samples = shown.input().samples(0);
        double rateHz = shown.source().recording().sampleRateHz();
        return FrameWaveforms.of(
                samples, Tone.sum(shown.view().analysis().peaks(method), samples.length, rateHz), window, rateHz);
    }

    private WaveFigure wave(FrameWaveforms waves, Axis millis, double originSeconds, Method method, Theme theme) {
        top = scale(top, waves.sound().peak());
        residualTop = scale(
                residualTop,
                waves.residualPeak(originSeconds + millis.min() / 1000, originSeconds + millis.max() / 1000));
        return new WaveFigure(waves, millis, originSeconds, top, residualTop, method, theme);
    }

    /** The labels stand at four fifths of it, on a round number. */
    private static double scale(double before, double peak) {
        return peak <= before && peak > SHRUNK * before ? before : Ticks.roundStep(Math.max(1e-15, 0.85 * peak)) / 0.8;
    }
}
