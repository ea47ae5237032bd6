package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.SpectrumFigure;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The magnitude and phase plots, with the cursor's readout. */
public final class SpectrumPane extends PlotPane {
    private final Settings settings;
    private final Session session;
    private final DisplayedFrame reading;
    private final SpectrumNavigation focus;
    private final Comparisons comparisons;
    private final SpectrumGestures gestures;
    private Point2D mouse = new Point2D(-1, -1);
    private final Region hairline = new Region();

    SpectrumPane(
            Settings settings,
            Sources sources,
            Session session,
            DisplayedFrame reading,
            SpectrumNavigation focus,
            Comparisons comparisons,
            Tones tones) {
        this.settings = settings;
        this.session = session;
        this.reading = reading;
        this.focus = focus;
        this.comparisons = comparisons;

        view.repaintOn(session.shown(), settings.style, focus.viewport(), focus.selected(), comparisons.traces());
        // While sound runs, the next frame brings the new labels with it, and the table has this pulse to itself.
        Ui.watch(
                () -> {
                    if (!reading.running().get()) {
                        view.repaint();
                    }
                },
                reading.shown(),
                reading.running());
        Label obstacle = Ui.paragraph("", "muted");
        Ui.watch(
                () -> obstacle.setText(
                        session.shown().get().isPresent()
                                ? ""
                                : !session.obstacle().get().isEmpty()
                                        ? session.obstacle().get()
                                        : sources.live().get().isPresent() ? tr("Listening for a whole frame…") : ""),
                session.shown(),
                session.obstacle(),
                sources.live());
        hairline.getStyleClass().add("hairline");
        hairline.setManaged(false);
        hairline.setMouseTransparent(true);
        gestures = new SpectrumGestures(settings, sources, session, focus, tones, this);
        prepare(
                "Spectrum",
                "Up and Down select a peak, Enter zooms to it, plus and minus zoom, and Home fits the sound.",
                hairline,
                obstacle,
                gestures.band());
        addEventHandler(MouseEvent.ANY, event -> {
            mouse = new Point2D(event.getX(), event.getEventType() == MouseEvent.MOUSE_EXITED ? -1 : event.getY());
            read();
        });
        Ui.watchWhileShown(this, this::read, focus.viewport(), reading.shown());
    }

    @Override
    protected boolean key(KeyEvent event) {
        return gestures.key(event);
    }

    @Override
    public Optional<SpectrumFigure> figure() {
        return session.frame()
                .map(frame -> new SpectrumFigure(
                        frame,
                        settings.style.get(),
                        focus.viewport().get(),
                        comparisons.traces().get(),
                        focus.selected().get().orElse(null),
                        reading.frame().orElse(frame)));
    }

    /** Holds what lies under the mouse. */
    private void read() {
        readout.set(figure().map(figure -> describe(figure, mouse.getX(), mouse.getY()))
                .orElse(""));
        hairline.setVisible(!readout.get().isEmpty());
    }

    private String describe(SpectrumFigure figure, double x, double y) {
        Grid magnitude = figure.magnitude(box());
        Grid phase = figure.phase(box());

        double hz = magnitude.valueX(x);
        if (hz <= 0 || !(magnitude.box().contains(x, y) || phase.box().contains(x, y))) {
            return "";
        }
        hairline.resizeRelocate(
                Math.floor(x),
                magnitude.box().y(),
                1,
                phase.box().bottom() - magnitude.box().y());
        String place = tr(
                "{0} Hz  ·  {1}  ·  bin {2}  ·  ",
                Digits.fixed(hz, Digits.decimalsFor(2 * (magnitude.valueX(x + 1) - hz))),
                figure.style().noteAt(hz),
                Digits.fixed(hz / figure.frame().binHz(), 2));
        SpectralPoint trace = figure.traceAt(box(), x);
        return place
                + (figure.style().has(PlotOption.DECIBELS)
                        ? Digits.fixed(trace.magnitudeDbfs(), 1) + " dBFS"
                        : Digits.significant(trace.amplitude(), 3))
                + (phase.box().contains(x, y) ? tr("  ·  {0} rad", Digits.fixed(trace.phaseRad(), 2)) : "");
    }
}
