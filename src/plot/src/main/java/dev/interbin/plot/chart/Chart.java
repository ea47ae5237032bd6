package dev.interbin.plot.chart;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.LegendRow;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Panels above each other, on one horizontal axis.
 *
 * @param unit the horizontal axis's unit
 * @param axis the horizontal axis
 * @param panels the panels, from the top down
 * @param theme the colours
 */
public record Chart(String unit, Axis axis, List<ChartPanel> panels, Theme theme) implements Figure {
    private static final double HEADING = 22;
    private static final double MAX_BAR_WIDTH = 14;

    /** Returns where a panel lies when the chart is painted in a box. */
    public Grid grid(Box box, int index) {
        Box all = box.inset(0, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
        double perWeight = Math.max(0, all.height() - HEADING * panels.size())
                / panels.stream().mapToDouble(ChartPanel::weight).sum();
        double top = HEADING * (index + 1)
                + Math.rint(perWeight
                        * panels.stream()
                                .limit(index)
                                .mapToDouble(ChartPanel::weight)
                                .sum());
        return new Grid(
                new Box(
                        all.x(),
                        all.y() + top,
                        all.width(),
                        Math.floor(perWeight * panels.get(index).weight())),
                axis,
                panels.get(index).axis());
    }

    @Override
    public void paint(Surface surface, Box box) {
        surface.fill(box, theme.background());
        for (int index = 0; index < panels.size(); index++) {
            ChartPanel panel = panels.get(index);
            Grid grid = grid(box, index);
            if (grid.box().width() < 10 || grid.box().height() < 10) {
                return;
            }
            grid.paint(surface, theme, grid.ticksY(), () -> {
                panel.background().accept(surface, grid);
                List<Series> bars = panel.series().stream()
                        .filter(series -> series.kind() == Series.Kind.BARS)
                        .toList();
                IntStream.range(0, bars.size())
                        .forEach(place -> paintBars(surface, grid, bars.get(place), place, bars.size()));
                // The first series is the main one, and is drawn on top.
                for (int i = panel.series().size() - 1; i >= 0; i--) {
                    paintLine(surface, grid, panel.series().get(i));
                }
            });
            paintHeading(surface, grid.box(), panel);
            if (index == panels.size() - 1) {
                grid.paintLabelsBelow(surface, theme, grid.box().bottom(), unit);
            }
        }
    }

    private void paintHeading(Surface surface, Box plot, ChartPanel panel) {
        double y = plot.y() - HEADING / 2 + 1;
        surface.label(panel.title(), plot.x(), y, 0, theme.text());
        List<Series> named = panel.series().stream()
                .filter(series -> !series.name().isEmpty())
                .toList();
        LegendRow.paint(
                surface,
                plot.x() + surface.textWidth(panel.title()) + 20,
                plot.right(),
                y,
                named.stream()
                        .map(series -> new LegendRow.Key(series.name(), series.colour()))
                        .toList(),
                theme);
    }

    private static void paintBars(Surface surface, Grid grid, Series series, int place, int count) {
        double width = Math.max(
                1,
                Math.min(
                        MAX_BAR_WIDTH,
                        grid.xAxis().log()
                                ? 2
                                : 0.8
                                        * (grid.x(grid.xAxis().min() + 1)
                                                - grid.box().x())
                                        / count));
        for (int i = 0; i < series.x().length; i++) {
            if (Double.isFinite(series.y()[i])) {
                double top = surface.snap(grid.y(series.y()[i]));
                surface.fillRect(
                        surface.snap(grid.x(series.x()[i]) + (place - count / 2.0) * width),
                        top,
                        surface.snap(width),
                        Math.max(0, grid.box().bottom() - top),
                        series.colour());
            }
        }
    }

    private void paintLine(Surface surface, Grid grid, Series series) {
        int from = Math.max(0, series.ceiling(axis.min()) - 1);
        int to = Math.min(series.x().length, series.ceiling(axis.max()) + 1);
        if (series.kind() == Series.Kind.BARS) {
            return;
        }
        boolean hasRoomForDots = to - from < grid.box().width() / 8;
        if (to - from > grid.box().width()) {
            // On a logarithmic axis the first points can still be far apart.
            int dense = from;
            while (dense + 1 < to && !(grid.x(series.x()[dense + 1]) - grid.x(series.x()[dense]) < 1)) {
                dense++;
            }
            paintColumns(surface, grid, series, dense, to);
            to = dense + 1;
        }
        paintSpread(surface, grid, series, from, to);
        Polyline line = new Polyline();
        double[] y = series.y();
        for (int i = from; i < to; i++) {
            boolean joins = i > 0
                    && Double.isFinite(y[i] + y[i - 1])
                    && !(series.kind() == Series.Kind.WRAPPED && Math.abs(y[i] - y[i - 1]) > 180);
            if (!joins) {
                line.stroke(surface, 1.5, series.colour());
            }
            if (Double.isFinite(y[i])) {
                line.add(grid.x(series.x()[i]), grid.y(y[i]));
                boolean isAlone = !joins && !(i + 1 < y.length && Double.isFinite(y[i + 1]));
                if (isAlone || (series.kind() == Series.Kind.DOTS && hasRoomForDots)) {
                    surface.fillCircle(
                            grid.x(series.x()[i]),
                            grid.y(y[i]),
                            series.kind() == Series.Kind.DOTS ? 3 : 1.2,
                            series.colour());
                }
            }
        }
        line.stroke(surface, 1.5, series.colour());
    }

    private static void paintSpread(Surface surface, Grid grid, Series series, int from, int to) {
        for (int i = from; i < Math.min(to, series.spread().length); i++) {
            if (Double.isFinite(series.y()[i] + series.spread()[i])) {
                double left = surface.snap((grid.x(series.x()[Math.max(0, i - 1)]) + grid.x(series.x()[i])) / 2);
                double right = surface.snap((grid.x(series.x()[i])
                                + grid.x(series.x()[Math.min(series.x().length - 1, i + 1)]))
                        / 2);
                double top = grid.y(series.y()[i] + series.spread()[i]);
                surface.fillRect(
                        left,
                        top,
                        right - left,
                        grid.y(series.y()[i] - series.spread()[i]) - top,
                        Theme.faded(series.colour(), 0.25));
            }
        }
    }

    /** Where the points are denser than the pixels, each column spans its extremes and reaches to its neighbour. */
    private static void paintColumns(Surface surface, Grid grid, Series series, int from, int to) {
        for (int i = from, next; i < to; i = next) {
            double x = Math.floor(grid.x(series.x()[i]));
            next = Math.max(i + 1, series.ceiling(grid.valueX(x + 1)));
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int k = Math.max(0, i - 1); k < next; k++) {
                low = series.y()[k] < low ? series.y()[k] : low;
                high = series.y()[k] > high ? series.y()[k] : high;
            }
            if (low <= high) {
                double top = surface.snap(grid.y(high) - 0.5);
                surface.fillRect(x, top, 1, surface.snap(grid.y(low) + 0.5) - top, series.colour());
            }
        }
    }
}
