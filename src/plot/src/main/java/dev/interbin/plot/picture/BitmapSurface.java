package dev.interbin.plot.picture;

import dev.interbin.plot.Box;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.ImageIO;

/**
 * Draws into a bitmap, for both the screen and PNG files. Most of a plot is opaque, pixel-aligned rectangles, which are
 * written directly. Lines and dots go to a {@link LineRasteriser}, and the rest to Java 2D, which needs no display.
 */
public final class BitmapSurface implements Surface {
    private final BufferedImage image;
    private final int[] pixels;
    private final Graphics2D graphics;
    private final LineRasteriser rasteriser;
    private final double density;
    private Rectangle clip;

    /** Creates a surface with a size in logical pixels, and {@code density} device pixels per logical pixel. */
    public BitmapSurface(int width, int height, double density) {
        this.density = density;
        this.image = new BufferedImage(device(width), device(height), BufferedImage.TYPE_INT_ARGB_PRE);
        this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        this.rasteriser = new LineRasteriser(pixels, image.getWidth());
        this.clip = new Rectangle(image.getWidth(), image.getHeight());
        this.graphics = image.createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    static BufferedImage toImage(Raster raster) {
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, raster.width(), raster.height(), raster.pixels(), 0, raster.width());
        return image;
    }

    static void writePng(BufferedImage image, OutputStream out) throws IOException {
        try (javax.imageio.stream.ImageOutputStream png = new javax.imageio.stream.MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", png);
        }
    }

    /** Returns the live pixels, not a copy, so later drawing changes them. */
    public Raster raster() {
        return new Raster(image.getWidth(), pixels);
    }

    private int device(double logical) {
        return (int) Math.round(logical * density);
    }

    @Override
    public double density() {
        return density;
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int colour) {
        if (colour >>> 24 != 0xFF || !(isWhole(x) && isWhole(y) && isWhole(width) && isWhole(height))) {
            fillShape(new Rectangle2D.Double(x, y, width, height), colour);
            return;
        }
        int left = Math.max(clip.x, device(x));
        int right = Math.min(clip.x + clip.width, device(x + width));
        int top = Math.max(clip.y, device(y));
        int bottom = Math.min(clip.y + clip.height, device(y + height));
        int stride = image.getWidth();
        if (right - left == 1) {
            for (int row = top; row < bottom; row++) {
                pixels[row * stride + left] = colour;
            }
        } else if (left < right && top < bottom) {
            Arrays.fill(pixels, top * stride + left, top * stride + right, colour);
            for (int row = top + 1; row < bottom; row++) {
                System.arraycopy(pixels, top * stride + left, pixels, row * stride + left, right - left);
            }
        }
    }

    private boolean isWhole(double logical) {
        return Math.abs(logical * density - Math.rint(logical * density)) < 1e-6 && Math.abs(logical) < 1e8;
    }

    @Override
    public void fillPolygon(double[] points, int colour) {
        fillShape(path(points, points.length / 2), colour);
    }

    @Override
    public void fillCircle(double x, double y, double radius, int colour) {
        rasteriser.segment(x * density, y * density, x * density, y * density, radius * density, clip);
        rasteriser.blend(colour);
    }

    private void fillShape(Shape shape, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(double[] points, int count, double width, int colour) {
        for (int i = 2; i < 2 * count; i += 2) {
            rasteriser.segment(
                    points[i - 2] * density,
                    points[i - 1] * density,
                    points[i] * density,
                    points[i + 1] * density,
                    width * density / 2,
                    clip);
        }
        rasteriser.blend(colour);
    }

    private static Path2D path(double[] points, int count) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 1; i < count; i++) {
            path.lineTo(points[2 * i], points[2 * i + 1]);
        }
        return path;
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.setFont(PictureFont.fontFor(text));
        graphics.drawString(text, (float) x, (float) y);
    }

    @Override
    public double textWidth(String text) {
        return PictureFont.width(text);
    }

    @Override
    public void image(Raster raster, Box box) {
        double x = box.x() * density;
        double y = box.y() * density;
        double width = box.width() * density;
        double height = box.height() * density;
        // Each pixel whose centre lies in the box takes the colour of the raster there.
        int left = (int) Math.max(clip.x, Math.ceil(x - 0.5));
        int count = (int) Math.min(clip.getMaxX(), Math.ceil(x + width - 0.5)) - left;
        int top = (int) Math.max(clip.y, Math.ceil(y - 0.5));
        int bottom = (int) Math.min(clip.getMaxY(), Math.ceil(y + height - 0.5));
        int[] columns = new int[Math.max(0, count)];
        Arrays.setAll(columns, i -> place((left + i + 0.5 - x) / width, raster.width()));
        for (int row = top; row < bottom && count > 0; row++) {
            int from = raster.width() * place((row + 0.5 - y) / height, raster.height());
            copyRow(raster.pixels(), from, columns, row * image.getWidth() + left);
        }
    }

    private static int place(double fraction, int count) {
        return Math.min(count - 1, (int) (fraction * count));
    }

    private void copyRow(int[] source, int from, int[] columns, int to) {
        for (int i = 0; i < columns.length; i++) {
            pixels[to + i] = source[from + columns[i]];
        }
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Rectangle before = clip;
        int left = device(box.x());
        int top = device(box.y());
        setClip(before.intersection(new Rectangle(left, top, device(box.right()) - left, device(box.bottom()) - top)));
        drawing.run();
        setClip(before);
    }

    private void setClip(Rectangle devicePixels) {
        clip = devicePixels;
        graphics.setTransform(new AffineTransform());
        graphics.setClip(clip);
        graphics.scale(density, density);
    }
}
