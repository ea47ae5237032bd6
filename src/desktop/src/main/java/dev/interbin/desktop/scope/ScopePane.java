package dev.interbin.desktop.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.scope.Camera;
import dev.interbin.plot.scope.FlowerFigure;
import dev.interbin.plot.scope.TapeFigure;
import dev.interbin.plot.scope.WaveFigure;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The Scope's picture. The wheel zooms in time, and a drag pans the wave or turns the tape. */
final class ScopePane extends PlotPane {
    private static final double RAD_PER_PIXEL = 0.008;
    private static final double KEY_TURN_RAD = 0.15;

    private final Scope scope;

    ScopePane(Scope scope) {
        super(
                "Scope plot",
                "Plus and minus zoom, Shift and the arrows pan the wave or turn the tape, and Home goes back.");
        this.scope = scope;
        canvas.repaintOn(scope.figure());
        Ui.nowAndOnChange(
                () -> scope.pixels.set((int) (canvas.density() * FlowerFigure.side(box()))),
                canvas.layoutBoundsProperty());
    }

    @Override
    public Optional<Figure> figure() {
        return scope.figure().get();
    }

    private <F> Optional<F> shown(Class<F> type) {
        return figure().filter(type::isInstance).map(type::cast);
    }

    /** The tape may show less time than was asked for, and zooms from what it shows. The flower has no axes. */
    @Override
    protected Optional<Grid> grid() {
        return shown(WaveFigure.class)
                .map(wave -> new Grid(
                        wave.grid(box()).box(), scope.millis(), wave.grid(box()).yAxis()))
                .or(() -> shown(TapeFigure.class).map(tape -> new Grid(box(), tape.millis(), Axis.linear(0, 1))));
    }

    @Override
    protected void setXAxis(Axis wanted) {
        scope.setMillis(shown(TapeFigure.class)
                .map(tape ->
                        tape.millis().zoomed(0.5, wanted.span() / tape.millis().span()))
                .orElse(wanted));
    }

    @Override
    protected void setYAxis(Axis wanted) {
        // The amplitude scale follows the sound.
    }

    @Override
    public void showEverything() {
        scope.reset();
    }

    @Override
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        Camera before = scope.camera.get();
        return shown(TapeFigure.class).isEmpty()
                ? super.startDrag(grid, start)
                : event -> scope.camera.set(before.turned(
                        RAD_PER_PIXEL * (event.getX() - start.getX()), RAD_PER_PIXEL * (event.getY() - start.getY())));
    }

    @Override
    protected String describe(Grid grid, double x, double y) {
        return shown(WaveFigure.class)
                .map(wave -> {
                    int n = (int) Math.round(wave.position(wave.grid(box()), x));
                    FrameWaveforms waves = wave.waves();
                    double scale = wave.style().calibration().fullScale();
                    return n < 0 || n >= waves.sound().length()
                            ? ""
                            : tr(
                                    "sample {0}: {1}  ·  peaks {2}  ·  residual {3}",
                                    n,
                                    Digits.significant(scale * waves.sound().sample(n), 5),
                                    Digits.significant(scale * waves.peaks().sample(n), 5),
                                    Digits.significant(scale * waves.residual().sample(n), 2));
                })
                .orElse("");
    }

    /** The arrows turn the tape. */
    @Override
    public boolean key(KeyEvent event) {
        KeyCode key = event.getCode();
        if (shown(TapeFigure.class).isEmpty() || !key.isArrowKey()) {
            return super.key(event);
        }
        double turn = key == KeyCode.LEFT || key == KeyCode.UP ? -KEY_TURN_RAD : KEY_TURN_RAD;
        boolean sideways = key == KeyCode.LEFT || key == KeyCode.RIGHT;
        scope.camera.set(scope.camera.get().turned(sideways ? turn : 0, sideways ? 0 : turn));
        return true;
    }
}
