package dev.interbin.desktop.markers;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.timeline.TimePlotPane;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/**
 * The strip above the timeline that shows the markers. A click visits one, and a drag moves it or one end of a range. A
 * double click loops a range, renames a point, or adds a marker where there is none. A right click opens its dialog.
 */
public final class MarkerLane extends TimePlotPane {
    private static final double GRAB_PIXELS = 5;

    private final Markers markers;
    private final MarkerDialog dialog;
    private final Settings settings;

    /** The markers as they are drawn during a drag. */
    private Optional<List<TimeMarker>> dragged = Optional.empty();

    public MarkerLane(
            Settings settings,
            SelectionState selection,
            TimelineModel timeline,
            Transport transport,
            Markers markers,
            MarkerDialog dialog) {
        super(
                "Markers",
                "A click goes to a marker, and a drag moves it. A double click loops a range. A right click renames or deletes.",
                selection,
                timeline,
                transport);
        this.settings = settings;
        this.markers = markers;
        this.dialog = dialog;
        setFocusTraversable(false);
        Tooltip.install(this, new Tooltip(getAccessibleHelp()));
        canvas.repaintOn(markers.all(), markers.selected(), settings.style, timeline.time());
        Ui.nowAndOnChange(
                () -> {
                    Ui.setShown(this, neededHeight() > 0);
                    setMinHeight(neededHeight());
                    setPrefHeight(neededHeight());
                },
                markers.all());
    }

    /** Returns the height of its rows, which is 0 without markers. */
    public double neededHeight() {
        return MarkerFigure.height(markers.all().getValue());
    }

    @Override
    public Optional<MarkerFigure> figure() {
        return Optional.of(new MarkerFigure(
                dragged.orElse(markers.all().getValue()),
                markers.selected().get(),
                timeline.time().get(),
                settings.theme.get()));
    }

    @Override
    protected Optional<Grid> grid() {
        return figure().map(figure -> figure.grid(box()));
    }

    @Override
    protected void setYAxis(Axis wanted) {
        // It has no vertical axis.
    }

    private Optional<TimeMarker> markerAt(double x, double y) {
        return figure().flatMap(figure -> figure.markerAt(box(), x, y));
    }

    @Override
    protected String describe(Grid grid, double x, double y) {
        return markerAt(x, y)
                .map(marker -> marker.name() + "  ·  "
                        + (marker.isRange()
                                ? tr(
                                        "from {0} to {1} s",
                                        Digits.fixed(marker.span().fromSeconds(), 3),
                                        Digits.fixed(marker.span().toSeconds(), 3))
                                : tr("{0} s", Digits.fixed(marker.span().fromSeconds(), 3))))
                .orElse("");
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        markerAt(event.getX(), event.getY())
                .ifPresentOrElse(
                        event.getButton() == MouseButton.SECONDARY ? dialog::change : markers::visit,
                        () -> super.click(grid, event));
    }

    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        markerAt(event.getX(), event.getY())
                .ifPresentOrElse(
                        marker -> {
                            if (marker.isRange()) {
                                transport.loop(marker.span());
                            } else {
                                dialog.change(marker);
                            }
                        },
                        () -> dialog.add(markers.suggestion(Span.at(Math.max(0, grid.valueX(event.getX()))))));
    }

    @Override
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        TimeMarker marker = markerAt(start.getX(), start.getY()).orElse(null);
        if (marker == null) {
            return super.startDrag(grid, start);
        }
        double from = marker.span().fromSeconds();
        double to = marker.span().toSeconds();
        boolean hasEnds = grid.x(to) - grid.x(from) > 3 * GRAB_PIXELS;
        boolean movesStart = !(hasEnds && Math.abs(start.getX() - grid.x(to)) <= GRAB_PIXELS);
        boolean movesEnd = !(hasEnds && Math.abs(start.getX() - grid.x(from)) <= GRAB_PIXELS);
        double limit = Math.max(to, selection.source().map(Source::endSeconds).orElse(0.0));
        return event -> {
            if (event.isStillSincePress()) {
                return;
            }
            double shift = Math.max(
                    -(movesStart ? from : to),
                    Math.min(limit - (movesEnd ? to : from), grid.valueX(event.getX()) - grid.valueX(start.getX())));
            double first = movesStart ? from + shift : from;
            double second = movesEnd ? to + shift : to;
            TimeMarker moved =
                    new TimeMarker(marker.name(), new Span(Math.min(first, second), Math.max(first, second)));
            boolean released = event.getEventType() == MouseEvent.MOUSE_RELEASED;
            dragged = Optional.of(TimeMarker.sorted(
                            markers.all().getValue().stream().map(each -> each.equals(marker) ? moved : each)))
                    .filter(all -> !released);
            if (released) {
                markers.replace(marker, moved);
            }
            canvas.repaint();
        };
    }
}
