package dev.interbin.plot.spectrum;

import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Look;
import dev.interbin.plot.Show;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.runs.Trace;
import java.util.ArrayList;
import java.util.List;

/** A plot over the frequency axis while it is being painted. */
record Panel(Surface surface, Grid grid, FrameView frame, Look look) {
    /** With this many pixels to a bin, bins are drawn one by one. */
    static final double STEM_PIXELS = 6;

    /** With this many, the methods show how they built each peak. */
    static final double CONSTRUCTION_PIXELS = 22;

    private static final double TRUE_TONE_PIXELS = 24;

    Theme theme() {
        return look.theme();
    }

    Box box() {
        return grid.box();
    }

    double x(double frequencyHz) {
        return grid.x(frequencyHz);
    }

    double y(double amplitude) {
        return grid.y(look.has(Show.DECIBELS) ? Units.toDecibels(amplitude) : amplitude);
    }

    /** Returns the height of an amplitude, kept just outside the plot if it lies beyond. */
    double boundedY(double amplitude) {
        return Math.max(box().y() - 4, Math.min(box().bottom() + 4, y(amplitude)));
    }

    /** Returns the width of an unpadded bin at a frequency. */
    double binPixels(double frequencyHz) {
        Axis axis = grid.across();
        return box().width()
                * frame.binHz()
                / (axis.log() ? frequencyHz * Math.log(axis.max() / axis.min()) : axis.span());
    }

    /** Returns the frequency up to which steps of this size are at least so many pixels wide. */
    double sparseUpTo(double stepHz, double pixels) {
        Axis axis = grid.across();
        double atTop = binPixels(axis.max()) * stepHz / frame.binHz() / pixels;
        return atTop >= 1 ? axis.max() : axis.log() ? Math.max(axis.min(), axis.max() * atTop) : axis.min();
    }

    /** Returns the partials in view, or so near it that their construction is. */
    List<PeakRow> rows() {
        Axis axis = grid.across();
        double margin = 3 * frame.binHz();
        return frame.rows().stream()
                .filter(row -> row.best().frequencyHz() > axis.min() - margin
                        && row.best().frequencyHz() < axis.max() + margin)
                .toList();
    }

    /** Returns the known tones in view that have room for a mark; where they crowd, the lowest has. */
    List<SpectralPoint> trueTones() {
        List<SpectralPoint> shown = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (SpectralPoint tone : look.has(Show.TRUE_TONES) ? frame.truths() : List.<SpectralPoint>of()) {
            double x = x(tone.frequencyHz());
            if (grid.across().contains(tone.frequencyHz()) && x >= free) {
                shown.add(tone);
                free = x + TRUE_TONE_PIXELS;
            }
        }
        return shown;
    }

    boolean showsConstruction(PeakRow row) {
        return binPixels(row.best().frequencyHz()) >= CONSTRUCTION_PIXELS;
    }

    /** Visits each column of device pixels from a frequency up to the right edge, with the bins that fall in it. */
    void columns(Trace trace, double fromHz, Column visitor) {
        double width = 1 / surface.density();
        double left = Math.max(box().x(), surface.snap(x(fromHz)));
        int from = trace.ceiling(grid.valueAcross(left));
        for (int i = 0; left + i * width < box().right() - width / 2 && from < trace.size(); i++) {
            double x = left + i * width;
            boolean last = x + 1.5 * width > box().right();
            int to = trace.ceiling(grid.valueAcross(x + width) + (last ? 1e-6 * trace.stepHz() : 0));
            visitor.visit(x, width, from, to);
            from = to;
        }
    }

    /** Takes one column, which holds the bins from {@code from} up to, but not including, {@code to}. */
    interface Column {
        void visit(double x, double width, int from, int to);
    }
}
