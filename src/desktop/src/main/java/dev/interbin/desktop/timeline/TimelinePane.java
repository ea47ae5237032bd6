package dev.interbin.desktop.timeline;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.time.TimelineFigure;
import dev.interbin.plot.time.TimelineMark;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The waveform and the small spectrogram, on which the user moves the cursor and marks the range. */
public final class TimelinePane extends TimePlotPane {
    /** The colour of the style class "range". */
    private static final int RANGE_COLOUR = 0xff2fd6a3;

    /** The time span that the visible view has analysed, if it shows one instead of a frame. */
    public final ObjectProperty<Optional<Span>> analysed = new SimpleObjectProperty<>(Optional.empty());

    private final Settings settings;
    private final Region analysedBand = Ui.overlay("band");
    private final Region frameBand = Ui.overlay("band");
    private final Region rangeBand = Ui.overlay("range");

    public TimelinePane(Settings settings, SelectionState selection, TimelineModel timeline, Transport transport) {
        super(
                "Timeline",
                "Click to choose the frame, and drag with Shift to choose a range. The wheel zooms.",
                selection,
                timeline,
                transport);
        this.settings = settings;
        setFocusTraversable(false);
        getChildren().addAll(rangeBand, analysedBand, frameBand);
        canvas.repaintOn(timeline.image(), timeline.spectrogram(), timeline.frequency(), settings.style);
        Ui.nowAndOnChange(
                () -> timeline.resize(
                        canvas.density() * waveform().width(),
                        canvas.density() * spectrogram().height()),
                canvas.layoutBoundsProperty(),
                settings.style);
        Ui.nowAndOnChange(
                this::placeBands,
                canvas.layoutBoundsProperty(),
                timeline.time(),
                selection.observe(now -> now),
                analysed,
                selection.usesFrames,
                settings.analysis);
    }

    @Override
    public Optional<Figure> figure() {
        return timeline.figure();
    }

    /** Returns the figure with the marks drawn in, for a saved picture of any size. */
    public Optional<Figure> picture() {
        PlotStyle style = settings.style.get();
        Axis time = timeline.time().get();
        Optional<TimelineMark> range = selection.range().map(TimelineMark::of);
        List<TimelineMark> marks = Stream.concat(analysed.get().map(TimelineMark::of).stream(), Stream.of(frame()))
                .toList();
        return selection.isLive()
                ? figure()
                : figure().map(plain -> (surface, box) -> {
                    plain.paint(surface, box);
                    range.flatMap(mark -> mark.in(box, style, time))
                            .ifPresent(place -> surface.fill(place, Theme.faded(RANGE_COLOUR, 0.25)));
                    marks.forEach(mark -> mark.in(box, style, time)
                            .ifPresent(place -> surface.fill(
                                    place, Theme.faded(style.theme().accent(), 0.35))));
                });
    }

    private Box waveform() {
        return TimelineFigure.waveformBox(box(), settings.style.get());
    }

    private Box spectrogram() {
        return TimelineFigure.spectrogramBox(box(), settings.style.get());
    }

    @Override
    protected Optional<Grid> grid() {
        return Optional.of(new Grid(
                spectrogram(), timeline.time().get(), timeline.frequency().get()));
    }

    private TimelineMark frame() {
        double half = selection.halfFrameSeconds();
        return new TimelineMark(selection.centreSeconds() - half, selection.centreSeconds() + half);
    }

    private void placeBands() {
        place(frameBand, Optional.of(frame()));
        place(analysedBand, analysed.get().map(TimelineMark::of));
        place(rangeBand, selection.range().map(TimelineMark::of));
    }

    private void place(Region band, Optional<TimelineMark> mark) {
        Optional<Box> place = mark.filter(each -> !selection.isLive())
                .flatMap(each ->
                        each.in(box(), settings.style.get(), timeline.time().get()));
        // A hidden band is not moved, because JavaFX repaints the whole window after a change to a hidden node.
        band.setVisible(place.isPresent());
        place.ifPresent(box -> band.resizeRelocate(box.x(), box.y(), box.width(), box.height()));
    }

    private double secondsAt(Grid grid, MouseEvent event) {
        double end = selection.source().map(Source::endSeconds).orElse(0.0);
        return Math.max(0, Math.min(end, grid.xAxis().value(Math.max(0, Math.min(1, grid.fractionX(event.getX()))))));
    }

    /** When zoomed in, a drag below the waveform pans, unless it starts on the frame. Any other drag moves the cursor. */
    private boolean pans(Grid grid, MouseEvent press) {
        boolean onFrame = Math.abs(press.getX() - grid.x(selection.centreSeconds())) < frameBand.getWidth() / 2 + 4;
        return press.getY() > waveform().bottom() && !onFrame && timeline.isZoomed();
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && !event.isShiftDown() && pans(grid, event)) {
            transport.goTo(secondsAt(grid, event));
        }
    }

    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        double seconds = secondsAt(grid, event);
        selection
                .range()
                .filter(range -> range.fromSeconds() <= seconds && seconds <= range.toSeconds())
                .ifPresentOrElse(transport::loop, this::showEverything);
    }

    @Override
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        if (startsSelecting(start)) {
            return dragRange(grid, start);
        }
        if (start.getClickCount() == 2 || pans(grid, start)) {
            return super.startDrag(grid, start);
        }
        transport.goTo(secondsAt(grid, start));
        return event -> {
            if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
                transport.pause();
                transport.goTo(secondsAt(grid, event));
            }
        };
    }

    private Consumer<MouseEvent> dragRange(Grid grid, MouseEvent start) {
        transport.freeze();
        if (selection.isLive()) {
            return event -> {};
        }
        double from = secondsAt(grid, start);
        return event -> {
            Span span = new Span(Math.min(from, secondsAt(grid, event)), Math.max(from, secondsAt(grid, event)));
            place(rangeBand, Optional.of(TimelineMark.of(span)));
            if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                selection.setRange(Optional.of(span)
                        .filter(range -> Math.abs(event.getX() - start.getX()) > TimelineMark.MIN_PIXELS));
                placeBands();
            }
        };
    }
}
