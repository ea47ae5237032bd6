package dev.interbin.plot.spectrum;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Evidence;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Marker;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.ArrayList;
import java.util.List;

/** Draws the bins' phases, fading where the magnitude is noise, and the peaks' phases over them. */
final class PhaseLayer {
    private static final double TURN = 2 * Math.PI;
    private static final double MIN_OPACITY = 0.1;
    private static final double FADE_FROM_DB = 6;
    private static final double FADE_OVER_DB = 24;
    private static final int RANGE_SAMPLES = 256;

    /** Denser bins than this would only be a cloud of dots around the partials, so they are drawn on request. */
    private static final double MIN_BIN_PIXELS = 2;

    private final Panel panel;
    private final Surface surface;
    private final List<Box> letters = new ArrayList<>();

    PhaseLayer(Panel panel) {
        this.panel = panel;
        this.surface = panel.surface();
    }

    /** Returns the phase axis: −π to π, widened to fit any unwrapped phases in view. */
    static Axis axis(FrameView frame, PlotStyle style, Axis frequency) {
        double low = -Math.PI;
        double high = Math.PI;
        for (Bins bins : List.of(frame.windowed, frame.unwindowed)) {
            if (style.has(PlotOption.UNWRAPPED)
                    && style.has(bins == frame.windowed ? PlotOption.WINDOWED_BINS : PlotOption.UNWINDOWED_BINS)) {
                double shift = shift(bins, frequency);
                for (int i = 0; i <= RANGE_SAMPLES; i++) {
                    double phase = bins.phase(Math.min(
                                    bins.trace.size() - 1,
                                    bins.trace.ceiling(frequency.value((double) i / RANGE_SAMPLES))))
                            + shift;
                    low = Math.min(low, phase);
                    high = Math.max(high, phase);
                }
            }
        }
        return Axis.linear(low, high).zoomed(0.5, 1.2);
    }

    /** Returns the multiple of 2π that brings the phase of the strongest visible bin into (−π, π]. */
    static double shift(Bins bins, Axis frequency) {
        int from = Math.min(bins.trace.size() - 1, bins.trace.ceiling(frequency.min()));
        return -TURN * Math.rint(bins.phase(bins.trace.strongest(from, bins.trace.ceiling(frequency.max()))) / TURN);
    }

