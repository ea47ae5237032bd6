package dev.interbin.plot.pitch;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.analysis.pitch.Transcription;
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
import java.util.Set;

/**
 * Notes on a piano roll, with the pitch curve if there is one.
 *
 * @param found the notes and the curve
 * @param style the plot style
 * @param time the time axis, in seconds
 * @param frequency the logarithmic frequency axis, in Hz
 * @param soundingHz the pitches whose keys are lit
 * @param selected the notes that are outlined
 */
public record PitchFigure(
        Transcription found,
        PlotStyle style,
        Axis time,
        Axis frequency,
        List<Double> soundingHz,
        Set<PlayedNote> selected)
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
            NoteBoxes boxes = new NoteBoxes(surface, grid, style, found, lanes.height());
            boxes.paint(selected);
            paintCurve(surface, grid);
            boxes.paintLabels();
        });
        lanes.paintKeys(soundingHz);
        grid.paintBorder(surface, theme);
        grid.paintLabelsBelow(surface, theme, grid.box().bottom(), tr("s"));
        paintLegend(surface, grid.box().right(), box.y() + TOP / 2);
    }

    private void paintLegend(Surface surface, double right, double y) {
        Theme theme = style.theme();
        double x = paintKey(surface, tr("too uncertain to judge"), theme.mutedText(), right, y);
        for (Intonation step : List.of(Intonation.OFF, Intonation.CLOSE, Intonation.IN_TUNE)) {
            x = paintKey(surface, step.label(), step.colour(theme), x, y);
        }
    }

    /** Draws one entry of the legend leftwards, and returns where the next one ends. */
    private double paintKey(Surface surface, String text, int colour, double right, double y) {
        surface.label(text, right, y, 1, style.theme().mutedText());
        double x = right - surface.textWidth(text) - 19;
        surface.fillRect(surface.snap(x), surface.snap(y - 1), 14, 3, colour);
        return x - 12;
    }

    /** Returns a point's colour: its note's if that has a vibrato or a flag, and otherwise that of its own pitch. Outside all notes it is grey. */
    private int colourAt(int index) {
        PitchCurve curve = found.curve();
        return found.notes().at(curve.seconds(index)).stream()
                .findFirst()
                .map(note -> note.vibrato().isPresent() || !note.flags().isEmpty()
                        ? Intonation.colourOf(note, style)
                        : Intonation.of(style.tuning()
                                        .nearestNote(curve.frequencyHz(index))
                                        .cents())
                                .colour(style.theme()))
                .orElse(Theme.faded(style.theme().mutedText(), 0.5));
    }

    private void paintCurve(Surface surface, Grid grid) {
        PitchCurve curve = found.curve();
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
                int own = colourAt(i);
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
        PitchCurve curve = found.curve();
        double ratio = index == 0 ? 0 : curve.frequencyHz(index) / curve.frequencyHz(index - 1);
        return ratio > 0.92 && ratio < 1 / 0.92;
    }

    /** Used when points are closer than two pixels: draws each connected run within a pixel column as one bar. */
    private void paintColumns(Surface surface, Grid grid, int from, int to) {
        PitchCurve curve = found.curve();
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
                surface.fillRect(x - 1, top, 2, Math.ceil(grid.y(low) + 0.5) - top, colourAt((i + next) / 2));
            }
        }
    }
}
