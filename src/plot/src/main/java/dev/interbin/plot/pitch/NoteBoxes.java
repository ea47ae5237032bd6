package dev.interbin.plot.pitch;

import dev.interbin.analysis.pitch.PitchCurve;
import dev.interbin.analysis.pitch.Transcription;
import dev.interbin.engine.music.NoteFlag;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Draws notes on a piano roll. Each box is centred on its measured pitch, so its offset from the stripe shows the tuning error. */
final class NoteBoxes {
    private static final double LABEL_HEIGHT = 12;

    /** A label beside its box keeps this far from every other box, so that it is clear whose it is. */
    private static final double CLEARANCE = 4;

    private record Placed(PlayedNote note, Box box) {}

    private final Surface surface;
    private final Grid grid;
    private final PlotStyle style;
    private final PitchCurve curve;
    private final List<Placed> placed = new ArrayList<>();

    NoteBoxes(Surface surface, Grid grid, PlotStyle style, Transcription found, double laneHeight) {
        this.surface = surface;
        this.grid = grid;
        this.style = style;
        this.curve = found.curve();
        double half = Math.max(1.5, laneHeight / 2);
        for (PlayedNote note :
                found.notes().between(grid.xAxis().min(), grid.xAxis().max())) {
            double left = surface.snap(Math.max(grid.box().x(), grid.x(note.startSeconds())));
            double width = surface.snap(Math.min(grid.box().right(), grid.x(note.endSeconds()))) - left - 1;
            // Without a curve, a note that is narrower than a pixel would not show at all.
            if (width >= 2 || curve.size() == 0) {
                placed.add(new Placed(
                        note,
                        new Box(
                                left,
                                surface.snap(grid.y(note.frequencyHz()) - half),
                                Math.max(1, width),
                                surface.snap(2 * half))));
            }
        }
    }

    /** The boxes are faint under a curve, and solid without one. */
    void paint(Set<PlayedNote> selected) {
        Theme theme = style.theme();
        for (Placed each : placed) {
            int colour = Intonation.colourOf(each.note, style);
            if (selected.contains(each.note)) {
                surface.fill(each.box.inset(-1, -1, -1, -1), theme.text());
            }
            surface.fill(each.box, Theme.mixed(theme.plot(), colour, curve.size() > 0 ? 0.22 : 0.45));
        }
    }

    void paintLabels() {
        List<Box> labels = new ArrayList<>();
        for (Placed each : placed) {
            if (each.box.width() > LABEL_HEIGHT && !each.note.flags().contains(NoteFlag.POLYPHONIC)) {
                String name = style.name(style.tuning().nearestNote(each.note.frequencyHz()));
                Stream.of(each.note.flags().isEmpty() ? style.noteAt(each.note.frequencyHz()) : name, name)
                        .filter(text -> surface.textWidth(text) < each.box.width() + 2)
                        .findFirst()
                        .ifPresent(text -> placeFor(each, surface.textWidth(text), labels)
                                .ifPresent(place -> {
                                    labels.add(place);
                                    surface.label(
                                            text,
                                            place.x(),
                                            place.y() + LABEL_HEIGHT / 2,
                                            0,
                                            style.theme().text());
                                }));
            }
        }
    }

    /** Returns a free place: on the box if no curve runs through it, or else just above or below the note. */
    private Optional<Box> placeFor(Placed own, double width, List<Box> labels) {
        double left = own.box.x() + Math.max(0, Math.min(3, own.box.width() - width));
        double middle = own.box.y() + own.box.height() / 2;
        Box inside = new Box(left, middle - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
        if (curve.size() == 0 && own.box.height() >= LABEL_HEIGHT - 2) {
            return Optional.of(inside).filter(place -> labels.stream().noneMatch(place.inset(2, 0, 2, 0)::overlaps));
        }
        // A vibrato may swing beyond the box. A slide from the last note is not this note's, and does not move its
        // label.
        double swing = Math.max(
                own.box.height() / 2,
                own.note
                        .vibrato()
                        .map(found -> middle - grid.y(own.note.frequencyHz() * Math.pow(2, found.depthCents() / 1200)))
                        .orElse(0.0));
        return Stream.of(middle - swing - LABEL_HEIGHT - 1, middle + swing + 1)
                .map(top -> new Box(left, top, width, LABEL_HEIGHT))
                .filter(place -> grid.box().contains(place)
                        && labels.stream().noneMatch(place.inset(0, -CLEARANCE, 0, -CLEARANCE)::overlaps))
                .filter(place -> {
                    Box around = place.inset(-CLEARANCE, -CLEARANCE, -CLEARANCE, -CLEARANCE);
                    return placed.stream()
                            .noneMatch(other -> other.box.overlaps(around)
                                    && Math.abs(other.box.y() - own.box.y()) > own.box.height() / 2);
                })
                .findFirst();
    }
}
