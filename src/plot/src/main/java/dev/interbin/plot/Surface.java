package dev.interbin.plot;

/** Something to draw on: the screen, a bitmap or an SVG. Lengths are in logical pixels, colours are ARGB. */
public interface Surface {
    double FONT_SIZE = 11.5;

    /** Returns the device pixels in one logical pixel. */
    double density();

    void fillRect(double x, double y, double width, double height, int colour);

    /** Fills the shape with these corners, given as x, y, x, y, … */
    void fillPolygon(double[] points, int colour);

    void fillCircle(double x, double y, double radius, int colour);

    /** Draws a line through the first {@code count} points, given as x, y, x, y, … */
    void stroke(double[] points, int count, double width, int colour);

    /** Draws text from its left end, on the baseline {@code y}. */
    void text(String text, double x, double y, int colour);

    double textWidth(String text);

    void image(Raster raster, Box box);

    /** Draws only inside a box. */
    void clipped(Box box, Runnable drawing);

    default void fill(Box box, int colour) {
        fillRect(box.x(), box.y(), box.width(), box.height(), colour);
    }

    /** Fills a square around a point, aligned to device pixels. */
    default void fillSquare(double x, double y, double halfSide, int colour) {
        fillRect(snap(x - halfSide), snap(y - halfSide), snap(2 * halfSide), snap(2 * halfSide), colour);
    }

    default void line(double x1, double y1, double x2, double y2, double width, int colour) {
        stroke(new double[] {x1, y1, x2, y2}, 2, width, colour);
    }

    /** Draws a vertical line that covers whole device pixels, and so is sharp. */
    default void vertical(double x, double y1, double y2, int colour) {
        fillRect(snap(x - 0.5), snap(Math.min(y1, y2)), 1, snap(Math.abs(y2 - y1)), colour);
    }

    default void horizontal(double x1, double x2, double y, int colour) {
        fillRect(snap(Math.min(x1, x2)), snap(y - 0.5), snap(Math.abs(x2 - x1)), 1, colour);
    }

    /**
     * Draws text centred vertically on {@code y}. {@code fraction} aligns it on {@code x}: 0 left, 0.5 centre, 1 right.
     */
    default void label(String text, double x, double y, double fraction, int colour) {
        text(text, snap(x - fraction * textWidth(text)), snap(y + 0.35 * FONT_SIZE), colour);
    }

    /** Returns the text, with its start elided if necessary to fit a width. */
    default String shortened(String text, double width) {
        String shown = text;
        while (shown.codePointCount(0, shown.length()) > 2 && textWidth(shown) > width) {
            shown = "…" + shown.substring(shown.offsetByCodePoints(0, 2));
        }
        return shown;
    }

    default double snap(double position) {
        return Math.rint(position * density()) / density();
    }
}
