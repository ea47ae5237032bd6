package dev.interbin.plot.pitch;

import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;

/**
 * A tuner's scale from −50 to +50 cents, with its needle.
 *
 * @param theme the colours
 * @param cents where the needle stands; NaN for none
 * @param swingCents the vibrato's depth to each side of the needle
 */
public record NeedleFigure(Theme theme, double cents, double swingCents) implements Figure {
    private static final int END = 50;

    @Override
    public void paint(Surface surface, Box box) {
        Grid scale = new Grid(box.inset(2, 14, 20, 14), Axis.linear(-END, END), Axis.linear(-1, 1));
        double inTune = Intonation.IN_TUNE.maxCents();
        surface.fill(scale.box(), theme.plot());
        band(surface, scale, 0, inTune, 1, Theme.mixed(theme.plot(), Intonation.IN_TUNE.colour(theme), 0.16));
        boolean shown = !Double.isNaN(cents);
        int colour = Intonation.of(cents).colour(theme);
        if (shown) {
            band(surface, scale, cents, swingCents, 0.72, Theme.faded(colour, 0.14));
        }
        for (int mark = -END; mark <= END; mark += scale.box().width() > 600 ? 1 : 5) {
            double half = mark == 0 ? 1 : mark % 10 == 0 ? 0.5 : mark % 5 == 0 ? 0.3 : 0.12;
            surface.vertical(
                    scale.x(mark),
                    scale.y(half),
                    scale.y(-half),
                    mark == 0 ? theme.text() : Theme.faded(theme.mutedText(), 0.7));
            if (mark % 10 == 0) {
                surface.label(
                        mark == 0 ? "0" : Digits.signed(mark, 0),
                        scale.x(mark),
                        scale.box().bottom() + 11,
                        0.5,
                        theme.mutedText());
            }
        }
        scale.paintBorder(surface, theme);
        if (shown) {
            double at = Math.max(-END, Math.min(END, cents));
            band(surface, scale, at / 2, Math.abs(at) / 2, 0.2, Theme.faded(colour, 0.6));
            surface.fillRect(scale.x(at) - 4, box.y(), 8, scale.box().height() + 4, colour);
        }
    }

    private static void band(Surface surface, Grid scale, double centre, double reach, double height, int colour) {
        double left = surface.snap(scale.x(Math.max(-END, centre - reach)));
        double right = surface.snap(scale.x(Math.min(END, centre + reach)));
        surface.fillRect(
                left,
                surface.snap(scale.y(height)),
                Math.max(0, right - left),
                surface.snap(scale.y(-height) - scale.y(height)),
                colour);
    }
}
