package dev.interbin.plot.picture;

import dev.interbin.plot.Box;
import dev.interbin.plot.Raster;
import dev.interbin.plot.Surface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;

/** Draws into an image with Java 2D, which needs no display. */
final class BitmapSurface implements Surface {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double density;
    private final Lettering lettering = new Lettering();

    BitmapSurface(int width, int height, double density) {
        this.density = density;
        this.image = new BufferedImage(
                (int) Math.round(width * density), (int) Math.round(height * density), BufferedImage.TYPE_INT_RGB);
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

    BufferedImage finish() {
        graphics.dispose();
        return image;
    }

    @Override
    public double density() {
        return density;
    }

    @Override
    public void fillRect(double x, double y, double width, double height, int colour) {
        fillShape(new Rectangle2D.Double(x, y, width, height), colour);
    }

    @Override
    public void fillPolygon(double[] points, int colour) {
        fillShape(path(points, points.length / 2), colour);
    }

    @Override
    public void fillCircle(double x, double y, double radius, int colour) {
        fillShape(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    private void fillShape(Shape shape, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(double[] points, int count, double width, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        graphics.draw(path(points, count));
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
        graphics.setFont(lettering.fontFor(text));
        graphics.drawString(text, (float) x, (float) y);
    }

    @Override
    public double textWidth(String text) {
        return lettering.width(text);
    }

    @Override
    public void image(Raster raster, Box box) {
        java.awt.geom.AffineTransform place = java.awt.geom.AffineTransform.getTranslateInstance(box.x(), box.y());
        place.scale(box.width() / raster.width(), box.height() / raster.height());
        graphics.drawImage(toImage(raster), place, null);
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        drawing.run();
        graphics.setClip(before);
    }
}
