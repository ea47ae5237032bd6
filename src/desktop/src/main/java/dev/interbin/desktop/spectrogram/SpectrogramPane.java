package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.SpectrogramFeed;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrogram.SpectrogramFigure;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The spectrogram under the mouse and the keys. It shares its stretch of time and of frequency with the timeline. */
final class SpectrogramPane extends PlotPane {

    /** A sharp line is too thin to point at, so its level is looked for this many pixels around. */
    private static final int SHARP_REACH = 2;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Transport transport;
    private final TimelineModel timeline;
    private final SpectrogramFeed feed;
    private final Tracks tracks;
    private final PlotGestures gestures;
    private final Region cursor = Ui.mark("cursor-line");
    private final Region lasso = Ui.mark("band");
    private Optional<MouseEvent> mouse = Optional.empty();
    private Consumer<MouseEvent> onDrag = event -> {};
    private Consumer<MouseEvent> onRelease = event -> {};

    SpectrogramPane(
            Settings settings,
            Sources sources,
            Session session,
            Transport transport,
            TimelineModel timeline,
            SpectrogramFeed feed,
            Tracks tracks) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.transport = transport;
        this.timeline = timeline;
        this.feed = feed;
        this.tracks = tracks;
        this.gestures = new PlotGestures(() -> Optional.of(grid()), timeline::setTime, timeline::setFrequency);
        prepare(
                "Spectrogram plot",
                "A click selects a track or moves the cursor, and a drag with Shift selects a box of tracks. Plus and minus zoom in time, Page Up and Page Down in frequency, and Home shows everything.",
                cursor,
                lasso);
        lasso.setVisible(false);

        view.repaintOn(feed.image(), timeline.frequency(), settings.style);
        // While live, the axis runs ahead of its picture, which follows within a pulse.
        Ui.watchWhileShown(
                this,
                () -> {
                    if (sources.live().get().isEmpty()) {
                        view.repaint();
                    }
                },
                timeline.time());
        Ui.watch(
                () -> {
                    double density = getScene() == null ? 0 : view.density();
                    feed.resize(
                            density * grid().box().width(),
                            density * grid().box().height());
                },
                view.layoutBoundsProperty(),
                sceneProperty());
        Ui.watch(() -> feed.overlay(tracks.all().get(), tracks.selected().get()), tracks.all(), tracks.selected());
        Ui.watchWhileShown(
                this,
                this::placeCursor,
                session.seconds(),
                timeline.time(),
                sources.live(),
                view.layoutBoundsProperty());
        gestures.zoomOn(this);
        addEventHandler(MouseEvent.ANY, event -> {
            mouse = Optional.of(event).filter(inside -> inside.getEventType() != MouseEvent.MOUSE_EXITED);
            read();
        });
        Ui.watch(this::read, feed.image());
        setOnMousePressed(this::press);
        setOnMouseDragged(event -> onDrag.accept(event));
        setOnMouseReleased(event -> onRelease.accept(event));
    }

    @Override
    public Optional<Figure> figure() {
        return feed.image()
                .get()
                .map(image -> new SpectrogramFigure(
                        image,
                        settings.style.get(),
                        timeline.time().get(),
                        timeline.frequency().get()));
    }

    private Grid grid() {
        return new Grid(
                SpectrogramFigure.plotBox(box()),
                timeline.time().get(),
                timeline.frequency().get());
    }

    private TrackPicker picker() {
        return new TrackPicker(tracks.all().get(), grid());
    }

    private void placeCursor() {
        Ui.placeLine(
                cursor, grid(), session.centreSeconds(), sources.live().get().isEmpty());
    }

    private void read() {
        readout.set(mouse.filter(at -> grid().box().contains(at.getX(), at.getY()))
                .map(at -> describe(at.getX(), at.getY()))
                .orElse(""));
    }

    /** On a track it gives the track's figures, and elsewhere the pixel's. */
    private String describe(double x, double y) {
        Grid grid = grid();
        double seconds = grid.valueX(x);
        Optional<TrackPoint> point =
                picker().nearest(x, y).map(track -> track.point(Math.max(0, track.indexAt(seconds))));
        double hz = point.map(TrackPoint::frequencyHz).orElse(grid.valueY(y));
        int reach = settings.style.get().has(PlotOption.SHARP) ? SHARP_REACH : 0;
        double level = point.map(TrackPoint::magnitudeDbfs)
                .or(() -> feed.image().get().map(image -> image.powers().levelDbfs(seconds, hz, reach)))
                .orElse(Units.SILENCE_DBFS);
        return Stream.of(
                        point.map(found -> tr("Track {0}", found.track())).orElse(""),
                        tr(
                                "{0} s",
                                Digits.fixed(
                                        point.map(TrackPoint::timeSeconds).orElse(seconds),
                                        Digits.decimalsFor(2 * (grid.valueX(x + 1) - seconds)))),
                        tr(
                                "{0} Hz",
                                Digits.fixed(
                                        hz, point.isPresent() ? 1 : Digits.decimalsFor(2 * (grid.valueY(y - 1) - hz)))),
                        hz >= 1 ? settings.style.get().noteAt(hz) : "",
                        level > Units.SILENCE_DBFS ? Digits.fixed(level, 1) + " dBFS" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    /** A drag pans, as in every plot; with Shift or the right button, or with nowhere to pan to, it draws a box. */
    private void press(MouseEvent start) {
        Grid grid = grid();
        boolean boxes = start.isShiftDown() || start.isSecondaryButtonDown() || !timeline.isZoomed();
        Consumer<List<PartialTrack>> choose = start.isShortcutDown() ? tracks::toggle : tracks::select;
        onDrag = event -> {
            if (boxes) {
                Box box = between(start, event, grid.box());
                lasso.resizeRelocate(box.x(), box.y(), box.width(), box.height());
                lasso.setVisible(true);
            } else {
                gestures.drag(grid, start, event);
            }
        };
        onRelease = event -> {
            lasso.setVisible(false);
            if (start.getClickCount() == 2) {
                timeline.reset();
            } else if (Math.hypot(event.getX() - start.getX(), event.getY() - start.getY()) > 3) {
                if (boxes) {
                    choose.accept(picker().within(between(start, event, grid.box())));
                }
            } else if (grid.box().contains(start.getX(), start.getY())) {
                Optional<PartialTrack> hit = picker().nearest(start.getX(), start.getY());
                choose.accept(hit.stream().toList());
                if (hit.isEmpty()) {
                    transport.goTo(grid.valueX(start.getX()));
                }
            }
        };
    }

    private static Box between(MouseEvent one, MouseEvent other, Box limits) {
        double left = Math.max(limits.x(), Math.min(one.getX(), other.getX()));
        double top = Math.max(limits.y(), Math.min(one.getY(), other.getY()));
        return new Box(
                left,
                top,
                Math.max(0, Math.min(limits.right(), Math.max(one.getX(), other.getX())) - left),
                Math.max(0, Math.min(limits.bottom(), Math.max(one.getY(), other.getY())) - top));
    }

    @Override
    protected boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> tracks.zoomToSelection();
            case HOME -> timeline.reset();
            default -> {
                return gestures.key(event.getCode(), session.centreSeconds());
            }
        }
        return true;
    }
}
