package dev.interbin.plot.pitch;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.engine.music.Pitch;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.NoteLanes;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Polyline;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pitch curve and its notes on a piano roll.
 *
 * @param take the pitch curve
 * @param look the plot style
 * @param time the time axis, in seconds
 * @param frequency the logarithmic frequency axis, in Hz
 * @param soundingHz the pitch whose key is lit; NaN for none
 */
public record PitchFigure(PitchCurve take, PlotStyle look, Axis time, Axis frequency, double soundingHz)
        implements Figure {
    private static final double TOP = 20;

    /** Returns the plot's area when the figure is painted in a box. */
    public Grid grid(Box box) {
        return new Grid(box.inset(TOP, Grid.RIGHT, Grid.BELOW, Grid.LEFT), time, frequency);
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = look.theme();
        Grid grid = grid(box);
        NoteLanes lanes = new NoteLanes(surface, grid, look);
        surface.fill(box, theme.background());
        surface.fill(grid.box(), theme.plot());
        lanes.paintLanes();
        grid.paintLines(surface, theme, grid.ticksAcross(), List.of());
        surface.clipped(grid.box(), () -> {
            paintNotes(surface, grid, lanes);
            paintCurve(surface, grid);
        });
        lanes.paintKeys(soundingHz);
        grid.paintBorder(surface, theme);
        grid.paintLabelsBelow(surface, theme, grid.box().bottom(), tr("s"));
        paintLegend(surface, grid.box().right(), box.y() + TOP / 2);
    }

    private void paintLegend(Surface surface, double right, double y) {
        double x = right;
        for (Intonation step : List.of(Intonation.OFF, Intonation.CLOSE, Intonation.IN_TUNE)) {
            surface.label(step.label(), x, y, 1, look.theme().mutedText());
            x -= surface.textWidth(step.label()) + 19;
            surface.fillRect(surface.snap(x), surface.snap(y - 1), 14, 3, step.colour(look.theme()));
            x -= 12;
        }
    }

    /** Each note's box is centred on its measured pitch, so its offset from the stripe shows the tuning error. */
    private void paintNotes(Surface surface, Grid grid, NoteLanes lanes) {
        double half = Math.max(1.5, lanes.height() / 2);
        double free = 0;
        List<PlayedNote> notes = take.notes();
        for (int i = take.firstNoteAfter(time.min());
                i < notes.size() && notes.get(i).startSeconds() < time.max();
                i++) {
            PlayedNote note = notes.get(i);
            double left = surface.snap(Math.max(grid.box().x(), grid.x(note.startSeconds())));
            double width = surface.snap(Math.min(grid.box().right(), grid.x(note.endSeconds()))) - left - 1;
            if (width >= 2) {
                int colour = intonation(note.frequencyHz()).colour(look.theme());
                double y = grid.y(note.frequencyHz());
                surface.fillRect(
                        left, surface.snap(y - half), width, surface.snap(2 * half), Theme.faded(colour, 0.22));
                String text = look.noteAt(note.frequencyHz());
                text = surface.textWidth(text) < width + 4 ? text : text.substring(0, text.indexOf(' '));
                if (left > free && surface.textWidth(text) < width + 4) {
                    double top = Math.min(
                            y - half,
                            grid.y(highestHz(
                                    grid.valueAcross(left), grid.valueAcross(left + surface.textWidth(text) + 4))));
                    surface.label(text, left + 2, top - 8, 0, look.theme().text());
                    free = left + surface.textWidth(text) + 4;
                }
            }
        }
    }

    private double highestHz(double fromSeconds, double toSeconds) {
        return IntStream.range(take.indexAt(fromSeconds), take.indexAt(toSeconds))
                .mapToDouble(take::frequencyHz)
                .filter(hz -> hz > 0)
                .max()
                .orElse(frequency.min());
    }

    private Intonation intonation(double hz) {
        return Intonation.of(look.tuning().nearestNote(hz).cents());
    }

    /**
     * Returns a point's intonation: that of the note's centre pitch if it has vibrato, and otherwise the point's own.
     */
    private Intonation intonationAt(int index) {
        return intonation(take.noteAt(take.seconds(index))
                .filter(note -> note.vibrato().isPresent())
                .map(PlayedNote::frequencyHz)
                .orElse(take.frequencyHz(index)));
    }

    private void paintCurve(Surface surface, Grid grid) {
        int from = Math.max(0, take.indexAt(time.min()) - 1);
        int to = Math.min(take.size(), take.indexAt(time.max()) + 2);
        if (time.span() * Pitch.PER_SECOND > 0.5 * grid.box().width()) {
            paintColumns(surface, grid, from, to);
            return;
        }
        Polyline line = new Polyline();
        int colour = 0;
        for (int i = from; i < to; i++) {
            double hz = take.frequencyHz(i);
            if (!joins(i)) {
                line.stroke(surface, 2, colour);
            }
            if (hz > 0) {
                int own = intonationAt(i).colour(look.theme());
                line.add(grid.x(take.seconds(i)), grid.y(hz));
                if (own != colour) {
                    line.stroke(surface, 2, colour);
                    line.add(grid.x(take.seconds(i)), grid.y(hz));
                    colour = own;
                }
            }
        }
        line.stroke(surface, 2, colour);
    }

    /** Tells whether to connect a point to the previous one: true for a glide, false after a leap or silence. */
    private boolean joins(int index) {
        double ratio = index == 0 ? 0 : take.frequencyHz(index) / take.frequencyHz(index - 1);
        return ratio > 0.92 && ratio < 1 / 0.92;
    }

    /** Used when points are closer than two pixels: draws each connected run within a pixel column as one bar. */
    private void paintColumns(Surface surface, Grid grid, int from, int to) {
        for (int i = from, next; i < to; i = next) {
            next = i + 1;
            if (take.frequencyHz(i) > 0) {
                double x = Math.floor(grid.x(take.seconds(i)));
                double endSeconds = grid.valueAcross(x + 1);
                double low = joins(i) ? Math.min(take.frequencyHz(i - 1), take.frequencyHz(i)) : take.frequencyHz(i);
                double high = joins(i) ? Math.max(take.frequencyHz(i - 1), take.frequencyHz(i)) : low;
                for (; next < to && take.seconds(next) < endSeconds && joins(next); next++) {
                    low = Math.min(low, take.frequencyHz(next));
                    high = Math.max(high, take.frequencyHz(next));
                }
                double top = Math.floor(grid.y(high) - 0.5);
                surface.fillRect(
                        x - 1,
                        top,
                        2,
                        Math.ceil(grid.y(low) + 0.5) - top,
                        intonationAt((i + next) / 2).colour(look.theme()));
            }
        }
    }
}