    static List<Ticks.Tick> ticks(Grid grid) {
        double least =
                grid.yAxis().span() / Math.PI * 20 / Math.max(20, grid.box().height());
        double step = least <= 0.5 && grid.yAxis().span() < 8 ? 0.5 : Ticks.roundStep(Math.max(1, least));
        List<Ticks.Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(grid.yAxis().min() / Math.PI / step);
                i * step * Math.PI <= grid.yAxis().max();
                i++) {
            double size = Math.abs(i * step);
            String name = size == 0
                    ? "0"
                    : size == 0.5
                            ? "π/2"
                            : size == 1 ? "π" : Digits.significant(size, 6).replace(".0", "") + "π";
            ticks.add(new Ticks.Tick(i * step * Math.PI, (i < 0 ? "−" : "") + name));
        }
        return ticks;
    }

    void paint(Bins bins, boolean windowed) {
        double shift = shift(bins, panel.grid().xAxis());
        int colour = windowed ? panel.theme().bins() : panel.theme().rawBins();
        panel.traces().columns(bins.trace, panel.grid().xAxis().min(), (left, width, from, to) -> {
            if (from == to) {
                return;
            }
            int k = bins.trace.strongest(from, to);
            double hz = k * bins.trace.stepHz();
            double pixels = panel.binPixels(hz);
            if (pixels < MIN_BIN_PIXELS
                    && !panel.frame().rows().isEmpty()
                    && !panel.style().has(PlotOption.SIDE_PEAKS)
                    && !panel.style().has(PlotOption.UNWRAPPED)) {
                return;
            }
            double radius = Math.min(3, 1 + pixels / 16)
                    * (k % bins.spectrum.padding() == 0 || pixels < Panel.STEM_PIXELS ? 1 : 0.6);
            double x = panel.x(hz);
            double y = panel.grid().y(bins.phase(k) + shift);
            double opacity = opacity(hz);
            int shade = Theme.mixed(panel.theme().plot(), colour, opacity);
            if (windowed && pixels >= Panel.STEM_PIXELS) {
                surface.fillCircle(x, y, radius, shade);
            } else if (windowed || opacity > MIN_OPACITY || pixels >= Panel.STEM_PIXELS) {
                surface.fillSquare(x, y, radius, shade);
            }
        });
    }

    /**
     * Uses the windowed magnitude for both sets of bins. The unwindowed magnitude is mostly leakage, so it never falls
     * to the noise floor.
     */
    private double opacity(double frequencyHz) {
        Trace trace = panel.frame().windowed.trace;
        int at = Math.min(trace.size() - 1, trace.ceiling(frequencyHz));
        int reach = panel.frame().windowed.spectrum.padding();
        double amplitude =
                trace.amplitude(trace.strongest(Math.max(0, at - reach), Math.min(trace.size(), at + reach + 1)));
        double clearDb = Units.toDecibels(amplitude)
                - Units.toDecibels(panel.frame().analysis().noiseAmplitude(frequencyHz));
        return Math.max(MIN_OPACITY, Math.min(1, (clearDb - FADE_FROM_DB) / FADE_OVER_DB));
    }

    void paintPeaks() {
        FrameView frame = panel.frame();
        double windowedShift = shift(frame.windowed, panel.grid().xAxis());
        double rawShift = shift(frame.unwindowed, panel.grid().xAxis());
        for (SpectralPoint tone : panel.trueTones()) {
            double x = panel.x(tone.frequencyHz());
            double y = panel.grid().y(frame.windowed.phase(tone.phaseRad(), tone.frequencyHz()) + windowedShift);
            surface.vertical(x, y - 6, y + 6, panel.theme().trueTone());
            surface.horizontal(x - 6, x + 6, y, panel.theme().trueTone());
        }
        for (PeakRow row : panel.rows()) {
            boolean close = panel.showsConstruction(row);
            for (Peak peak : panel.marked(row)) {
                Bins bins = frame.binsOf(peak.method());
                double shift = bins == frame.windowed ? windowedShift : rawShift;
                double phase = bins.phase(peak.phaseRad(), peak.frequencyHz()) + shift;
                int colour = panel.theme().of(peak.method());
                if (close) {
                    paintConstruction(peak, bins, phase, shift, colour);
                }
                PeaksLayer.errorBar(panel, peak, panel.grid().y(phase));
                Marker.paint(
                        surface,
                        peak.method(),
                        panel.x(peak.frequencyHz()),
                        panel.grid().y(phase),
                        close ? PeaksLayer.LARGE_MARKER : 3,
                        colour);
            }
        }
    }

    private void paintConstruction(Peak peak, Bins bins, double phase, double shift, int colour) {
        double stepHz = bins.trace.stepHz();
        if (peak.evidence() instanceof Evidence.Parabola parabola) {
            for (int k = parabola.index() - 1; k <= Math.min(bins.trace.size() - 1, parabola.index() + 1); k++) {
                surface.fillCircle(panel.x(k * stepHz), panel.grid().y(bins.phase(k) + shift), 3.4, colour);
            }
        } else if (peak.evidence() instanceof Evidence.FourBins four) {
            int b = four.index();
            double jump = four.phaseJumpRad() + (bins.atStart ? 0 : bins.radiansPerHz() * stepHz);
            int turns = panel.style().has(PlotOption.UNWRAPPED) ? 0 : 1;
            // A wrapped line leaves at one edge of the plot and comes back at the other.
            for (int turn = -turns; turn <= turns; turn++) {
                double atB = phase + turn * TURN + jump * (b - peak.bin());
                if (turn == 0 || Math.min(Math.abs(atB), Math.abs(atB + jump)) < Math.PI) {
                    surface.line(
                            panel.x(b * stepHz),
                            panel.grid().y(atB),
                            panel.x((b + 1) * stepHz),
                            panel.grid().y(atB + jump),
                            1.4,
                            colour);
                }
            }
            for (int k = b; k <= Math.min(bins.trace.size() - 1, b + 1); k++) {
                surface.fillSquare(panel.x(k * stepHz), panel.grid().y(bins.phase(k) + shift), 3.5, colour);
                Box letter = new Box(
                        panel.x(k * stepHz) + (k == b ? -15 : 7), panel.grid().y(bins.phase(k) + shift) - 6, 8, 12);
                if (panel.box().contains(letter) && letters.stream().noneMatch(letter::overlaps)) {
                    letters.add(letter);
                    surface.label(k == b ? "b" : "c", letter.x() + 4, letter.y() + 6, 0.5, colour);
                }
            }
        }
    }
}
