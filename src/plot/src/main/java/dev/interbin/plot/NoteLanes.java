package dev.interbin.plot;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import java.util.List;

/** Draws a piano roll: a horizontal stripe for each note across a frequency plot, and a keyboard in its left margin. */
public final class NoteLanes {
    private static final double KEYS_WIDTH = Grid.LEFT - 6;
    private static final double BLACK_LENGTH = 0.42;

    /** Stripes taller than this many pixels have room for their note names. */
    private static final double MIN_LABEL_HEIGHT = 11;

    private final Surface surface;
    private final Grid grid;
    private final PlotStyle style;
    private final Theme theme;
    private final int lowest;
    private final int highest;

    public NoteLanes(Surface surface, Grid grid, PlotStyle style) {
        this.surface = surface;
        this.grid = grid;
        this.style = style;
        this.theme = style.theme();
        this.lowest = style.tuning().nearestNote(grid.yAxis().min()).midi() - 1;
        this.highest = style.tuning().nearestNote(grid.yAxis().max()).midi() + 1;
    }

    /** Returns the height of a semitone in pixels. */
    public double height() {
        return grid.box().height()
                * 100
                / Units.cents(grid.yAxis().max(), grid.yAxis().min());
    }

    private double y(double midi) {
        return surface.snap(Math.max(
                grid.box().y(),
                Math.min(grid.box().bottom(), grid.y(style.tuning().frequencyHz(midi)))));
    }

    private static boolean isBlack(int midi) {
        return new Note(midi, 0).isBlackKey();
    }

    public void paintLanes() {
        Box box = grid.box();
        for (int midi = lowest; midi <= highest; midi++) {
            if (isBlack(midi)) {
                surface.fillRect(box.x(), y(midi + 0.5), box.width(), y(midi - 0.5) - y(midi + 0.5), theme.faintGrid());
            } else if (!isBlack(midi - 1)) {
                surface.horizontal(
                        box.x(), box.right(), y(midi - 0.5), midi % 12 == 0 ? theme.grid() : theme.faintGrid());
            }
        }
    }

    /**
     * Draws the keyboard. The black keys adjoin the plot, which leaves the far ends of the white keys free for names.
     */
    public void paintKeys(List<Double> soundingHz) {
        List<Integer> lit = soundingHz.stream()
                .map(hz -> style.tuning().nearestNote(hz).midi())
                .toList();
        double right = grid.box().x();
        double left = right - KEYS_WIDTH;
        for (boolean black : new boolean[] {false, true}) {
            for (int midi = lowest; midi <= highest; midi++) {
                double top = y(midi + (!black && isBlack(midi + 1) ? 1 : 0.5));
                double bottom = y(midi - (!black && isBlack(midi - 1) ? 1 : 0.5));
                if (isBlack(midi) == black && bottom > top) {
                    double from = black ? surface.snap(right - BLACK_LENGTH * KEYS_WIDTH) : left;
                    surface.fillRect(
                            from,
                            top,
                            right - from,
                            bottom - top,
                            lit.contains(midi)
                                    ? Theme.DARK.accent()
                                    : black ? Theme.LIGHT.blackKey() : theme.whiteKey());
                    if (!black && height() > 3) {
                        surface.horizontal(left, right, bottom, Theme.mixed(theme.whiteKey(), theme.blackKey(), 0.4));
                    }
                }
            }
        }
        for (int midi = lowest; midi <= highest; midi++) {
            double centre = y(midi + (isBlack(midi + 1) ? 0.25 : 0) - (isBlack(midi - 1) ? 0.25 : 0));
            boolean inside = centre > grid.box().y() + 5 && centre < grid.box().bottom() - 5;
            if (inside && !isBlack(midi) && (height() > MIN_LABEL_HEIGHT || midi % 12 == 0)) {
                surface.label(style.name(new Note(midi, 0)), left + 3, centre, 0, Theme.LIGHT.text());
            }
        }
    }
}
