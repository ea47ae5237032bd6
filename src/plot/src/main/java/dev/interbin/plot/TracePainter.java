package dev.interbin.plot;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Units;

/**
 * Draws spectra over a frequency axis: as a line where bins are far apart, and as a min/max envelope where they are
 * dense.
 *
 * @param surface the surface to draw on
 * @param grid the plot area and axes
 * @param decibels whether the vertical axis is in dB
 * @param theme the colours
 */
public record TracePainter(Surface surface, Grid grid, boolean decibels, Theme theme) {
    /** Visits one pixel column, which holds the bins from {@code from} up to, but not including, {@code to}. */
    public interface Column {
        void visit(double x, double width, int from, int to);
    }

    public double y(double amplitude) {
        return grid.y(decibels ? Units.toDecibels(amplitude) : amplitude);
    }

    /** Returns the y coordinate of an amplitude, clamped to just outside the plot. */
    public double boundedY(double amplitude) {
        return Math.max(grid.box().y() - 4, Math.min(grid.box().bottom() + 4, y(amplitude)));
    }

    /** Returns the width in pixels of a frequency step at a given frequency. */
    public double pixels(double stepHz, double frequencyHz) {
        Axis axis = grid.xAxis();
        return grid.box().width()
                * stepHz
                / (axis.log() ? frequencyHz * Math.log(axis.max() / axis.min()) : axis.span());
    }

    /** Returns the frequency up to which steps of {@code stepHz} are at least {@code minPixels} wide. */
    public double sparseUpTo(double stepHz, double minPixels) {
        Axis axis = grid.xAxis();
        double atTop = pixels(stepHz, axis.max()) / minPixels;
        return atTop >= 1 ? axis.max() : axis.log() ? Math.max(axis.min(), axis.max() * atTop) : axis.min();
    }

    /** Visits each column of device pixels from a frequency up to the right edge, with the bins that fall in it. */
    public void columns(Trace trace, double fromHz, Column visitor) {
        Box box = grid.box();
        double width = 1 / surface.density();
        double left = Math.max(box.x(), surface.snap(grid.x(fromHz)));
        int from = trace.ceiling(grid.valueX(left));
        for (int i = 0; left + i * width < box.right() - width / 2 && from < trace.size(); i++) {
            double x = left + i * width;
            boolean last = x + 1.5 * width > box.right();
            int to = trace.ceiling(grid.valueX(x + width) + (last ? 1e-6 * trace.stepHz() : 0));
            visitor.visit(x, width, from, to);
            from = to;
        }
    }

    public void paint(Trace trace, int colour) {
        double start = grid.xAxis().min();
        double lineEnd = sparseUpTo(trace.stepHz(), 1.5);
        Polyline line = new Polyline();
        for (int k = Math.max(0, trace.ceiling(start) - 1);
                lineEnd > start && k < Math.min(trace.size(), trace.ceiling(lineEnd) + 1);
                k++) {
            line.add(grid.x(k * trace.stepHz()), boundedY(trace.amplitude(k)));
        }
        line.stroke(surface, 1.2, colour);
        envelope(trace, lineEnd, colour);
    }

    /** Each column spans its bins' extremes and reaches to its neighbour, so that no peak is lost and no gap opens. */
    public void envelope(Trace trace, double fromHz, int colour) {
        columns(trace, fromHz, (x, width, from, to) -> {
            double left = trace.interpolate(grid.valueX(x));
            double right = trace.interpolate(grid.valueX(x + width));
            double high = Math.max(left, right);
            double low = Math.min(left, right);
            if (from < to) {
                high = Math.max(high, trace.amplitude(trace.strongest(from, to)));
                low = Math.min(low, trace.minimum(from, to));
            }
            double top = surface.snap(boundedY(high));
            if (top < grid.box().bottom()) {
                surface.fillRect(
                        x,
                        top,
                        width,
                        Math.max(1, surface.snap(boundedY(low)) - top),
                        // Solid columns look brighter than a thin line of the same colour.
                        Theme.mixed(colour, theme.plot(), 0.08 * Math.min(5, to - from)));
            }
        });
    }
}
