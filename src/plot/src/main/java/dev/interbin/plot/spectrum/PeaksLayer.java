package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.plot.Box;
import dev.interbin.plot.Marker;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.List;

/** Draws the peaks in the magnitude plot and, when there is room, how each method arrived at them. */
final class PeaksLayer {
    static final double MARKER = 4;
    static final double LARGE_MARKER = 6;

    private static final int MAX_STEMS = 6;
    private static final int PARABOLA_POINTS = 40;
    private static final double PARABOLA_DROP_DB = 15;

    private final Panel panel;
    private final Surface surface;
    private final List<Box> letters = new ArrayList<>();

    PeaksLayer(Panel panel) {
        this.panel = panel;
        this.surface = panel.surface();
    }

    /** Draws the peaks, and returns the boxes that labels must avoid. */
    List<Box> paint() {
        List<Box> occupied = new ArrayList<>();
        paintTrueTones();
        for (PeakRow row : panel.rows()) {
            boolean close = panel.showsConstruction(row);
            double size = close ? LARGE_MARKER : MARKER;
            if (close) {
                row.peaks().forEach(peak -> paintConstruction(peak, occupied));
            }
            for (Peak peak : panel.marked(row)) {
                double x = panel.x(peak.frequencyHz());
                double y = panel.y(peak.amplitude());
                errorBar(panel, peak, y);
                Marker.paint(surface, peak.method(), x, y, size, panel.theme().of(peak.method()));
                occupied.add(new Box(x - size, y - 2 * size, 2 * size, 3 * size));
            }
        }
        return occupied;
    }

    /** A few tones get stems, by which they can be dragged; a whole series gets small crosses. */
    private void paintTrueTones() {
        List<SpectralPoint> tones = panel.trueTones();
        boolean few = tones.size() <= MAX_STEMS;
        double arm = few ? 12 : 7;
        for (SpectralPoint tone : tones) {
            double x = panel.x(tone.frequencyHz());
            double y = panel.y(tone.amplitude());
            if (y < panel.box().bottom()) {
                surface.vertical(
                        x,
                        Math.max(panel.box().y(), y - arm),
                        few ? panel.box().bottom() : y + arm,
                        Theme.faded(panel.theme().trueTone(), 0.55));
                surface.horizontal(x - arm, x + arm, y, panel.theme().trueTone());
            }
        }
    }

    /** Draws the frequency's 95% confidence interval, if it is wider than the marker. */
    static void errorBar(Panel panel, Peak peak, double y) {
        double reach = 1.96 * peak.frequencySdHz().orElse(0);
        double left = panel.x(peak.frequencyHz() - reach);
        double right = panel.x(peak.frequencyHz() + reach);
        if (right - left > 5) {
            int colour = panel.theme().of(peak.method());
            panel.surface().horizontal(left, right, y, colour);
            panel.surface().vertical(left, y - 4, y + 4, colour);
            panel.surface().vertical(right, y - 4, y + 4, colour);
        }
    }

    private void paintConstruction(Peak peak, List<Box> occupied) {
        int colour = panel.theme().of(peak.method());
        surface.vertical(
                panel.x(peak.frequencyHz()),
                panel.boundedY(peak.amplitude()),
                panel.box().bottom(),
                Theme.faded(colour, 0.4));
        if (peak.evidence() instanceof Evidence.Parabola parabola) {
            parabola(parabola, colour, occupied);
        } else if (peak.evidence() instanceof Evidence.FourBins bins) {
            fourBins(peak, bins.index(), colour, occupied);
        }
    }

    private void parabola(Evidence.Parabola parabola, int colour, List<Box> occupied) {
        Trace trace = panel.frame().windowed.trace;
        double curvature = Math.min(-1e-9, parabola.halfCurvatureDb());
        double vertexDb =
                Units.toDecibels(trace.amplitude(parabola.index())) - curvature * parabola.offset() * parabola.offset();
        double reach = Math.max(
                1.6,
                Math.min(2.0 * panel.frame().windowed.spectrum.padding(), Math.sqrt(-PARABOLA_DROP_DB / curvature)));
        double centre = parabola.index() + parabola.offset();
        double from = Math.max(centre - reach, panel.grid().xAxis().min() / trace.stepHz());
        double to = Math.min(centre + reach, panel.grid().xAxis().max() / trace.stepHz());
        Polyline line = new Polyline();
        for (int i = 0; from < to && i <= PARABOLA_POINTS; i++) {
            double bin = from + (to - from) * i / PARABOLA_POINTS;
            double x = panel.x(bin * trace.stepHz());
            double y = panel.y(Units.toAmplitude(vertexDb + curvature * (bin - centre) * (bin - centre)));
            line.add(x, y);
            occupied.add(new Box(x - 3, y - 3, 6, 6));
        }
        line.stroke(surface, 1.6, colour);
        for (int k = parabola.index() - 1; k <= Math.min(trace.size() - 1, parabola.index() + 1); k++) {
            surface.fillCircle(panel.x(k * trace.stepHz()), panel.y(trace.amplitude(k)), 3.4, colour);
        }
    }

    private void fourBins(Peak peak, int b, int colour, List<Box> occupied) {
        Trace trace = panel.frame().unwindowed.trace;
        for (int k = Math.max(0, b - 1); k <= Math.min(trace.size() - 1, b + 2); k++) {
            double x = panel.x(k * trace.stepHz());
            double y = panel.y(trace.amplitude(k));
            if (k == b || k == b + 1) {
                surface.line(
                        x, y, panel.x(peak.frequencyHz()), panel.y(peak.amplitude()), 1.2, Theme.faded(colour, 0.8));
            }
            surface.fillSquare(x, y, 3.5, colour);
            double side = k <= b ? -11 : 11;
            Box letter = new Box(x + side - 4, y - 12, 8, 12);
            if (panel.box().contains(letter) && letters.stream().noneMatch(letter::overlaps)) {
                letters.add(letter);
                surface.label(String.valueOf((char) ('b' + k - b)), x + side, y - 6, 0.5, colour);
            }
            occupied.add(new Box(x + Math.min(0, side) - 5, y - 13, 21, 18));
        }
    }
}
