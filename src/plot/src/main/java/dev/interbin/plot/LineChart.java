package dev.interbin.plot;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.Method;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Curves over one pair of axes.
 *
 * @param title what is plotted, with its unit
 * @param unit the horizontal axis's unit
 * @param curves the curves, which share their horizontal range
 * @param log whether the vertical axis is logarithmic
 * @param theme the colours
 */
public record LineChart(String title, String unit, List<Curve> curves, boolean log, Theme theme) implements Figure {
    private static final double MIN_MAGNITUDE = 1e-12;

    /**
     * One curve.
     *
     * @param method the method that it belongs to, or null for a theoretical bound
     * @param xs its points' horizontal values
     * @param ys their vertical values, NaN where there is none
     */
    public record Curve(@Nullable Method method, List<Double> xs, List<Double> ys) {}

    @Override
    public void paint(Surface surface, Box box) {
        surface.fill(box, theme.background());
        surface.label(title, box.x() + Grid.LEFT, box.y() + 14, 0, theme.text());
        DoubleSummaryStatistics xs = range(Curve::xs);
        DoubleSummaryStatistics ys = range(Curve::ys);
        if (ys.getCount() == 0) {
            return;
        }
        double largest = Math.max(MIN_MAGNITUDE, Math.max(ys.getMax(), -ys.getMin()));
        Axis up = log
                ? new Axis(
                        Math.pow(10, Math.floor(Math.log10(Math.max(MIN_MAGNITUDE, ys.getMin())))),
                        Math.pow(10, Math.ceil(Math.log10(largest) + 0.1)),
                        true)
                : Axis.linear(-1.15 * largest, 1.15 * largest);
        Grid grid = new Grid(
                box.inset(28, Grid.RIGHT, Grid.BELOW, Grid.LEFT + 8), Axis.linear(xs.getMin(), xs.getMax()), up);
        grid.paint(surface, theme, grid.ticksY(), () -> curves.forEach(curve -> paint(surface, grid, curve)));
        grid.paintLabelsBelow(surface, theme, grid.box().bottom(), unit);
        double right = grid.box().right();
        for (int i = curves.size() - 1; i >= 0; i--) {
            Method method = curves.get(i).method();
            String name = method == null ? tr("Bound") : tr(method.label());
            surface.label(name, right, box.y() + 14, 1, colour(method));
            right -= surface.textWidth(name) + 10;
            if (method == null) {
                surface.horizontal(right - 5, right + 5, box.y() + 14, colour(null));
            } else {
                Marker.key(surface, method, right, box.y() + 14, colour(method));
            }
            right -= 14;
        }
    }

    private DoubleSummaryStatistics range(Function<Curve, List<Double>> values) {
        return curves.stream()
                .flatMap(curve -> values.apply(curve).stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private int colour(@Nullable Method method) {
        return method == null ? theme.text() : theme.of(method);
    }

    private void paint(Surface surface, Grid grid, Curve curve) {
        Polyline line = new Polyline();
        Method method = curve.method();
        for (int i = 0; i < curve.xs().size(); i++) {
            double value = curve.ys().get(i);
            if (Double.isNaN(value)) {
                line.stroke(surface, 1.5, colour(method));
                continue;
            }
            double x = grid.x(curve.xs().get(i));
            double y = grid.y(log ? Math.max(MIN_MAGNITUDE, value) : value);
            line.add(x, y);
            if (method != null && i % Math.max(1, curve.xs().size() / 10) == 0) {
                Marker.paint(surface, method, x, y, method == Method.FIT ? 6 : 4, colour(method));
            }
        }
        line.stroke(surface, method == null ? 1 : 1.5, colour(method));
    }
}
