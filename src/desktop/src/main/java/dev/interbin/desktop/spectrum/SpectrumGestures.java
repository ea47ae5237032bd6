package dev.interbin.desktop.spectrum;

import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.generator.Tones;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.plot.spectrum.Viewport;
import dev.interbin.synthesis.Voice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Zooming, panning, selecting and dragging tones in the spectrum, by mouse, touchpad and keyboard. */
final class SpectrumGestures {
    private static final double GRAB_PIXELS = 8;

    private final Settings settings;
    private final Sources sources;
    private final Session session;
    private final Tones tones;
    private final SpectrumNavigation focus;
    private final SpectrumPane pane;
    private final PlotGestures common;
    private final Region band = new Region();
    private Consumer<MouseEvent> onDrag = event -> {};
    private Consumer<MouseEvent> onRelease = event -> {};

    SpectrumGestures(
            Settings settings,
            Sources sources,
            Session session,
            SpectrumNavigation focus,
            Tones tones,
            SpectrumPane pane) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;
        this.tones = tones;
        this.focus = focus;
        this.pane = pane;
        band.getStyleClass().add("band");
        band.setManaged(false);
        band.setVisible(false);
        common = new PlotGestures(this::grid, focus::setFrequency, focus::setLevel);
        common.zoomOn(pane);
        pane.setOnMouseMoved(event -> pane.setCursor(
                grid().filter(grid -> toneAt(grid, event) >= 0).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
        pane.setOnMousePressed(event -> grid().ifPresent(grid -> press(grid, event)));
        pane.setOnMouseDragged(event -> onDrag.accept(event));
        pane.setOnMouseReleased(event -> onRelease.accept(event));
        pane.setOnMouseClicked(event -> grid().ifPresent(grid -> click(grid, event)));
    }

    /** Returns the box that a zooming drag draws. */
    Node band() {
        return band;
    }

    private Optional<Grid> grid() {
        return pane.figure().map(figure -> figure.magnitude(pane.box()));
    }

    private int toneAt(Grid grid, MouseEvent event) {
        List<Voice> voices = sources.is(Source.Kind.GENERATOR) && grid.box().contains(event.getX(), event.getY())
                ? tones.voices
                : List.of();
        IntToDoubleFunction distance = i -> Math.abs(grid.x(voices.get(i).frequencyHz()) - event.getX());
        return IntStream.range(0, voices.size())
                .filter(i -> !voices.get(i).shape().isNoise()
                        && !voices.get(i).muted()
                        && distance.applyAsDouble(i) <= GRAB_PIXELS)
                .boxed()
                .min(Comparator.comparingDouble(distance::applyAsDouble))
                .orElse(-1);
    }

    private void press(Grid grid, MouseEvent start) {

        int tone = toneAt(grid, start);
        onRelease = event -> {};
        if (start.isShiftDown() || start.isSecondaryButtonDown()) {
            onDrag = event -> {
                band.setVisible(true);
                band.resizeRelocate(
                        Math.min(start.getX(), event.getX()),
                        Math.min(start.getY(), event.getY()),
                        Math.abs(event.getX() - start.getX()),
                        Math.abs(event.getY() - start.getY()));
            };
            onRelease = event -> zoomToBox(grid, start, event);
        } else if (tone >= 0) {
            Voice voice = tones.voices.get(tone);
            onDrag = event -> {
                double x = Math.max(
                        grid.box().x() + 1,
                        Math.min(grid.box().right() - 1, grid.x(voice.frequencyHz()) + event.getX() - start.getX()));
                double scale = Math.pow(10, Digits.decimalsFor(grid.valueX(x + 1) - grid.valueX(x)));
                double hz = Math.rint(scale * grid.valueX(x)) / scale;
                focus.select(hz);
                tones.voices.set(tone, voice.withFrequencyHz(hz));
            };
        } else {
            boolean inMagnitude = start.getY() <= grid.box().bottom();
            onDrag = event -> focus.set(new Viewport(
                    grid.xAxis()
                            .panned((start.getX() - event.getX()) / grid.box().width()),
                    grid.yAxis()
                            .panned(
                                    inMagnitude
                                            ? (event.getY() - start.getY())
                                                    / grid.box().height()
                                            : 0)));
        }
    }

    /** A flat box, or one outside the magnitude plot, zooms the frequency alone. */
    private void zoomToBox(Grid grid, MouseEvent start, MouseEvent end) {
        band.setVisible(false);
        if (Math.abs(end.getX() - start.getX()) > GRAB_PIXELS) {
            boolean tall = Math.abs(end.getY() - start.getY()) > 2 * GRAB_PIXELS
                    && start.getY() < grid.box().bottom();
            focus.set(new Viewport(
                    grid.xAxis().part(grid.fractionX(start.getX()), grid.fractionX(end.getX())),
                    tall
                            ? grid.yAxis().part(grid.fractionY(start.getY()), Math.max(0, grid.fractionY(end.getY())))
                            : grid.yAxis()));
        }
    }

    private void click(Grid grid, MouseEvent event) {
        if (event.getClickCount() == 2) {
            focus.reset();
        } else if (event.isStillSincePress()) {
            ToDoubleFunction<PeakRow> across = row -> Math.abs(grid.x(row.best().frequencyHz()) - event.getX());
            ToDoubleFunction<PeakRow> up = row -> Math.abs(grid.y(
                            settings.style.get().has(PlotOption.DECIBELS)
                                    ? row.best().magnitudeDbfs()
                                    : row.best().amplitude())
                    - event.getY());
            focus.select(session.frame().stream()
                    .flatMap(frame -> frame.rows().stream())
                    .filter(row -> across.applyAsDouble(row) < 2 * GRAB_PIXELS)
                    .min(Comparator.comparingDouble(row -> across.applyAsDouble(row) + 0.2 * up.applyAsDouble(row)))
                    .map(row -> row.best().frequencyHz())
                    .orElse(Double.NaN));
        }
    }

    /** Plus and minus zoom about the selected peak, and the level zooms about its top, where the peaks are. */
    boolean key(KeyEvent event) {
        Axis level = focus.viewport().get().level();
        switch (event.getCode()) {
            case UP, DOWN -> {
                if (event.isShiftDown()) {
                    return common.key(event.getCode(), Double.NaN);
                }
                // As in the table, where higher partials are further down.
                focus.selectNext(event.getCode() == KeyCode.UP ? -1 : 1);
            }
            case PLUS, ADD, EQUALS -> focus.zoom(PlotGestures.KEY_ZOOM);
            case MINUS, SUBTRACT -> focus.zoom(1 / PlotGestures.KEY_ZOOM);
            case PAGE_UP -> focus.setLevel(level.zoomed(1, PlotGestures.KEY_ZOOM));
            case PAGE_DOWN -> focus.setLevel(level.zoomed(1, 1 / PlotGestures.KEY_ZOOM));
            case ENTER -> focus.zoomToPeak();
            case HOME -> focus.reset();
            default -> {
                return common.key(event.getCode(), Double.NaN);
            }
        }
        return true;
    }
}
