package dev.interbin.plot.spectrum;

import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.TracePainter;
import java.util.ArrayList;
import java.util.List;

/** The drawing context of one plot on the frequency axis. */
record Panel(Surface surface, Grid grid, FrameView frame, PlotStyle style) {
    /** From this many pixels per bin, bins are drawn individually. */
    static final double STEM_PIXELS = 6;

    /** From this many pixels per bin, each method's construction of a peak (such as QIFFT's parabola) is drawn. */
    static final double CONSTRUCTION_PIXELS = 22;

    private static final double TRUE_TONE_PIXELS = 24;

    Theme theme() {
        return style.theme();
    }

    Box box() {
        return grid.box();
    }

    double x(double frequencyHz) {
        return grid.x(frequencyHz);
    }

    TracePainter traces() {
        return new TracePainter(surface, grid, style.has(PlotOption.DECIBELS), style.theme());
    }

    double y(double amplitude) {
        return traces().y(amplitude);
    }

    double boundedY(double amplitude) {
        return traces().boundedY(amplitude);
    }

    /** Returns the width of an unpadded bin at a frequency. */
    double binPixels(double frequencyHz) {
        return traces().pixels(frame.binHz(), frequencyHz);
    }

    /** Returns the partials in view, and those near enough for their construction to reach into it. */
    List<PeakRow> rows() {
        Axis axis = grid.xAxis();
        double margin = 3 * frame.binHz();
        return frame.rows().stream()
                .filter(row -> row.best().frequencyHz() > axis.min() - margin
                        && row.best().frequencyHz() < axis.max() + margin)
                .toList();
    }

    /** Returns the true tones in view that have room for a mark. Of several close together, the lowest is kept. */
    List<SpectralPoint> trueTones() {
        List<SpectralPoint> shown = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (SpectralPoint tone : style.has(PlotOption.TRUE_TONES) ? frame.trueTones() : List.<SpectralPoint>of()) {
            double x = x(tone.frequencyHz());
            if (grid.xAxis().contains(tone.frequencyHz()) && x >= free) {
                shown.add(tone);
                free = x + TRUE_TONE_PIXELS;
            }
        }
        return shown;
    }

    boolean showsConstruction(PeakRow row) {
        return binPixels(row.best().frequencyHz()) >= CONSTRUCTION_PIXELS;
    }

    /** Returns the peaks of a partial that get a marker. Zoomed out that is QIFFT's or the best, and any other that lies visibly apart from it. */
    List<Peak> marked(PeakRow row) {
        Peak main = row.peak(Method.QIFFT).orElse(row.best());
        return showsConstruction(row)
                ? row.peaks()
                : row.peaks().stream()
                        .filter(peak -> peak.method() == main.method()
                                || Math.abs(x(peak.frequencyHz()) - x(main.frequencyHz())) > PeaksLayer.MARKER)
                        .toList();
    }
}
