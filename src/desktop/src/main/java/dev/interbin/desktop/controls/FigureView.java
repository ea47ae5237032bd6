package dev.interbin.desktop.controls;

import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** Shows a figure at whatever size it is given. A change only marks it stale; it is drawn at most once a pulse. */
public final class FigureView extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final Supplier<Optional<? extends Figure>> figure;
    private final Runnable onPulse = this::paintIfStale;
    private boolean stale = true;

    public FigureView(Supplier<Optional<? extends Figure>> figure) {
        this.figure = figure;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        sceneProperty().addListener((property, before, now) -> {
            if (before != null) {
                before.removePostLayoutPulseListener(onPulse);
            }
            if (now != null) {
                now.addPostLayoutPulseListener(onPulse);
            }
        });
    }

    public void repaintOn(ObservableValue<?>... values) {
        Ui.watch(this::repaint, values);
    }

    public void repaint() {
        stale = true;
        if (getScene() != null) {
            Platform.requestNextPulse();
        }
    }

    public Box box() {
        return new Box(0, 0, Math.floor(getWidth()), Math.floor(getHeight()));
    }

    public double density() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }

    private void paintIfStale() {
        Box box = box();
        if (stale
                || canvas.getWidth() != box.width()
                || canvas.getHeight() != box.height()
                || surface.density() != density()) {
            stale = false;
            canvas.setWidth(box.width());
            canvas.setHeight(box.height());
            surface.begin(density());
            figure.get().ifPresent(shown -> shown.paint(surface, box));
        }
    }
}
