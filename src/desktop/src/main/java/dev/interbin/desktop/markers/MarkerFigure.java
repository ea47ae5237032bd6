package dev.interbin.desktop.markers;

import dev.interbin.analysis.Span;
import dev.interbin.engine.Method;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Markers as flags and ranges as bars, with their names. Those that overlap in time go into further rows.
 *
 * @param markers in order of time
 * @param selected the one to highlight
 * @param time the time axis
 * @param theme the colours
 */
public record MarkerFigure(List<TimeMarker> markers, Optional<TimeMarker> selected, Axis time, Theme theme)
        implements Figure {
    private static final double ROW_HEIGHT = 19;
    private static final int MAX_ROWS = 3;

    /** A flag is wide enough for its name, estimated at this many pixels a letter, unless the next one is in the way. */
    private static final double LETTER_PIXELS = 6.6;

    private static final double PADDING = 4;

    private record Placed(TimeMarker marker, Box box) {}

    static double height(List<TimeMarker> markers) {
        return ROW_HEIGHT * rows(markers).size();
    }

    private static List<List<TimeMarker>> rows(List<TimeMarker> markers) {
        List<List<TimeMarker>> rows = new ArrayList<>();
        for (TimeMarker marker : markers) {
            List<TimeMarker> free = rows.stream()
                    .filter(row -> {
                        Span last = row.get(row.size() - 1).span();
                        return last.toSeconds() <= marker.span().fromSeconds()
                                && last.fromSeconds() < marker.span().fromSeconds();
                    })
                    .findFirst()
                    .orElse(null);
            if (free == null && rows.size() < MAX_ROWS) {
                rows.add(new ArrayList<>());
            }
            (free == null ? rows.get(rows.size() - 1) : free).add(marker);
        }
        return rows;
    }

    Grid grid(Box box) {
        return new Grid(box.inset(0, Grid.RIGHT, 0, Grid.LEFT), time, Axis.linear(0, 1));
    }

    private List<Placed> layout(Box box) {
        Grid grid = grid(box);
        List<Placed> placed = new ArrayList<>();
        double top = box.y();
        for (List<TimeMarker> row : rows(markers)) {
            for (int i = 0; i < row.size(); i++) {
                TimeMarker marker = row.get(i);
                double left = grid.x(marker.span().fromSeconds());
                double next =
                        i + 1 < row.size() ? grid.x(row.get(i + 1).span().fromSeconds()) - 1 : Double.POSITIVE_INFINITY;
                double right = Math.max(
                        grid.x(marker.span().toSeconds()),
                        Math.min(
                                next,
                                left
                                        + 2 * PADDING
                                        + LETTER_PIXELS * marker.name().length()));
                if (right >= grid.box().x() && left <= grid.box().right()) {
                    placed.add(new Placed(marker, new Box(left, top, Math.max(2, right - left), ROW_HEIGHT - 2)));
                }
            }
            top += ROW_HEIGHT;
        }
        return placed;
    }

    /** Returns the topmost marker at a point, or failing that one within a few pixels. */
    Optional<TimeMarker> markerAt(Box box, double x, double y) {
        List<Placed> placed = layout(box);
        return Stream.of(0.0, -PADDING)
                .flatMap(inset -> placed.stream()
                        .filter(each -> each.box.inset(-1, inset, -1, inset).contains(x, y))
                        .reduce((below, above) -> above)
                        .stream())
                .map(Placed::marker)
                .findFirst();
    }

    @Override
    public void paint(Surface surface, Box box) {
        Grid grid = grid(box);
        surface.fill(box, theme.background());
        surface.clipped(
                grid.box(),
                () -> layout(box).forEach(each -> {
                    Box flag = each.box;
                    boolean isSelected = selected.equals(Optional.of(each.marker));
                    int colour = isSelected ? theme.accent() : theme.of(Method.PMI);
                    if (each.marker.isRange()) {
                        double right = grid.x(each.marker.span().toSeconds());
                        surface.fillRect(
                                flag.x(), flag.y(), right - flag.x(), flag.height(), Theme.faded(colour, 0.28));
                        surface.vertical(right, flag.y(), flag.bottom(), colour);
                    }
                    surface.fillRect(surface.snap(flag.x() - 1), flag.y(), 2, flag.height(), colour);
                    double left = Math.max(flag.x(), grid.box().x());
                    surface.clipped(
                            new Box(
                                    left,
                                    flag.y(),
                                    Math.max(
                                            0, Math.min(flag.right(), grid.box().right()) - left),
                                    flag.height()),
                            () -> surface.label(
                                    each.marker.name(), left + PADDING, flag.y() + flag.height() / 2, 0, theme.text()));
                }));
    }
}
