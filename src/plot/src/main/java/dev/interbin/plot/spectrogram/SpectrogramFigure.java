package dev.interbin.plot.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.NoteLanes;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.List;

/**
 * A spectrogram with its axes, under its colour scale.
 *
 * @param image what to draw
 * @param style the plot style
 * @param time the time axis, in seconds
 * @param frequency the frequency axis, in Hz
 */
public record SpectrogramFigure(SpectrogramImage image, PlotStyle style, Axis time, Axis frequency) implements Figure {
    private static final double HEADER = 30;
    private static final double SCALE_WIDTH = 300;

    /** Returns where the spectrogram lies when the figure is painted in a box. */
    public static Box plotBox(Box box) {
        return box.inset(HEADER, Grid.RIGHT, Grid.BELOW, Grid.LEFT);
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = style.theme();
        Grid grid = new Grid(plotBox(box), time, frequency);
        surface.fill(box, theme.background());
        image.paint(surface, grid);
        boolean notes = frequency.log() && style.showsNotes(PlotOption.NOTE_AXIS);
        if (notes) {
            new NoteLanes(surface, grid, style).paintKeys(List.of());
        } else {
            grid.paintLabelsLeft(surface, theme, grid.ticksY());
            surface.label(tr("Hz"), grid.box().x() - 6, box.y() + HEADER - 11, 1, theme.mutedText());
        }
        grid.paintBorder(surface, theme);
        grid.paintLabelsBelow(surface, theme, grid.box().bottom(), tr("s"));
        double scaleLeft = paintScale(surface, grid.box(), box.y());
        String state = image.powers().done() < 1
                ? tr(
                        "Refining, {0}%{1}",
                        (int) (100 * image.powers().done()),
                        grid.box().width() > 2 * SCALE_WIDTH ? tr(": brief sounds may be missing") : "")
                : style.has(PlotOption.SHARP) ? tr("Sharp (reassigned)") : "";
        if (grid.box().x() + surface.textWidth(state) + 20 < scaleLeft) {
            surface.label(state, grid.box().x(), box.y() + HEADER - 11, 0, theme.mutedText());
        }
    }

    /** Draws the colour scale, and returns the x coordinate of its left end. */
    private double paintScale(Surface surface, Box plot, double top) {
        int muted = style.theme().mutedText();
        double width = Math.rint(Math.min(SCALE_WIDTH, plot.width() / 2));
        double left = surface.snap(plot.right() - surface.textWidth(style.levelUnit()) - 16 - width);
        for (int x = 0; x < width; x += 2) {
            surface.fillRect(
                    left + x, top + 18, 2, 7, ColourMap.of(style.theme()).colour((x + 1) / width));
        }
        for (Ticks.Tick tick : style.levelTicks(image.levels(), width, 36)) {
            double x = left + width * image.levels().fraction(tick.value());
            surface.vertical(x, top + 15, top + 18, muted);
            surface.label(tick.label(), x, top + 8, 0.5, muted);
        }
        surface.label(style.levelUnit(), plot.right(), top + HEADER - 11, 1, muted);
        return left;
    }
}
