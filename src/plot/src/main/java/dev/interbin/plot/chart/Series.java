package dev.interbin.plot.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One curve of a chart. The arrays are not copied, and must not be changed.
 *
 * @param name its name in the legend; empty for none
 * @param kind how it is drawn
 * @param colour its colour
 * @param x the points' horizontal values, rising
 * @param y their vertical values; NaN leaves a gap
 * @param spread how far its error band reaches to each side of each point; empty for none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Series(String name, Kind kind, int colour, double[] x, double[] y, double[] spread) {
    /** How a series is drawn. */
    public enum Kind {
        LINE,
        /** A line that is broken where it jumps by more than half the axis, as a wrapped phase does. */
        WRAPPED,
        /** A line with a dot on each point. */
        DOTS,
        /** Bars from the bottom, side by side with those of other series. */
        BARS
    }

    /** Returns a series with a point for each row. */
    public static <T> Series of(
            String name, Kind kind, int colour, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Series(
                name,
                kind,
                colour,
                rows.stream().mapToDouble(x).toArray(),
                rows.stream().mapToDouble(y).toArray(),
                new double[0]);
    }

    /** Returns a line through values at even steps. */
    public static Series even(String name, int colour, double firstX, double stepX, double[] y) {
        return new Series(
                name,
                Kind.LINE,
                colour,
                IntStream.range(0, y.length)
                        .mapToDouble(i -> firstX + i * stepX)
                        .toArray(),
                y,
                new double[0]);
    }

    public Series withSpread(double[] reach) {
        return new Series(name, kind, colour, x, y, reach);
    }

    /** Returns the index of the first point at or after a value, or the number of points. */
    int ceiling(double value) {
        int found = Arrays.binarySearch(x, value);
        return found < 0 ? -found - 1 : found;
    }

    /** Returns the index of the point nearest to a value, or −1 if there are none. */
    public int nearest(double value) {
        int after = Math.min(x.length - 1, ceiling(value));
        return after > 0 && value - x[after - 1] < x[after] - value ? after - 1 : after;
    }
}
