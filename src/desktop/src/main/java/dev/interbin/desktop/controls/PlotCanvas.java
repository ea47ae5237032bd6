package dev.interbin.desktop.controls;

import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Raster;
import dev.interbin.plot.picture.BitmapSurface;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Draws a figure at the size of this node. A change only marks it as stale, and it is redrawn at most once per screen refresh (pulse). */
public final class PlotCanvas extends Region {
    private final ImageView picture = new ImageView();

    /** Double buffering: one is drawn on while JavaFX may still be rendering the other. */
    private final Buffer[] buffers = new Buffer[2];

    private int front;
    private final Supplier<Optional<? extends Figure>> figure;
    private final Runnable onPulse = this::paintIfStale;
    private boolean stale = true;

    public PlotCanvas(Supplier<Optional<? extends Figure>> figure) {
        this.figure = figure;
        picture.setManaged(false);
        picture.setSmooth(false);
        getChildren().add(picture);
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
        Ui.nowAndOnChange(this::repaint, values);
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
        if (box.width() < 1 || box.height() < 1 || (!stale && fits(buffers[front], box))) {
            return;
        }
        stale = false;
        front = 1 - front;
        if (!fits(buffers[front], box)) {
            buffers[front] = new Buffer(box, density());
        }
        Buffer target = buffers[front];
        Optional<? extends Figure> shown = figure.get();
        shown.ifPresent(target::draw);
        picture.setImage(shown.isPresent() ? target.image : null);
        picture.setFitWidth(target.image.getWidth() / density());
        picture.setFitHeight(target.image.getHeight() / density());
    }

    private boolean fits(@Nullable Buffer target, Box box) {
        return target != null && target.box.equals(box) && target.surface.density() == density();
    }

    /** Pixels that the plots draw on and JavaFX shows. */
    private static final class Buffer {
        final Box box;
        final BitmapSurface surface;
        final PixelBuffer<IntBuffer> buffer;
        final Image image;

        Buffer(Box box, double density) {
            this.box = box;
            this.surface = new BitmapSurface((int) box.width(), (int) box.height(), density);
            Raster raster = surface.raster();
            this.buffer = new PixelBuffer<>(
                    raster.width(),
                    raster.height(),
                    IntBuffer.wrap(raster.pixels()),
                    PixelFormat.getIntArgbPreInstance());
            this.image = new WritableImage(buffer);
        }

        void draw(Figure figure) {
            Arrays.fill(surface.raster().pixels(), 0);
            figure.paint(surface, box);
            buffer.updateBuffer(all -> null);
        }
    }
}
