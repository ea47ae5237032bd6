package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.desktop.controls.FittingPlotPane;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.Workbench;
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
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;

/** The plot of the average spectra. Its axes fit them until they are zoomed. */
final class MeterPane extends FittingPlotPane {
    private static final Axis LEVEL_LIMITS = Axis.linear(-600, 400);

    /** To keep the plot still, the fitted level axis changes only when an end is off by more than this. */
    private static final double SLACK_DB = 10;

    private static final double CLICK_PIXELS = 8;

    /** A clicked peak is also the nominal frequency, so from here up it is rounded to whole hertz. */
    private static final double MIN_ROUNDED_HZ = 40;

    private final Settings settings;
    private final ObservableValue<MeterSnapshot> snapshot;
    private final Meter meter;

    /** Delays a click, in case it turns out to be the first half of a double click. */
    private final PauseTransition singleClick = new PauseTransition(javafx.util.Duration.millis(300));

    private Axis allFrequencies = new Axis(10, 24_000, true);
    private Optional<Axis> zoomedDifference = Optional.empty();
    private Axis allLevels = Axis.linear(-140, 0);

    MeterPane(Workbench bench, Meter meter) {
        super(
                "Average spectrum",
                "A click on a peak measures that tone. Plus and minus zoom, Shift and the arrows pan, and Home shows everything.",
                LEVEL_LIMITS,
                1);
        this.settings = bench.settings;
        this.meter = meter;
        this.snapshot = meter.comparison.snapshot();

        snapshot.addListener((property, before, now) -> {
            updateReadout();
            if (!before.display().equals(now.display())) {
                resetY();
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
        canvas.repaintOn(settings.style);
        Ui.onChange(
                this::showEverything,
                bench.selection.observe(now -> now.recording().name()),
                settings.initialFrequencyAxis);
        setOnMouseMoved(event -> setCursor(
                grid().filter(grid -> peakAt(grid, event.getX()).isPresent()).isPresent()
                        ? Cursor.HAND
                        : Cursor.DEFAULT));
    }

    @Override
    public Optional<MeterFigure> figure() {
        return Optional.of(new MeterFigure(
                snapshot.getValue(),
                xOr(allFrequencies),
                yOr(allLevels),
                zoomedDifference,
                false,
                settings.theme.get()));
    }

    @Override
    protected Optional<Grid> grid() {
        return differenceAtMouse().or(() -> figure().map(figure -> figure.grid(box())));
    }

    private Optional<Grid> differenceAtMouse() {
        return figure().flatMap(figure -> figure.differenceGrid(box()))
                .filter(grid -> gestureY() >= grid.box().y());
    }

    @Override
    protected void setYAxis(Axis wanted) {
        if (differenceAtMouse().isPresent()) {
            zoomedDifference = Optional.of(wanted.within(LEVEL_LIMITS, 0.01));
            canvas.repaint();
        } else {
            super.setYAxis(wanted);
        }
    }

    @Override
    public void showEverything() {
        singleClick.stop();
        zoomedDifference = Optional.empty();
        super.showEverything();
        fit(false);
    }

    private void fit(boolean keepIfClose) {
        if (!snapshot.getValue().curves().isEmpty()) {
            Axis wanted = MeterAxes.level(snapshot.getValue());
            boolean near = Math.abs(wanted.min() - allLevels.min()) <= SLACK_DB
                    && wanted.max() <= allLevels.max()
                    && wanted.max() >= allLevels.max() - SLACK_DB;
            allLevels = keepIfClose && near ? allLevels : wanted;
            allFrequencies = MeterAxes.frequency(snapshot.getValue());
        }
        canvas.repaint();
    }

    @Override
    protected Axis limitX(Axis wanted) {
        return wanted.within(new Axis(allFrequencies.min() / 10, allFrequencies.max(), true), wanted.min() / 1000);
    }

    @Override
    protected void click(Grid grid, MouseEvent event) {
        peakAt(grid, event.getX()).ifPresent(hz -> {
            singleClick.setOnFinished(done -> meter.toneHz.set(hz < MIN_ROUNDED_HZ ? hz : Math.rint(hz)));
            singleClick.playFromStart();
        });
    }

    /** Returns the frequency of the peak that the mouse points at. */
    private OptionalDouble peakAt(Grid grid, double x) {
        return snapshot.getValue().current().filter(curve -> !meter.isOfLevels.get()).stream()
                .flatMapToDouble(curve ->
                        curve.toneBetween(grid.valueX(x - CLICK_PIXELS), grid.valueX(x + CLICK_PIXELS)).stream())
                .findAny();
    }

    /** Gives the band under the mouse, or the strongest bin within two pixels, of each spectrum. */
    @Override
    protected String describe(Grid grid, double x, double y) {
        MeterSnapshot shown = snapshot.getValue();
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
                        + tr(shown.display().calibration().unit().label())
                        + (peakAt(grid, x).isPresent() ? "  ·  " + tr("Click to measure this tone") : "");
    }
}
