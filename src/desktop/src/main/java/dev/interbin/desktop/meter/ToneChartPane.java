package dev.interbin.desktop.meter;

import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.figures.ChartPane;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Theme;
import dev.interbin.plot.chart.Chart;
import dev.interbin.plot.meter.ToneCharts;
import dev.interbin.plot.meter.ToneQuantities;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.input.MouseEvent;

/** The chart under a test tone's spectrum: the distortion of each step, or the spectrum of its flutter. It is hidden if there is neither. */
final class ToneChartPane extends ChartPane {
    private final Workbench bench;
    private final Meter meter;

    ToneChartPane(Workbench bench, Meter meter) {
        super("Tone chart", zoomed -> chart(meter, zoomed, bench.settings.theme.get()));
        this.bench = bench;
        this.meter = meter;
        Ui.onChange(this::showEverything, meter.steps.task.result());
        Ui.nowAndOnChange(
                () -> {
                    refresh("");
                    Ui.setShown(this, figure().isPresent());
                },
                meter.steps.task.result(),
                meter.steps.atCursor,
                meter.task.result(),
                meter.calibrations.current(),
                bench.settings.theme);
    }

    private static Optional<Chart> chart(Meter meter, Optional<Axis> zoomed, Theme theme) {
        return meter.steps.all().isEmpty()
                ? meter.task
                        .result()
                        .get()
                        .flatMap(MeterReading::result)
                        .flatMap(ToneQuantities::notableFlutter)
                        .map(flutter -> ToneCharts.flutter(flutter, zoomed, theme))
                : Optional.of(ToneCharts.steps(
                        meter.steps.all(),
                        meter.steps.atCursor.get(),
                        meter.calibrations.current().get(),
                        zoomed,
                        theme));
    }

    /** Moves the cursor to the nearest step. */
    @Override
    protected void click(Grid grid, MouseEvent event) {
        ToDoubleFunction<MeterResult> position = ToneCharts.positionOf(
                meter.steps.all(), meter.calibrations.current().get());
        meter.steps.all().stream()
                .min(Comparator.comparingDouble(step -> Math.abs(grid.x(position.applyAsDouble(step)) - event.getX())))
                .ifPresent(step -> bench.transport.goTo(
                        (step.measured().fromSeconds() + step.measured().toSeconds()) / 2));
    }
}
