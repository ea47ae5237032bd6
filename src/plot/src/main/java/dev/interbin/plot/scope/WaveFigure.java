package dev.interbin.plot.scope;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.scope.FrameWaveforms;
import dev.interbin.analysis.scope.InterpolatedWaveform;
import dev.interbin.analysis.timeline.Extremes;
import dev.interbin.engine.Method;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Draws a frame's samples overlaid with the sum of its peaks, above a plot of the residual.
 *
 * @param waves what to draw
 * @param millis the time axis, in milliseconds
 * @param originSeconds the time axis's zero, relative to the frame's centre
 * @param top the amplitude at the upper edge
 * @param residualTop the amplitude at the upper edge of the residual plot
 * @param method the method that found the peaks
 * @param style the plot style
 */
public record WaveFigure(
        FrameWaveforms waves,
        Axis millis,
        double originSeconds,
        double top,
        double residualTop,
        Method method,
        PlotStyle style)
        implements Figure {
    private static final double HEADING = 20;
    private static final double RESIDUAL_FRACTION = 0.27;

    /**
     * The pixels per sample from which samples are drawn as dots; the next constant is the same threshold for a curve.
     */
    private static final double DOT_PIXELS = 7;

    private static final double CURVE_PIXELS = 0.6;

    /** A higher curve threshold for the residual, which is mostly noise and slow to draw as a line. */
    private static final double NOISE_CURVE_PIXELS = 3;

    /** Returns the residual's level relative to the sound's, over the visible time range. */
    public double residualDb() {
        return waves.residualDb(originSeconds + millis.min() / 1000, originSeconds + millis.max() / 1000);
    }

    public Grid grid(Box box) {
        Box all = box.inset(HEADING, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
        return new Grid(
                all.inset(0, 0, Math.rint(RESIDUAL_FRACTION * all.height()) + HEADING, 0),
                millis,
                Axis.linear(-top, top));
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = style.theme();
        Grid upper = grid(box);
        Box above = upper.box();
        Grid lower = new Grid(
                box.inset(above.bottom() + HEADING - box.y(), Grid.RIGHT, Grid.BELOW, Grid.LEFT),
                millis,
                Axis.linear(-residualTop, residualTop));
        surface.fill(box, theme.background());
        if (above.width() < 10 || above.height() < 10) {
            return;
        }
        plot(surface, upper, () -> {
            // The sound's line is the wider, so that it shows around the sum's.
            trace(surface, upper, waves.sound(), CURVE_PIXELS, 2.6, Theme.mixed(theme.plot(), theme.bins(), 0.55));
            trace(surface, upper, waves.peaks(), CURVE_PIXELS, 1.2, theme.of(method));
            dots(surface, upper, waves.sound(), theme.text());
        });
        plot(surface, lower, () -> {
            trace(surface, lower, waves.residual(), NOISE_CURVE_PIXELS, 1, theme.rawBins());
            dots(surface, lower, waves.residual(), theme.rawBins());
        });
        lower.paintLabelsBelow(surface, theme, lower.box().bottom(), tr("ms"));
        String sound = tr("Samples");
        surface.label(sound, above.x(), above.y() - HEADING / 2, 0, theme.bins());
        surface.label(
                tr("Sum of the peaks: {0}", tr(method.label())),
                above.x() + surface.textWidth(sound) + 16,
                above.y() - HEADING / 2,
                0,
                theme.of(method));
        surface.label(tr("Residual"), above.x(), lower.box().y() - HEADING / 2, 0, theme.mutedText());
    }

    private void plot(Surface surface, Grid grid, Runnable content) {
        double reach = grid.yAxis().max();
        List<Ticks.Tick> rows = DoubleStream.of(-0.8 * reach, 0, 0.8 * reach)
                .mapToObj(value -> new Ticks.Tick(
                        value, Digits.significant(value * style.calibration().fullScale(), 1)))
                .toList();
        grid.paint(surface, style.theme(), rows, content);
        surface.label(
                tr(style.calibration().unit().linearLabel()),
                grid.box().x() - 6,
                grid.box().y() - HEADING / 2,
                1,
                style.theme().text());
    }

    public double position(Grid grid, double x) {
        return waves.position(originSeconds + grid.valueX(x) / 1000);
    }

    private double samplePixels(Grid grid) {
        return grid.box().width() * 1000 / millis.span() / waves.rateHz();
    }

    private void trace(
            Surface surface, Grid grid, InterpolatedWaveform wave, double curvePixels, double width, int colour) {
        Box box = grid.box();
        double pixels = samplePixels(grid);
        double first = position(grid, box.x());
        double last = wave.length() - 1;
        if (pixels >= curvePixels) {
            Polyline line = new Polyline();
            double step = Math.max(1.5, Math.min(3, pixels / 4));
            for (double x = Math.max(0, -first * pixels);
                    x < box.width() + step && first + x / pixels <= last;
                    x += step) {
                line.add(box.x() + x, grid.y(wave.at(first + x / pixels)));
            }
            line.stroke(surface, width, colour);
            return;
        }
        double column = 1 / surface.density();
        for (double x = 0; x < box.width(); x += column) {
            int from = (int) Math.max(0, Math.floor(first + x / pixels));
            int to = (int) Math.min(last, Math.floor(first + (x + column) / pixels) + 1);
            if (from <= to) {
                Extremes extremes = wave.between(from, to);
                double y = surface.snap(grid.y(extremes.high()) - width / 2);
                surface.fillRect(box.x() + x, y, column, surface.snap(grid.y(extremes.low()) + width / 2) - y, colour);
            }
        }
    }

    private void dots(Surface surface, Grid grid, InterpolatedWaveform wave, int colour) {
        double pixels = samplePixels(grid);
        double first = position(grid, grid.box().x());
        for (int n = (int) Math.max(0, Math.ceil(first));
                pixels >= DOT_PIXELS
                        && n < wave.length()
                        && (n - first) * pixels <= grid.box().width();
                n++) {
            surface.fillCircle(
                    grid.box().x() + (n - first) * pixels,
                    grid.y(wave.sample(n)),
                    Math.min(3.2, 1.2 + pixels / 12),
                    colour);
        }
    }
}
