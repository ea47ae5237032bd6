package dev.interbin.desktop.timeline;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.FigureView;
import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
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
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The waveform and the spectrogram, where the frame and the range are chosen. */
public final class TimelinePane extends StackPane {

    /** As in the style class "range". */
    private static final int RANGE_COLOUR = 0xff2fd6a3;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Transport transport;
    private final TimelineModel model;
    private final FigureView view;
    private final PlotGestures gestures;
    private final Region analysedBand = Ui.mark("band");
    private final Region frameBand = Ui.mark("band");
    private final Region rangeBand = Ui.mark("range");
    private final ObjectProperty<Optional<Span>> analysed = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty marksFrame = new SimpleBooleanProperty(true);
    private Consumer<MouseEvent> onDrag = event -> {};
    private Consumer<MouseEvent> onRelease = event -> {};

    public TimelinePane(
            Settings settings, Sources sources, Session session, TimelineModel timeline, Transport transport) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.transport = transport;
        this.model = timeline;
        this.gestures = new PlotGestures(() -> Optional.of(spectrogram()), timeline::setTime, timeline::setFrequency);
        this.view = new FigureView(model::figure);
        Ui.identify(
                this, "Timeline", "Click to choose the frame, and drag with Shift to choose a range. The wheel zooms.");
        getChildren().addAll(view, rangeBand, analysedBand, frameBand);
        // While live, the axis runs ahead of its picture, which follows within a pulse.
        view.repaintOn(model.image(), model.spectrogram(), model.frequency(), settings.style);
        model.time().addListener((property, before, now) -> {
            if (sources.live().get().isEmpty()) {
                view.repaint();
            }
        });
        Ui.watch(
                () -> model.resize(
                        view.density() * waveform().width(),
                        view.density() * spectrogram().box().height()),
                view.layoutBoundsProperty(),
                settings.style);
        Ui.watch(
                this::placeBands,
                view.layoutBoundsProperty(),
                model.time(),
                session.seconds(),
                session.range,
                analysed,
                marksFrame,
                settings.analysis,
                sources.live());
        gestures.zoomOn(this);
        setOnMousePressed(this::press);
        setOnMouseDragged(event -> onDrag.accept(event));
        setOnMouseReleased(event -> onRelease.accept(event));
    }

    /** Marks what a view analyses: its own stretch and the cursor, or else the frame. */
    public void follow(View shown) {
        marksFrame.set(shown.analysedSpan().isEmpty());
        analysed.bind(shown.analysedSpan().orElse(new SimpleObjectProperty<>(Optional.empty())));
    }

    /** Returns the timeline with its marks, for a saved picture. That may have another size, so they are placed anew. */
    public Optional<Figure> figure() {
        PlotStyle style = settings.style.get();
        Axis time = model.time().get();
        boolean live = sources.live().get().isPresent();
        Optional<TimelineMark> range = session.range.get().map(TimelineMark::of);
        List<TimelineMark> marks = Stream.concat(analysed.get().map(TimelineMark::of).stream(), Stream.of(frame()))
                .toList();
        return model.figure()
                .map(plain -> live
                        ? plain
                        : (surface, box) -> {
                            plain.paint(surface, box);
                            range.flatMap(mark -> mark.in(box, style, time))
                                    .ifPresent(place -> surface.fill(place, Theme.faded(RANGE_COLOUR, 0.25)));
                            marks.forEach(mark -> mark.in(box, style, time)
                                    .ifPresent(place -> surface.fill(
                                            place, Theme.faded(style.theme().accent(), 0.35))));
                        });
    }

    public Box box() {
        return view.box();
    }

    private Box waveform() {
        return TimelineFigure.waveformBox(view.box(), settings.style.get());
    }

    private Grid spectrogram() {
        return new Grid(
                TimelineFigure.spectrogramBox(view.box(), settings.style.get()),
                model.time().get(),
                model.frequency().get());
    }

    /** Returns the frame, or only its centre if the view has a stretch of its own. */
    private TimelineMark frame() {
        double half = marksFrame.get() ? session.frameSeconds() / 2 : 0;
        return new TimelineMark(session.centreSeconds() - half, session.centreSeconds() + half);
    }

    private void placeBands() {
        place(frameBand, Optional.of(frame()));
        place(analysedBand, analysed.get().map(TimelineMark::of));
        place(rangeBand, session.range.get().map(TimelineMark::of));
    }

    private void place(Region band, Optional<TimelineMark> mark) {
        Optional<Box> place = mark.filter(each -> sources.live().get().isEmpty())
                .flatMap(each ->
                        each.in(view.box(), settings.style.get(), model.time().get()));
        // A change to a hidden node marks no region, and JavaFX then paints the whole window.
        band.setVisible(place.isPresent());
        place.ifPresent(box -> band.resizeRelocate(box.x(), box.y(), box.width(), box.height()));
    }

    private double secondsAt(Grid grid, MouseEvent event) {
        double end = sources.current().get().map(Source::endSeconds).orElse(0.0);
        return Math.max(0, Math.min(end, grid.xAxis().value(Math.max(0, Math.min(1, grid.fractionX(event.getX()))))));
    }

    /** A drag scrubs, except on a zoomed spectrogram away from the frame, and on the time axis, where it pans. */
    private void press(MouseEvent start) {
        Grid grid = spectrogram();
        double from = secondsAt(grid, start);
        boolean onFrame = Math.abs(start.getX() - grid.x(session.centreSeconds())) < frameBand.getWidth() / 2 + 4;
        boolean pans = start.getY() > waveform().bottom() && !onFrame && model.isZoomed();
        onRelease = event -> {};
        onDrag = event -> {};
        if (start.getClickCount() == 2) {
            model.reset();
        } else if (start.isShiftDown() || start.isSecondaryButtonDown()) {
            sources.freeze();
            onDrag = event -> place(
                    rangeBand,
                    Optional.of(new TimelineMark(
                            Math.min(from, secondsAt(grid, event)), Math.max(from, secondsAt(grid, event)))));
            onRelease = event -> {
                double to = secondsAt(grid, event);
                session.range.set(Optional.of(new Span(Math.min(from, to), Math.max(from, to)))
                        .filter(span ->
                                Math.abs(event.getX() - start.getX()) > TimelineMark.MIN_PIXELS && !span.isOneFrame()));
                placeBands();
            };
        } else if (pans) {
            onDrag = event -> gestures.drag(grid, start, event);
            onRelease = event -> {
                if (event.isStillSincePress()) {
                    transport.goTo(from);
                }
            };
        } else {
            transport.goTo(from);
            onDrag = event -> {
                transport.pause();
                transport.goTo(secondsAt(grid, event));
            };
        }
    }
}
