package dev.interbin.desktop.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.Peak;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.plot.spectrum.SpectrumFigure;
import dev.interbin.synthesis.Voice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The magnitude and phase plots. A click selects a partial, a rectangle zooms, and a generator's tone can be dragged. */
public final class SpectrumPane extends PlotPane {
    private static final double GRAB_PIXELS = 8;

    private final Workbench bench;
    private final SpectrumNavigation navigation;
    private final Comparisons comparisons;
    private final Region hairline = Ui.overlay("hairline");

    SpectrumPane(Workbench bench, Comparisons comparisons) {
        super(
                "Spectrum",
                "Up and Down select a peak, Enter zooms to it, plus and minus zoom, and Home fits the sound.");
        this.bench = bench;
        this.navigation = bench.navigation;
        this.comparisons = comparisons;
        DisplayedFrame displayed = bench.displayed;
        canvas.repaintOn(
                bench.frame.result(),
                bench.settings.style,
                navigation.viewport(),
                navigation.selected(),
                comparisons.traces(),
                comparisons.pinned());
        // While sound runs, the next frame repaints the labels anyway, so this pulse is left to the table.
        Ui.nowAndOnChange(
                () -> {
                    if (!displayed.running().get()) {
                        canvas.repaint();
                    }
                },
                displayed.result(),
                displayed.running());
        Label emptyText = Ui.paragraph("", "muted");
        Ui.nowAndOnChange(
                () -> emptyText.setText(
                        bench.frame.view().isPresent()
                                ? ""
                                : bench.frame.failure().get().isEmpty() && bench.selection.isLive()
                                        ? tr("Listening for a whole frame…")
                                        : bench.frame.failure().get()),
                bench.frame.result(),
                bench.frame.failure(),
                bench.sources.live());
        hairline.visibleProperty().bind(readout().isNotEmpty());
        getChildren().addAll(hairline, emptyText);
        setOnMouseMoved(event -> setCursor(
                grid().filter(grid -> toneAt(grid, event) >= 0).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
        Ui.nowAndOnChangeWhileShown(this, this::updateReadout, navigation.viewport(), displayed.result());
    }

    @Override
    public Optional<SpectrumFigure> figure() {
        return bench.frame
                .view()
                .map(frame -> new SpectrumFigure(
                        frame,
                        bench.settings.style.get(),
                        navigation.viewport().get(),
                        comparisons.traces().get(),
                        comparisons.pinned().get(),
                        navigation.selected().get().orElse(null),
                        bench.displayed.view().orElse(frame)));
    }

    @Override
    protected Optional<Grid> grid() {
        return figure().map(figure -> figure.magnitude(box()));
    }

    @Override
    protected void setXAxis(Axis wanted) {
        navigation.setFrequency(wanted);
    }

    @Override
    protected void setYAxis(Axis wanted) {
        navigation.setLevel(wanted);
    }

    @Override
    public void showEverything() {
        navigation.reset();
    }

    @Override
    protected double zoomAnchor() {
        return navigation.selectedHz();
    }

    @Override
    protected String describe(Grid magnitude, double x, double y) {
        SpectrumFigure figure = figure().orElseThrow();
        Box phase = figure.phase(box()).box();
        double hz = magnitude.valueX(x);
        if (hz <= 0 || !(magnitude.box().contains(x, y) || phase.contains(x, y))) {
            return "";
        }
        hairline.resizeRelocate(
                Math.floor(x),
                magnitude.box().y(),
                1,
                phase.bottom() - magnitude.box().y());
        String place = tr(
                "{0} Hz  ·  {1}  ·  bin {2}  ·  ",
                Digits.fixed(hz, Digits.decimalsFor(2 * (magnitude.valueX(x + 1) - hz))),
                figure.style().noteLabel(hz),
                Digits.fixed(hz / figure.frame().binHz(), 2));
        SpectralPoint trace = figure.traceAt(box(), x);
        Calibration calibration = figure.style().calibration();
        return place
                + (figure.style().has(PlotOption.DECIBELS)
                        ? figure.style().level(trace.magnitudeDbfs(), 1) + " "
                                + figure.style().levelUnit()
                        : (Digits.significant(trace.amplitude() * calibration.fullScale(), 3) + " "
                                        + tr(calibration.unit().linearLabel()))
                                .strip())
                + (phase.contains(x, y) ? tr("  ·  {0} rad", Digits.fixed(trace.phaseRad(), 2)) : "");
    }

    /** Returns the index of the generator's tone under the mouse, or −1. */
    private int toneAt(Grid grid, MouseEvent event) {
        List<Voice> voices =
                bench.sources.is(Source.Kind.GENERATOR) && grid.box().contains(event.getX(), event.getY())
                        ? bench.tones.voices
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

    @Override
    protected Consumer<MouseEvent> startDrag(Grid grid, MouseEvent start) {
        int tone = toneAt(grid, start);
        if (tone < 0 || startsSelecting(start)) {
            return super.startDrag(grid, start);
        }
        Voice voice = bench.tones.voices.get(tone);
        return event -> {
            if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
                double x = Math.max(
                        grid.box().x() + 1,
                        Math.min(grid.box().right() - 1, grid.x(voice.frequencyHz()) + event.getX() - start.getX()));
                double scale = Math.pow(10, Digits.decimalsFor(grid.valueX(x + 1) - grid.valueX(x)));
                double hz = Math.rint(scale * grid.valueX(x)) / scale;
                navigation.select(hz);
                bench.tones.voices.set(tone, voice.withFrequencyHz(hz));
            }
        };
    }

    /** Zooms to the peak under the mouse. Elsewhere, or in its close-up, it zooms out. */
    @Override
    protected void doubleClick(Grid grid, MouseEvent event) {
        click(grid, event);
        if (navigation.selected().get().isPresent() && !figure().orElseThrow().isCloseUp()) {
            navigation.zoomToPeak();
        } else {
            showEverything();
        }
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        boolean inDecibels = bench.settings.shows(PlotOption.DECIBELS).get();
        ToDoubleFunction<Peak> dx = peak -> Math.abs(grid.x(peak.frequencyHz()) - event.getX());
        ToDoubleFunction<Peak> dy =
                peak -> Math.abs(grid.y(inDecibels ? peak.magnitudeDbfs() : peak.amplitude()) - event.getY());
        navigation.select(bench.frame.view().stream()
                .flatMap(frame -> frame.rows().stream())
                .map(PeakRow::best)
                .filter(peak -> dx.applyAsDouble(peak) < 2 * GRAB_PIXELS)
                .min(Comparator.comparingDouble(peak -> dx.applyAsDouble(peak) + 0.2 * dy.applyAsDouble(peak)))
                .map(Peak::frequencyHz)
                .orElse(Double.NaN));
    }

    /** Down selects the next higher partial, as in the table. The level zooms about its top, where the peaks are. */
    @Override
    public boolean key(KeyEvent event) {
        Axis level = navigation.viewport().get().level();
        switch (event.getCode()) {
            case UP, DOWN -> {
                if (event.isShiftDown()) {
                    return super.key(event);
                }
                navigation.selectNext(event.getCode() == KeyCode.UP ? -1 : 1);
            }
            case PAGE_UP -> setYAxis(level.zoomed(1, KEY_ZOOM));
            case PAGE_DOWN -> setYAxis(level.zoomed(1, 1 / KEY_ZOOM));
            case ENTER -> navigation.zoomToPeak();
            default -> {
                return super.key(event);
            }
        }
        return true;
    }
}
