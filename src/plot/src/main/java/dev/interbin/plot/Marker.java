package dev.interbin.plot;

import dev.interbin.engine.Method;

/** Draws each method's marker. The shapes nest, so that all stay visible where the methods agree. */
public final class Marker {
    private Marker() {}

    /** Draws a method's marker at a point. PMI's triangle touches the point with its tip. */
    public static void paint(Surface surface, Method method, double x, double y, double size, int colour) {
        switch (method) {
            case BIN -> square(surface, x, y, 1.1 * size, colour);
            case PMI ->
                surface.fillPolygon(
                        new double[] {x, y, x - 0.9 * size, y - 2 * size, x + 0.9 * size, y - 2 * size}, colour);
            case QIFFT ->
                surface.stroke(
                        new double[] {x - size, y, x, y - size, x + size, y, x, y + size, x - size, y}, 5, 1.4, colour);
            case FIT -> surface.fillCircle(x, y, 0.5 * size, colour);
        }
    }

    /** Draws a marker centred on a point, for a legend. */
    public static void key(Surface surface, Method method, double x, double y, int colour) {
        paint(surface, method, x, method == Method.PMI ? y + 4.5 : y, method == Method.FIT ? 7 : 4.5, colour);
    }

    public static void square(Surface surface, double x, double y, double half, int colour) {
        surface.stroke(
                new double[] {
                    x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half, x - half, y - half
                },
                5,
                1.2,
                colour);
    }
}
