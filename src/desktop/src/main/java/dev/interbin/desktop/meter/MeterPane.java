package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.desktop.controls.PlotGestures;
import dev.interbin.desktop.controls.PlotPane;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Units;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Grid;
import dev.interbin.plot.meter.MeterAxes;
import dev.interbin.plot.meter.MeterFigure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The plot of the average spectra. Its axes fit them until they are zoomed. */
final class MeterPane extends PlotPane {
    private static final Axis LEVEL_LIMITS = Axis.linear(-600, 400);

    /** A fitted axis stays until an end is this far from where it would be now. */
    private static final double SLACK_DB = 10;

    private static final double CLICK_PIXELS = 8;

    private final Settings settings;
    private final ObservableValue<MeterSnapshot> sheet;
    private final DoubleConsumer chooseTone;
    private final PlotGestures gestures =
            new PlotGestures(() -> Optional.of(grid()), this::setFrequency, this::setLevel);

    /** A click waits to see whether it is the first of two, which show everything instead. */
    private final PauseTransition singleClick = new PauseTransition(javafx.util.Duration.millis(300));

    private Optional<Axis> zoomedFrequency = Optional.empty();
    private Optional<Axis> zoomedLevel = Optional.empty();
    private Axis allFrequencies = new Axis(10, 24_000, true);
    private Axis allLevels = Axis.linear(-140, 0);

    /** A click on a peak hands its frequency to {@code chooseTone}. */
    MeterPane(Settings settings, ObservableValue<MeterSnapshot> sheet, DoubleConsumer chooseTone) {
        this.chooseTone = chooseTone;
        this.settings = settings;
        this.sheet = sheet;
        prepare(
                "Average spectrum",
                "A click on a peak measures that tone. Plus and minus zoom, Shift and the arrows pan, and Home shows everything.");

        sheet.addListener((property, before, now) -> {
            if (now.current().isEmpty()) {
                readout.set("");
            }
            if (!before.display().equals(now.display())) {
                zoomedLevel = Optional.empty();
            }
            if (!before.curves().equals(now.curves())
                    || !before.difference().equals(now.difference())
                    || !before.result()
                            .map(MeterResult::measurement)
                            .equals(now.result().map(MeterResult::measurement))) {
                fit(before.current().isPresent() && before.display().equals(now.display()));
            }
        });
        fit(false);
        view.repaintOn(settings.style);
        gestures.zoomOn(this);
        onDragStep((from, to) -> gestures.drag(grid(), from, to));
        addEventHandler(MouseEvent.ANY, this::mouse);
    }

    @Override
    public Optional<MeterFigure> figure() {
        return Optional.of(current());
    }

    MeterFigure current() {
        return new MeterFigure(
                sheet.getValue(),
                zoomedFrequency.orElse(allFrequencies),
                zoomedLevel.orElse(allLevels),
                false,
                settings.style.get().theme());
    }

    private Grid grid() {
        return current().grid(box());
    }

    void showEverything() {
        zoomedFrequency = Optional.empty();
        zoomedLevel = Optional.empty();
        fit(false);
    }

    private void fit(boolean lazily) {
        if (!sheet.getValue().curves().isEmpty()) {
            Axis wanted = MeterAxes.level(sheet.getValue());
            boolean near = Math.abs(wanted.min() - allLevels.min()) <= SLACK_DB
                    && wanted.max() <= allLevels.max()
                    && wanted.max() >= allLevels.max() - SLACK_DB;
            allLevels = lazily && near ? allLevels : wanted;
            allFrequencies = MeterAxes.frequency(sheet.getValue());
        }
        view.repaint();
    }

    private void setFrequency(Axis wanted) {
        zoomedFrequency = Optional.of(
                wanted.within(new Axis(allFrequencies.min() / 10, allFrequencies.max(), true), wanted.min() / 1000));
        view.repaint();
    }

    private void setLevel(Axis wanted) {
        zoomedLevel = Optional.of(wanted.within(LEVEL_LIMITS, 1));
        view.repaint();
    }

    private void mouse(MouseEvent event) {
        Grid grid = grid();
        boolean inside = event.getEventType() != MouseEvent.MOUSE_EXITED
                && event.getX() >= grid.box().x()
                && event.getX() <= grid.box().right();
        OptionalDouble peakHz = inside ? peakAt(grid, event) : OptionalDouble.empty();
        readout.set(
                inside
                        ? describe(grid, event.getX())
                                + (peakHz.isPresent() ? "  ·  " + tr("Click to measure this tone") : "")
                        : "");
        setCursor(peakHz.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (event.getEventType() == MouseEvent.MOUSE_CLICKED && event.getClickCount() == 2) {
            singleClick.stop();
            showEverything();
        } else if (event.getEventType() == MouseEvent.MOUSE_CLICKED
                && event.isStillSincePress()
                && peakHz.isPresent()) {
            singleClick.setOnFinished(done -> chooseTone.accept(peakHz.getAsDouble()));
            singleClick.playFromStart();
        }
    }

    /** Returns the frequency of the peak that the mouse points at. */
    private OptionalDouble peakAt(Grid grid, MouseEvent event) {
        return sheet.getValue().current().stream()
                .flatMapToDouble(curve -> curve
                        .toneBetween(grid.valueX(event.getX() - CLICK_PIXELS), grid.valueX(event.getX() + CLICK_PIXELS))
                        .stream())
                .findAny();
    }

    /** Gives the band under the mouse, or the strongest bin within two pixels, of each spectrum. */
    private String describe(Grid grid, double x) {
        MeterSnapshot shown = sheet.getValue();
        double hz = grid.valueX(x);
        List<String> levels = new ArrayList<>();
        for (AverageCurve curve : shown.curves()) {
            SpectralPoint point = curve.near(hz, grid.valueX(x + 2) - hz);
            if (levels.isEmpty()) {
                levels.add(tr("{0} Hz", Digits.significant(point.frequencyHz(), 5)));
            }
            levels.add(Digits.fixed(Units.toDecibels(point.amplitude()), 1));
        }
        return levels.isEmpty()
                ? ""
                : String.join("  ·  ", levels) + " "
                        + tr(shown.display().calibration().unit().label());
    }

    @Override
    protected boolean key(KeyEvent event) {
        if (event.getCode() == KeyCode.HOME) {
            showEverything();
            return true;
        }
        return gestures.key(event.getCode(), Double.NaN);
    }
}
