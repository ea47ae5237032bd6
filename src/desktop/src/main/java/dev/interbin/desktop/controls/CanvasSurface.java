package dev.interbin.desktop.controls;

import dev.interbin.plot.Box;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Typeface;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Draws on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private static final int MOST_COLOURS = 2048;

    private final GraphicsContext graphics;
    private final Font font = Font.font(Typeface.FAMILY, FONT_SIZE);
    private final Map<Character, Double> widths = new HashMap<>();
    private final Map<Integer, Color> colours = new HashMap<>();
    private double density = 1;
    private @Nullable Raster lastRaster;
    private WritableImage image = new WritableImage(1, 1);

    CanvasSurface(Canvas canvas) {
        this.graphics = canvas.getGraphicsContext2D();
    }

    static Color colour(int argb) {
        return Color.rgb(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }

    void begin(double newDensity) {
        density = newDensity;
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        graphics.setFont(font);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
        graphics.setImageSmoothing(false);
        if (colours.size() > MOST_COLOURS) {
            colours.clear();
        }
    }

    private Color cached(int argb) {
        return colours.computeIfAbsent(argb, CanvasSurface::colour);
    }

    @Override
    public double density() {
        return density;
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int colour) {
        graphics.setFill(cached(colour));
        graphics.fillRect(x, y, width, height);
    }

    @Override
    public void fillPolygon(double[] points, int colour) {
        graphics.setFill(cached(colour));
        trace(points, points.length / 2);
        graphics.fill();
    }

    @Override
    public void fillCircle(double x, double y, double radius, int colour) {
        graphics.setFill(cached(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void stroke(double[] points, int count, double width, int colour) {
        graphics.setStroke(cached(colour));
        graphics.setLineWidth(width);
        trace(points, count);
        graphics.stroke();
    }

    private void trace(double[] points, int count) {
        graphics.beginPath();
        graphics.moveTo(points[0], points[1]);
        for (int i = 1; i < count; i++) {
            graphics.lineTo(points[2 * i], points[2 * i + 1]);
        }
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        graphics.setFill(cached(colour));
        graphics.fillText(text, x, y);
    }

    @Override
    public double textWidth(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += widths.computeIfAbsent(text.charAt(i), letter -> {
                Text sample = new Text(letter.toString());
                sample.setFont(font);
                return sample.getLayoutBounds().getWidth();
            });
        }
        return width;
    }

    @Override
    public void image(Raster raster, Box box) {
        if (raster != lastRaster) {
            if (image.getWidth() != raster.width() || image.getHeight() != raster.height()) {
                image = new WritableImage(raster.width(), raster.height());
            }
            image.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            raster.width(),
                            raster.height(),
                            PixelFormat.getIntArgbPreInstance(),
                            raster.pixels(),
                            0,
                            raster.width());
            lastRaster = raster;
        }
        graphics.drawImage(image, box.x(), box.y(), box.width(), box.height());
    }

    /** A clip on whole pixels needs no mask. */
    @Override
    public void clipped(Box box, Runnable drawing) {
        graphics.save();
        graphics.beginPath();
        graphics.rect(Math.rint(box.x()), Math.rint(box.y()), Math.rint(box.width()), Math.rint(box.height()));
        graphics.clip();
        drawing.run();
        graphics.restore();
    }
}
