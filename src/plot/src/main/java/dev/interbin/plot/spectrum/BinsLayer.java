package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Method;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.TracePainter;
import java.util.List;

/** Draws magnitudes: stems over the continuous spectrum where bins are far apart, and a min/max envelope elsewhere. */
final class BinsLayer {
    private static final double CURVE_PIXELS = 3;

    private final Panel panel;
    private final Surface surface;
    private final Theme theme;
    private final TracePainter traces;

    BinsLayer(Panel panel) {
        this.panel = panel;
        this.surface = panel.surface();
        this.theme = panel.theme();
        this.traces = panel.traces();
    }

    /** The area is opaque and goes under the grid, which is much faster than blending it over. */
    void paintArea(Bins bins) {
        double curveEnd = traces.sparseUpTo(panel.frame().binHz(), CURVE_PIXELS);
        double bottom = panel.box().bottom();
        traces.columns(bins.trace, panel.grid().xAxis().min(), (x, width, from, to) -> {
            double hz = panel.grid().valueX(x + width / 2);
            double amplitude = hz < curveEnd
                    ? bins.curve(hz)
                    : from < to ? bins.trace.amplitude(bins.trace.strongest(from, to)) : bins.trace.interpolate(hz);
            double top = surface.snap(traces.boundedY(amplitude));
            if (top < bottom) {
                surface.fillRect(x, top, width, bottom - top, theme.area());
            }
        });
    }

    void paint(Bins bins, boolean windowed) {
        int colour = windowed ? theme.bins() : theme.rawBins();
        double binHz = panel.frame().binHz();
        double stemEnd = traces.sparseUpTo(binHz, Panel.STEM_PIXELS);
        double curveEnd = traces.sparseUpTo(binHz, windowed ? CURVE_PIXELS : Panel.CONSTRUCTION_PIXELS);
        int faint = Theme.mixed(theme.plot(), colour, windowed ? 0.45 : 0.4);
        double start = panel.grid().xAxis().min();
        curve(bins, start, Math.min(curveEnd, stemEnd), faint);
        curve(bins, stemEnd, curveEnd, colour);
        traces.envelope(bins.trace, curveEnd, windowed ? colour : Theme.mixed(theme.plot(), colour, 0.75));
        int padding = bins.spectrum.padding();
        for (int k = Math.max(0, bins.trace.ceiling(start) - 1);
                stemEnd > start && k < bins.trace.size() && k * bins.trace.stepHz() <= stemEnd * (1 + 1e-12);
                k++) {
            double hz = k * bins.trace.stepHz();
            double x = panel.x(hz);
            double y = panel.y(bins.trace.amplitude(k));
            double pixels = panel.binPixels(Math.max(hz, start));
            double radius = Math.min(3, 1 + pixels / 16);
            if (y > panel.box().bottom() + radius) {
                continue;
            }
            if (!windowed) {
                surface.fillSquare(x, y, radius, colour);
            } else if (k % padding == 0) {
                surface.vertical(x, Math.max(y, panel.box().y()), panel.box().bottom(), faint);
                surface.fillCircle(x, y, radius, colour);
            } else if (pixels / padding >= Panel.STEM_PIXELS) {
                surface.fillCircle(x, y, 0.6 * radius, colour);
            }
        }
    }

    private void curve(Bins bins, double fromHz, double toHz, int colour) {
        Polyline line = new Polyline();
        double end = panel.x(toHz);
        for (double x = panel.x(fromHz); toHz > fromHz && x < end + 1; ) {
            double hz = panel.grid().valueX(Math.min(x, end));
            line.add(Math.min(x, end), traces.boundedY(bins.curve(hz)));
            x += Math.max(0.75, Math.min(2, panel.binPixels(hz) / 16));
        }
        line.stroke(surface, 1, colour);
    }

    void paintInBackground(Trace trace) {
        traces.paint(trace, Theme.mixed(theme.plot(), theme.rawBins(), 0.3));
    }

    void paintPmiSpectrum() {
        Polyline line = new Polyline();
        List<SpectralPoint> points = panel.frame().pmiSpectrum;
        double end = traces.sparseUpTo(panel.frame().binHz(), 1);
        double margin = 3 * panel.frame().binHz();
        for (int i = 0; i < points.size() && points.get(i).frequencyHz() < end + margin; i++) {
            if (points.get(i).frequencyHz() > panel.grid().xAxis().min() - margin) {
                line.add(
                        panel.x(points.get(i).frequencyHz()),
                        traces.boundedY(points.get(i).amplitude()));
            }
        }
        line.stroke(surface, 1.2, Theme.faded(theme.of(Method.PMI), 0.8));
    }
}
