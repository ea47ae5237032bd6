package dev.interbin.plot.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Trace;
import dev.interbin.analysis.meter.SpectrumDifference;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import dev.interbin.plot.TracePainter;
import java.util.stream.IntStream;

/** Plots the difference between two spectra. */
final class DifferencePlot {
    /** The axis holds this share of the plot's width, so that single tones and the edge of a filter may go off it. */
    private static final double AXIS_QUANTILE = 0.9;

    private static final double MAX_REACH_DB = 40;
    private static final int PROBES = 400;

    private DifferencePlot() {}

    static Axis fittedAxis(SpectrumDifference difference, Axis frequency) {
        double[] sizes = IntStream.range(0, PROBES)
                .mapToDouble(i -> Math.abs(difference.dbAt(frequency.value((i + 0.5) / PROBES))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double reach = Math.min(
                MAX_REACH_DB,
                Ticks.roundStep(
                        1.25 * Math.max(0.8, sizes.length == 0 ? 0 : sizes[(int) (AXIS_QUANTILE * sizes.length)])));
        return Axis.linear(-reach, reach);
    }

    static void paint(Surface surface, Grid grid, SpectrumDifference difference, Theme theme) {
        Box box = grid.box();
        grid.paint(surface, theme, Ticks.of(grid.yAxis(), box.height(), 18), () -> {
            surface.horizontal(box.x(), box.right(), grid.y(0), theme.mutedText());
            int colour = theme.of(Method.FIT);
            if (difference.isBanded()) {
                IntStream.range(0, difference.db().size())
                        .filter(i -> Double.isFinite(difference.db().get(i)))
                        .forEach(i -> new Bars(surface, grid)
                                .bar(
                                        difference.ranges().get(i),
                                        difference.db().get(i),
                                        0,
                                        Theme.mixed(theme.plot(), colour, 0.7)));
            } else {
                float[] ratios = new float[difference.db().size()];
                for (int i = 0; i < ratios.length; i++) {
                    double db = difference.db().get(i);
                    ratios[i] = Double.isNaN(db) ? 0 : (float) Units.toAmplitude(db);
                }
                new TracePainter(surface, grid, true, theme)
                        .paint(new Trace(ratios, difference.frequencyHz(1)), colour);
            }
        });
        surface.label(
                tr("{0}, dB", surface.shortened(difference.name(), box.width() - 50)),
                box.x() + 6,
                box.y() + 10,
                0,
                theme.text());
    }
}
