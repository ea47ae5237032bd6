package dev.interbin.plot.spectrum;

import dev.interbin.engine.Units;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.SoundingNote;
import dev.interbin.plot.Box;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.ArrayList;
import java.util.List;

/** Draws the notes on the frequency axis: as a piano whose keys light with the notes that sound, and as a grid. */
final class NotesLayer {
    private static final int LOWEST = 0;
    private static final int HIGHEST = 143;
    private static final double LIT_OVER_DB = 50;
    private static final double BLACK_LENGTH = 0.5;

    private final Panel panel;
    private final Surface surface;
    private final Theme theme;

    NotesLayer(Panel panel) {
        this.panel = panel;
        this.surface = panel.surface();
        this.theme = panel.theme();
    }

    private double x(double midi) {
        return panel.x(panel.style().tuning().frequencyHz(midi));
    }

    private static boolean isBlack(int midi) {
        return new Note(midi, 0).isBlackKey();
    }

    /** Returns grid lines at each C, and at every note where there is room. */
    List<Ticks.Tick> lines() {
        List<Ticks.Tick> lines = new ArrayList<>();
        for (int midi = LOWEST; midi <= HIGHEST; midi++) {
            double hz = panel.style().tuning().frequencyHz(midi);
            double width = x(midi + 0.5) - x(midi - 0.5);
            if (panel.grid().xAxis().contains(hz) && (midi % 12 == 0 || width > 5)) {
                lines.add(new Ticks.Tick(
                        hz, midi % 12 == 0 || width > 30 ? panel.style().name(new Note(midi, 0)) : ""));
            }
        }
        return lines;
    }

    /** Draws the note names above the plot, where no trace can cover them. */
    void paintLineNames(double y) {
        double free = panel.box().x();
        for (Ticks.Tick line : lines()) {
            double x = panel.x(line.value()) - surface.textWidth(line.label()) / 2;
            double right = x + surface.textWidth(line.label());
            if (x > free && right < panel.box().right() && right > x) {
                surface.label(line.label(), x, y, 0, theme.mutedText());
                free = right + 6;
            }
        }
    }

    /** At the top every key is a semitone wide, so that a peak always lies over its own key. */
    void paintPiano() {
        Box box = panel.box();
        double[] light = new double[HIGHEST + 1];
        List<SoundingNote> notes = panel.frame().notes();
        double loudest =
                notes.stream().mapToDouble(SoundingNote::amplitude).max().orElse(1);
        for (SoundingNote note : notes) {
            int midi = panel.style().tuning().nearestNote(note.frequencyHz()).midi();
            if (midi >= LOWEST && midi <= HIGHEST) {
                light[midi] = Math.max(light[midi], 1 + Units.toDecibels(note.amplitude() / loudest) / LIT_OVER_DB);
            }
        }
        for (boolean black : new boolean[] {false, true}) {
            for (int midi = LOWEST; midi <= HIGHEST; midi++) {
                double left = surface.snap(x(midi - (!black && isBlack(midi - 1) ? 1 : 0.5)));
                double right = surface.snap(x(midi + (!black && isBlack(midi + 1) ? 1 : 0.5)));
                if (isBlack(midi) == black && right > box.x() && left < box.right()) {
                    int colour = Theme.mixed(
                            black ? theme.blackKey() : theme.whiteKey(),
                            Theme.LIGHT.accent(),
                            light[midi] > 0 ? 0.25 + 0.75 * light[midi] : 0);
                    surface.fillRect(
                            left,
                            box.y(),
                            right - left,
                            black ? surface.snap(BLACK_LENGTH * box.height()) : box.height(),
                            colour);
                    if (!black && right - left > 4) {
                        surface.vertical(
                                left + 0.5,
                                box.y(),
                                box.bottom(),
                                Theme.mixed(theme.whiteKey(), theme.blackKey(), 0.6));
                    }
                }
            }
        }
        paintKeyNames(light);
    }

    private void paintKeyNames(double[] light) {
        Box box = panel.box();
        double free = box.x();
        for (int midi = LOWEST; midi <= HIGHEST; midi++) {
            double left = Math.max(box.x(), x(midi - 0.5));
            double right = Math.min(box.right(), x(midi + 0.5));
            String name = panel.style().name(new Note(midi, 0));
            double half = surface.textWidth(name) / 2;
            boolean roomy = right - left > 2 * half + 6;
            double centre = roomy ? (left + right) / 2 : left + half + 2;
            if ((roomy || (midi % 12 == 0 && right > left)) && centre - half > free && centre + half < box.right()) {
                if (!roomy) {
                    // The name is wider than its key, so paint over the lines between the keys.
                    double top = surface.snap(box.y() + BLACK_LENGTH * box.height()) + 1;
                    surface.fillRect(
                            surface.snap(centre - half - 1),
                            top,
                            surface.snap(2 * half + 2),
                            box.bottom() - top,
                            theme.whiteKey());
                }
                boolean onDark = isBlack(midi) || (roomy && light[midi] > 0.5);
                surface.label(
                        name,
                        centre,
                        box.y() + box.height() * (isBlack(midi) ? BLACK_LENGTH / 2 : 0.76),
                        0.5,
                        onDark ? Theme.DARK.text() : Theme.LIGHT.text());
                free = centre + half + 4;
            }
        }
    }
}
