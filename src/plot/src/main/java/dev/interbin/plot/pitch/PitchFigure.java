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
 * @param curve the pitch curve
 * @param style the plot style
 * @param time the time axis, in seconds
 * @param frequency the logarithmic frequency axis, in Hz
 * @param soundingHz the pitch whose key is lit; NaN for none
 */
public record PitchFigure(PitchCurve curve, PlotStyle style, Axis time, Axis frequency, double soundingHz)
        implements Figure {
    private static final double TOP = 20;

    /** Returns the plot's area when the figure is painted in a box. */
    public Grid grid(Box box) {
        return new Grid(box.inset(TOP, Grid.RIGHT, Grid.BELOW, Grid.LEFT), time, frequency);
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = style.theme();
        Grid grid = grid(box);
        NoteLanes lanes = new NoteLanes(surface, grid, style);
        surface.fill(box, theme.background());
        surface.fill(grid.box(), theme.plot());
        lanes.paintLanes();
        grid.paintLines(surface, theme, grid.ticksX(), List.of());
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
            surface.label(step.label(), x, y, 1, style.theme().mutedText());
            x -= surface.textWidth(step.label()) + 19;
            surface.fillRect(surface.snap(x), surface.snap(y - 1), 14, 3, step.colour(style.theme()));
            x -= 12;
        }
    }

    /** Each note's box is centred on its measured pitch, so its offset from the stripe shows the tuning error. */
    private void paintNotes(Surface surface, Grid grid, NoteLanes lanes) {
        double half = Math.max(1.5, lanes.height() / 2);
        double free = 0;
        List<PlayedNote> notes = curve.notes();
        for (int i = curve.firstNoteAfter(time.min());
                i < notes.size() && notes.get(i).startSeconds() < time.max();
                i++) {
            PlayedNote note = notes.get(i);
            double left = surface.snap(Math.max(grid.box().x(), grid.x(note.startSeconds())));
            double width = surface.snap(Math.min(grid.box().right(), grid.x(note.endSeconds()))) - left - 1;
            if (width >= 2) {
                int colour = intonation(note.frequencyHz()).colour(style.theme());
                double y = grid.y(note.frequencyHz());
                surface.fillRect(
                        left, surface.snap(y - half), width, surface.snap(2 * half), Theme.faded(colour, 0.22));
                String text = style.noteAt(note.frequencyHz());
                text = surface.textWidth(text) < width + 4 ? text : text.substring(0, text.indexOf(' '));
                if (left > free && surface.textWidth(text) < width + 4) {
                    double top = Math.min(
                            y - half,
                            grid.y(highestHz(grid.valueX(left), grid.valueX(left + surface.textWidth(text) + 4))));
                    surface.label(text, left + 2, top - 8, 0, style.theme().text());
                    free = left + surface.textWidth(text) + 4;
                }
            }
        }
    }

    private double highestHz(double fromSeconds, double toSeconds) {
        return IntStream.range(curve.indexAt(fromSeconds), curve.indexAt(toSeconds))
                .mapToDouble(curve::frequencyHz)
                .filter(hz -> hz > 0)
                .max()
                .orElse(frequency.min());
    }

    private Intonation intonation(double hz) {
        return Intonation.of(style.tuning().nearestNote(hz).cents());
    }

    /**
     * Returns a point's intonation: that of the note's centre pitch if it has vibrato, and otherwise the point's own.
     */
    private Intonation intonationAt(int index) {
        return intonation(curve.noteAt(curve.seconds(index))
                .filter(note -> note.vibrato().isPresent())
                .map(PlayedNote::frequencyHz)
                .orElse(curve.frequencyHz(index)));
    }

    private void paintCurve(Surface surface, Grid grid) {
        int from = Math.max(0, curve.indexAt(time.min()) - 1);
        int to = Math.min(curve.size(), curve.indexAt(time.max()) + 2);
        if (time.span() * Pitch.PER_SECOND > 0.5 * grid.box().width()) {
            paintColumns(surface, grid, from, to);
            return;
        }
        Polyline line = new Polyline();
        int colour = 0;
        for (int i = from; i < to; i++) {
            double hz = curve.frequencyHz(i);
            if (!joins(i)) {
                line.stroke(surface, 2, colour);
            }
            if (hz > 0) {
                int own = intonationAt(i).colour(style.theme());
                line.add(grid.x(curve.seconds(i)), grid.y(hz));
                if (own != colour) {
                    line.stroke(surface, 2, colour);
                    line.add(grid.x(curve.seconds(i)), grid.y(hz));
                    colour = own;
                }
            }
        }
        line.stroke(surface, 2, colour);
    }

    /** Tells whether to connect a point to the previous one: true for a glide, false after a leap or silence. */
    private boolean joins(int index) {
        double ratio = index == 0 ? 0 : curve.frequencyHz(index) / curve.frequencyHz(index - 1);
        return ratio > 0.92 && ratio < 1 / 0.92;
    }

    /** Used when points are closer than two pixels: draws each connected run within a pixel column as one bar. */
    private void paintColumns(Surface surface, Grid grid, int from, int to) {
        for (int i = from, next; i < to; i = next) {
            next = i + 1;
            if (curve.frequencyHz(i) > 0) {
                double x = Math.floor(grid.x(curve.seconds(i)));
                double endSeconds = grid.valueX(x + 1);
                double low = joins(i) ? Math.min(curve.frequencyHz(i - 1), curve.frequencyHz(i)) : curve.frequencyHz(i);
                double high = joins(i) ? Math.max(curve.frequencyHz(i - 1), curve.frequencyHz(i)) : low;
                for (; next < to && curve.seconds(next) < endSeconds && joins(next); next++) {
                    low = Math.min(low, curve.frequencyHz(next));
                    high = Math.max(high, curve.frequencyHz(next));
                }
                double top = Math.floor(grid.y(high) - 0.5);
                surface.fillRect(
                        x - 1,
                        top,
                        2,
                        Math.ceil(grid.y(low) + 0.5) - top,
                        intonationAt((i + next) / 2).colour(style.theme()));
            }
        }
    }
}
