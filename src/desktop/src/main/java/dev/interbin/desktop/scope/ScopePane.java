package dev.interbin.desktop.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.ScopeSettings;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.TapeFigure;
import dev.interbin.plot.scope.WaveFigure;
import java.util.Optional;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The Scope's picture. The wheel zooms time, and a drag pans the wave or turns the tape. */
final class ScopePane extends PlotPane {
    private static final double RAD_PER_PIXEL = 0.008;
    private static final double KEY_TURN_RAD = 0.15;

    private final Scope scope;
    private final ScopeSettings settings;

    ScopePane(ScopeSettings settings, Scope scope) {
        this.scope = scope;
        this.settings = settings;

        prepare(
                "Scope plot",
                "Plus and minus zoom, Shift and the arrows pan the wave or turn the tape, and Home goes back.");

        view.repaintOn(scope.figure());
        Ui.watch(
                () -> scope.pixels.set((int) (view.density() * FlowerFigure.side(view.box()))),
                view.layoutBoundsProperty());
        setOnScroll(event -> zoom(event.getX(), PlotGestures.zoomFactor(event)));
        setOnZoom(event -> zoom(event.getX(), 1 / event.getZoomFactor()));
        addEventHandler(MouseEvent.ANY, this::mouse);
        onDragStep(this::drag);
    }

    @Override
    public Optional<Figure> figure() {
        return scope.figure().get();
    }

    private Optional<WaveFigure> wave() {
        return scope.figure().get().filter(WaveFigure.class::isInstance).map(WaveFigure.class::cast);
    }

    /** The tape may show less than was asked for, and zooms from what it shows. */
    private void zoom(double x, double factor) {
        scope.figure()
                .get()
                .filter(TapeFigure.class::isInstance)
                .map(TapeFigure.class::cast)
                .ifPresent(tape -> scope.setMillis(tape.millis().zoomed(0.5, factor)));
        wave().ifPresent(wave -> scope.setMillis(scope.millis()
                .zoomed(Math.max(0, Math.min(1, wave.grid(box()).fractionX(x))), factor)));
    }

    private void move(double panFraction, double rightRad, double downRad) {
        if (settings.picture.get() == ScopeSettings.Picture.TAPE) {
            scope.camera.set(scope.camera.get().turned(rightRad, downRad));
        } else if (wave().isPresent()) {
            scope.setMillis(scope.millis().panned(panFraction));
        }
    }

    private void mouse(MouseEvent event) {
        readout.set(wave().filter(wave -> event.getEventType() != MouseEvent.MOUSE_EXITED)
                .map(wave -> describe(wave, event.getX()))
                .orElse(""));
        if (event.getEventType() == MouseEvent.MOUSE_CLICKED && event.getClickCount() == 2) {
            scope.reset();
        }
    }

    private void drag(MouseEvent from, MouseEvent to) {
        double right = to.getX() - from.getX();
        move(
                -right / (box().width() - Grid.LEFT - Grid.RIGHT),
                RAD_PER_PIXEL * right,
                RAD_PER_PIXEL * (to.getY() - from.getY()));
    }

    private String describe(WaveFigure wave, double x) {
        int n = (int) Math.round(wave.position(wave.grid(box()), x));
        FrameWaveforms waves = wave.waves();
        return n < 0 || n >= waves.sound().length()
                ? ""
                : tr(
                        "sample {0}: {1}  ·  peaks {2}  ·  residual {3}",
                        n,
                        Digits.significant(waves.sound().sample(n), 5),
                        Digits.significant(waves.peaks().sample(n), 5),
                        Digits.significant(waves.residual().sample(n), 2));
    }

    @Override
    protected boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> move(-PlotGestures.KEY_PAN, -KEY_TURN_RAD, 0);
            case RIGHT -> move(PlotGestures.KEY_PAN, KEY_TURN_RAD, 0);
            case UP -> move(0, 0, -KEY_TURN_RAD);
            case DOWN -> move(0, 0, KEY_TURN_RAD);
            case PLUS, ADD, EQUALS -> zoom((box().width() + Grid.LEFT - Grid.RIGHT) / 2, PlotGestures.KEY_ZOOM);
            case MINUS, SUBTRACT -> zoom((box().width() + Grid.LEFT - Grid.RIGHT) / 2, 1 / PlotGestures.KEY_ZOOM);
            case HOME -> scope.reset();
            default -> {
                return false;
            }
        }
        return true;
    }
}
