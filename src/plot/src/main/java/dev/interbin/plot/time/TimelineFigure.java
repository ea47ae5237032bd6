package dev.interbin.plot.time;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.timeline.Extremes;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The waveform and the spectrogram, on one time axis. Data computed for another view is stretched to fit this one, so
 * that zooming never waits for analysis.
 *
 * @param columns the waveform
 * @param spectrogram the spectrogram, if there is one
 * @param style the plot style
 * @param time the time axis, in seconds
 * @param frequency the frequency axis, in Hz
 */
public record TimelineFigure(
        WaveformColumns columns, @Nullable SpectrogramImage spectrogram, PlotStyle style, Axis time, Axis frequency)
        implements Figure {
    private static final double TOP = 4;
    private static final double WAVEFORM_HEIGHT = 34;
    private static final double SCALE_WIDTH = 110;

    /** Returns where the waveform lies when a timeline is painted in a box. */
    public static Box waveformBox(Box box, PlotStyle style) {
        Box inner = box.inset(TOP, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
        return style.has(PlotOption.SPECTROGRAM)
                ? inner.inset(0, 0, Math.max(0, inner.height() - WAVEFORM_HEIGHT), 0)
                : inner;
    }

    /** Returns where the spectrogram lies; it has no height if it is hidden. */
    public static Box spectrogramBox(Box box, PlotStyle style) {
        return box.inset(TOP + waveformBox(box, style).height() + 2, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = style.theme();
        surface.fill(box, theme.background());
        double peak = columns.waveform().stream()
                .flatMap(Optional::stream)
                .mapToDouble(Extremes::peak)
                .max()
                .orElse(1);
        double fullScale = style.calibration().fullScale();
        double top = Ticks.roundStep(fullScale * Math.max(1e-3, 0.999 * peak)) / fullScale;
        Grid wave = new Grid(waveformBox(box, style), time, Axis.linear(-1.05 * top, 1.05 * top));
        surface.fill(wave.box(), theme.plot());
        wave.paintLines(surface, theme, wave.ticksX(), List.of(new Ticks.Tick(0, "0")));
        surface.clipped(wave.box(), () -> paintWaveform(surface, wave));
        wave.paintLabelsLeft(
                surface,
                theme,
                List.of(new Ticks.Tick(
                        0,
                        ("±" + Digits.significant(top * fullScale, 1) + " "
                                        + tr(style.calibration().unit().linearLabel()))
                                .strip())));
        wave.paintBorder(surface, theme);
        wave.paintLabelsBelow(surface, theme, box.bottom() - Grid.BELOW, tr("s"));
        Grid grid = new Grid(spectrogramBox(box, style), time, frequency);
        if (grid.box().height() > 8 && spectrogram != null) {
            spectrogram.paint(surface, grid);
            surface.clipped(grid.box(), () -> paintScale(surface, grid, spectrogram));
            grid.paintLabelsLeft(surface, theme, Ticks.of(frequency, grid.box().height(), 24));
        }
    }

    private void paintWaveform(Surface surface, Grid grid) {
        int count = columns.waveform().size();
        Axis covered = Axis.linear(columns.fromSeconds(), columns.toSeconds());
        int colour = Theme.mixed(style.theme().plot(), style.theme().bins(), 0.7);
        for (int i = 0; i < count; i++) {
            Extremes column = columns.waveform().get(i).orElse(null);
            double left = surface.snap(grid.x(covered.value((double) i / count)));
            double right = surface.snap(grid.x(covered.value((i + 1.0) / count)));
            if (column != null && right > grid.box().x() && left < grid.box().right()) {
                double top = surface.snap(grid.y(column.high()));
                surface.fillRect(
                        left,
                        top,
                        Math.max(1 / surface.density(), right - left),
                        Math.max(1, surface.snap(grid.y(column.low())) - top),
                        colour);
            }
        }
    }

    private void paintScale(Surface surface, Grid grid, SpectrogramImage image) {
        String low = style.level(image.levels().min(), 0);
        String high = style.level(image.levels().max(), 0) + " " + style.levelUnit();
        double right = surface.snap(grid.box().right() - surface.textWidth(high) - 10);
        double left = right - SCALE_WIDTH;
        double y = grid.box().bottom() - 9;
        double start = left - surface.textWidth(low) - 10;
        surface.fillRect(
                start,
                y - 9,
                grid.box().right() - start,
                18,
                Theme.faded(image.colours().colour(0), 0.8));
        for (int x = 0; x < SCALE_WIDTH; x += 2) {
            surface.fillRect(left + x, y - 3, 2, 6, image.colours().colour(x / SCALE_WIDTH));
        }
        surface.label(low, left - 5, y, 1, style.theme().text());
        surface.label(high, right + 5, y, 0, style.theme().text());
    }
}
