package dev.interbin.desktop.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeasurementSettings;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.StepAnalysis;
import dev.interbin.audio.ProgressListener;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.ToneSteps;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The steps of a stepped tone in the range or the file, and the one at the cursor, which the Test tone mode measures in full. */
public final class Steps {
    public final AnalysisTask<List<MeterResult>> task;

    /** The step that is nearest to the cursor. */
    final ObjectProperty<Optional<MeterResult>> atCursor = new SimpleObjectProperty<>(Optional.empty());

    private final Meter meter;

    Steps(Workbench bench, Meter meter) {
        this.meter = meter;
        task = new AnalysisTask<>(
                bench.tasks.create("steps"), bench.selection, bench.isVisible(Meter.VIEW), this::start);
        task.restartOn(
                bench.selection.observe(now -> List.of(now.inRange(), now.isLive())),
                meter.toneHz,
                meter.settings.band,
                meter.settings.weighting);
        Ui.onChange(
                () -> atCursor.set(all().stream()
                        .min(Comparator.comparingDouble(
                                step -> distance(step.measured(), bench.selection.cursorSeconds())))),
                task.result(),
                bench.selection.observe(UiSelection::cursorSeconds));
    }

    private static double distance(Span step, double seconds) {
        return Math.max(step.fromSeconds() - seconds, seconds - step.toSeconds());
    }

    private void start(UiSelection now) {
        MeasurementSettings chosen = meter.measurement(now);
        if (!now.isLive() && chosen.toneHz().isEmpty()) {
            StepAnalysis analysis = new StepAnalysis(MeterAnalysis.of(chosen, Calibration.NONE));
            task.run(now.inRange(), (driver, soFar) -> {
                // Each step's warnings show beside its figures.
                Driver quiet =
                        new Driver(driver.selection(), ProgressListener.of(notice -> {}, driver.listener()::progress));
                return StepAnalysis.kindOf(quiet.stage(0, 0)) == ToneSteps.Kind.STEPPED_TONE
                        ? analysis.collect(quiet)
                        : List.of();
            });
        }
    }

    /** Returns the steps in order of time; none unless there are several. */
    List<MeterResult> all() {
        return task.result().get().filter(found -> found.size() > 1).orElse(List.of());
    }
}
