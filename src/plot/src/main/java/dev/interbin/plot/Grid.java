package dev.interbin.plot;

import java.util.List;

/**
 * A plot's area with its two axes.
 *
 * @param box the area inside the axes
 * @param xAxis the horizontal axis
 * @param yAxis the vertical axis
 */
public record Grid(Box box, Axis xAxis, Axis yAxis) {
    /** The room for labels left of a plot. All plots leave the same, so that they line up. */
    public static final double LEFT = 52;

    public static final double RIGHT = 12;

    /** The room for labels under a plot. */
    public static final double BELOW = 22;

    /** The least distance between the labels of a vertical axis. */
    public static final double ROW_GAP = 26;

    /** Coordinates are clamped to this many plot sizes, so that every renderer can draw them. */
    private static final double MAX_OVERSHOOT = 50;

    public double x(double value) {
        return box.x() + box.width() * bounded(xAxis.fraction(value));
    }

    public double y(double value) {
        return box.bottom() - box.height() * bounded(yAxis.fraction(value));
    }

    private static double bounded(double fraction) {
        return Math.max(-MAX_OVERSHOOT, Math.min(MAX_OVERSHOOT, fraction));
    }

    public double fractionX(double x) {
        return (x - box.x()) / box.width();
    }

    public double fractionY(double y) {
        return (box.bottom() - y) / box.height();
    }

    public double valueX(double x) {
        return xAxis.value(fractionX(x));
    }

    public double valueY(double y) {
        return yAxis.value(fractionY(y));
    }

    public List<Ticks.Tick> ticksX() {
        return Ticks.of(xAxis, box.width(), 64);
    }

    public List<Ticks.Tick> ticksY() {
        List<Ticks.Tick> ticks = Ticks.of(yAxis, box.height(), ROW_GAP);
        // A single mark gives no scale, so in a low plot the labels move closer together.
        return ticks.size() > 1 ? ticks : Ticks.of(yAxis, box.height(), ROW_GAP / 2.0);
    }

    public void paintLines(Surface surface, Theme theme, List<Ticks.Tick> columns, List<Ticks.Tick> rows) {
        for (Ticks.Tick tick : columns) {
            surface.vertical(
                    x(tick.value()), box.y(), box.bottom(), tick.label().isEmpty() ? theme.faintGrid() : theme.grid());
        }
        for (Ticks.Tick tick : rows) {
            surface.horizontal(
                    box.x(), box.right(), y(tick.value()), tick.label().isEmpty() ? theme.faintGrid() : theme.grid());
        }
    }

    /** Draws a whole plot: its background, grid lines and vertical axis's labels, its clipped content, and its border. */
    public void paint(Surface surface, Theme theme, List<Ticks.Tick> rows, Runnable content) {
        surface.fill(box, theme.plot());
        paintLines(surface, theme, ticksX(), rows);
        paintLabelsLeft(surface, theme, rows);
        surface.clipped(box, content);
        paintBorder(surface, theme);
    }

    public void paintLabelsLeft(Surface surface, Theme theme, List<Ticks.Tick> rows) {
        for (Ticks.Tick tick : rows) {
            double y = Math.max(box.y() + 4, Math.min(box.bottom() - 4, y(tick.value())));
            surface.label(tick.label(), box.x() - 6, y, 1, theme.mutedText());
        }
    }

    /** Labels the horizontal axis under {@code top}, with its unit in the left margin. */
    public void paintLabelsBelow(Surface surface, Theme theme, double top, String unit) {
        double y = top + BELOW / 2;
        surface.label(unit, box.x() - 22, y, 1, theme.mutedText());
        double free = box.x() - 18;
        for (Ticks.Tick tick : ticksX()) {
            double half = surface.textWidth(tick.label()) / 2;
            double x = x(tick.value());
            if (half > 0 && x - half > free && x + half <= box.right() + RIGHT) {
                surface.label(tick.label(), x, y, 0.5, theme.mutedText());
                free = x + half + 6;
            }
        }
    }

    public void paintBorder(Surface surface, Theme theme) {
        surface.horizontal(box.x(), box.right(), box.y(), theme.grid());
        surface.horizontal(box.x(), box.right(), box.bottom(), theme.grid());
        surface.vertical(box.x(), box.y(), box.bottom(), theme.grid());
        surface.vertical(box.right(), box.y(), box.bottom(), theme.grid());
    }
}
