package dev.interbin.plot.chart;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Ticks;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One plot of a chart.
 *
 * @param title what it shows, with the unit
 * @param weight its share of the height, relative to the other panels'
 * @param axis its vertical axis
 * @param series its curves
 * @param background what is drawn under them
 */
public record ChartPanel(
        String title, double weight, Axis axis, List<Series> series, BiConsumer<Surface, Grid> background) {
    /** This share of the lowest values may fall off a fitted axis, so that a notch does not decide. */
    private static final double IGNORED_SHARE = 0.02;

    public ChartPanel(String title, double weight, Axis axis, List<Series> series) {
        this(title, weight, axis, series, (surface, grid) -> {});
    }

    /** Returns a panel whose axis fits the points within a horizontal range. Its span lies between two limits, and is cut from below. */
    public static ChartPanel fitted(
            String title, double weight, Axis within, double minSpan, double maxSpan, List<Series> series) {
        double[] values = series.stream()
                .flatMapToDouble(each ->
                        Arrays.stream(each.y(), each.ceiling(within.min()), each.ceiling(Math.nextUp(within.max()))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double top = values.length == 0 ? 0 : values[values.length - 1];
        double typical = values.length == 0 ? 0 : values[(int) (IGNORED_SHARE * values.length)];
        double bottom =
                Math.max(top - maxSpan, Math.max(values.length == 0 ? 0 : values[0], typical - (top - typical) / 2));
        double margin = Math.max(0.08 * (top - bottom), (minSpan - (top - bottom)) / 2);
        // Round ends keep the axis still while live values jitter.
        double step = Ticks.roundStep((top - bottom + 2 * margin) / 16);
        return new ChartPanel(
                title,
                weight,
                Axis.linear(step * Math.floor((bottom - margin) / step), step * Math.ceil((top + margin) / step)),
                series);
    }

    public ChartPanel withAxis(Axis other) {
        return new ChartPanel(title, weight, other, series, background);
    }

    public ChartPanel withBackground(BiConsumer<Surface, Grid> painter) {
        return new ChartPanel(title, weight, axis, series, painter);
    }
}
