package dev.interbin.plot;

import java.util.Arrays;

/** A line that is built point by point. */
public final class Polyline {
    private double[] points = new double[64];
    private int count;

    public void add(double x, double y) {
        if (2 * count == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        points[2 * count] = x;
        points[2 * count++ + 1] = y;
    }

    /** Draws the points added so far, and clears them. */
    public void stroke(Surface surface, double width, int colour) {
        if (count > 1) {
            surface.stroke(points, count, width, colour);
        }
        count = 0;
    }
}
