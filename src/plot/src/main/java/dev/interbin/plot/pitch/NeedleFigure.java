package dev.interbin.plot.pitch;

import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Vibrato;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.List;

/**
 * A tuner's scale from −50 to +50 cents, with a row for each needle.
 *
 * @param theme the colours
 * @param needles the needles, from the top down
 * @param rows how many rows there are; those beyond the needles are empty
 */
public record NeedleFigure(Theme theme, List<Needle> needles, int rows) implements Figure {
    /** The space above and below the rows. */
    public static final double TOP = 2;

    public static final double BELOW = 20;

    private static final int END = 50;

    /**
     * One note's needle.
     *
     * @param cents where it stands
     * @param reachCents how far its band reaches to each side: a vibrato's depth, or else the standard deviation
     * @param colour its colour
     */
    public record Needle(double cents, double reachCents, int colour) {
        public static Needle of(PlayedNote note, PlotStyle style) {
            return new Needle(
                    style.tuning().nearestNote(note.frequencyHz()).cents(),
                    note.vibrato().map(Vibrato::depthCents).orElse(note.deviationCents()),
                    Intonation.colourOf(note, style));
        }
    }

    @Override
    public void paint(Surface surface, Box box) {
        Grid scale = new Grid(box.inset(TOP, 14, BELOW, 14), Axis.linear(-END, END), Axis.linear(-1, 1));
        surface.fill(scale.box(), theme.plot());
        band(
                surface,
                scale,
                0,
                Intonation.IN_TUNE.maxCents(),
                1,
                Theme.mixed(theme.plot(), Intonation.IN_TUNE.colour(theme), 0.16));
        for (int mark = -END; mark <= END; mark += 10) {
            surface.label(
                    mark == 0 ? "0" : Digits.signed(mark, 0),
                    scale.x(mark),
                    scale.box().bottom() + 11,
                    0.5,
                    theme.mutedText());
        }
        double height = scale.box().height() / rows;
        for (int index = 0; index < rows; index++) {
            Grid row = new Grid(
                    scale.box().inset(index * height, 0, (rows - 1 - index) * height, 0), scale.xAxis(), scale.yAxis());
            paintMarks(surface, row);
            if (index < needles.size()) {
                paintNeedle(surface, row, needles.get(index));
            }
        }
    }

    private void paintMarks(Surface surface, Grid row) {
        for (int mark = -END; mark <= END; mark += row.box().width() > 600 && rows == 1 ? 1 : 5) {
            double half = mark == 0 ? 1 : mark % 10 == 0 ? 0.5 : mark % 5 == 0 ? 0.3 : 0.12;
            surface.vertical(
                    row.x(mark),
                    row.y(half),
                    row.y(-half),
                    mark == 0 ? theme.text() : Theme.faded(theme.mutedText(), rows == 1 ? 0.7 : 0.4));
        }
        row.paintBorder(surface, theme);
    }

    private static void paintNeedle(Surface surface, Grid row, Needle needle) {
        double at = Math.max(-END, Math.min(END, needle.cents));
        band(surface, row, needle.cents, needle.reachCents, 0.72, Theme.faded(needle.colour, 0.14));
        band(surface, row, at / 2, Math.abs(at) / 2, 0.2, Theme.faded(needle.colour, 0.6));
        surface.fillRect(row.x(at) - 4, row.box().y() + 1, 8, row.box().height() - 2, needle.colour);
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
