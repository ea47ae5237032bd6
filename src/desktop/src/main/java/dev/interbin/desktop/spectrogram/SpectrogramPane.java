package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.timeline.SpectrogramFeed;
import dev.interbin.desktop.timeline.TimePlotPane;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Units;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrogram.SpectrogramFigure;
import dev.interbin.synthesis.TrackChange;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The large spectrogram. A click or a rectangle selects tracks. It shares both axes with the timeline. */
final class SpectrogramPane extends TimePlotPane {
    /** A reassigned line is too thin to point at, so the readout takes the highest level within this many pixels. */
    private static final int SHARP_REACH = 2;

    private final Settings settings;
    private final SpectrogramFeed feed;
    private final Tracks tracks;

    /** Opens the dialog that changes the selected tracks. */
    private final Runnable change;

    SpectrogramPane(Workbench bench, Tracks tracks, Runnable change) {
        super(
                "Spectrogram plot",
                "A click selects a track or moves the cursor, and a drag with Shift selects a box of tracks. Plus and minus zoom in time, Page Up and Page Down in frequency, and Home shows everything.",
                bench.selection,
                bench.timeline,
                bench.transport);
        this.settings = bench.settings;
        this.feed = tracks.spectrogram;
        this.tracks = tracks;
        this.change = change;
        addCursorLine();
        canvas.repaintOn(feed.image(), timeline.frequency(), settings.style);
        Ui.nowAndOnChange(
                () -> {
                    double density = getScene() == null ? 0 : canvas.density();
                    Box area = SpectrogramFigure.plotBox(box());
                    feed.resize(density * area.width(), density * area.height());
                },
                canvas.layoutBoundsProperty(),
                sceneProperty());
        Ui.onChange(this::updateReadout, feed.image());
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

    @Override
    protected Optional<Grid> grid() {
        return Optional.of(new Grid(
                SpectrogramFigure.plotBox(box()),
                timeline.time().get(),
                timeline.frequency().get()));
    }

    /** Describes the track under the mouse if there is one, and otherwise the pixel. */
    @Override
    protected String describe(Grid grid, double x, double y) {
        if (!grid.box().contains(x, y)) {
            return "";
        }
        double seconds = grid.valueX(x);
        Optional<TrackPoint> point = new TrackPicker(tracks.all(), grid)
                .nearest(x, y)
                .map(track -> track.point(Math.max(0, track.indexAt(seconds))));
        double hz = point.map(TrackPoint::frequencyHz).orElse(grid.valueY(y));
        int reach = settings.shows(PlotOption.SHARP).get() ? SHARP_REACH : 0;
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
                        hz >= 1 ? settings.style.get().noteLabel(hz) : "",
                        level > Units.SILENCE_DBFS
                                ? settings.style.get().level(level, 1) + " "
                                        + settings.style.get().levelUnit()
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    /** When everything is in view there is nowhere to pan to, so a plain drag selects too. */
    @Override
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        return startsSelecting(start) || !timeline.isZoomed()
                ? dragRectangle(
                        start, grid.box(), box -> choose(new TrackPicker(tracks.all(), grid).within(box), start))
                : super.startDrag(grid, start);
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        if (grid.box().contains(event.getX(), event.getY())) {
            Optional<PartialTrack> hit = new TrackPicker(tracks.all(), grid).nearest(event.getX(), event.getY());
            choose(hit.stream().toList(), event);
            if (hit.isEmpty()) {
                super.click(grid, event);
            }
        }
    }

    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        new TrackPicker(tracks.all(), grid)
                .nearest(event.getX(), event.getY())
                .ifPresentOrElse(tracks::loop, this::showEverything);
    }

    private void choose(List<PartialTrack> hit, MouseEvent event) {
        if (event.isShortcutDown()) {
            tracks.toggle(hit);
        } else {
            tracks.select(hit);
        }
    }

    @Override
    public boolean key(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> tracks.zoomToSelection();
            case DELETE, BACK_SPACE -> tracks.editor.apply(TrackChange.DELETE);
            case C -> change.run();
            default -> {
                return super.key(event);
            }
        }
        return true;
    }
}
