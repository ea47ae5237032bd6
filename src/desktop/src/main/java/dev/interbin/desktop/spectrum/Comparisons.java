package dev.interbin.desktop.spectrum;

import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.analysis.RunningAverage;
import dev.interbin.analysis.Trace;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.AverageRun;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.AnalysedFrame;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.plot.spectrum.Comparison;
import dev.interbin.plot.spectrum.NamedTrace;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** The curves that the Spectrum can draw beside the current frame: the average, the peak hold and the pinned spectra. */
public final class Comparisons {
    /** The time constant of the live average. */
    private static final double MEMORY_SECONDS = 2;

    public final BooleanProperty averages = new SimpleBooleanProperty();
    public final BooleanProperty holds = new SimpleBooleanProperty();

    final AnalysisTask<Map<Comparison, Trace>> task;
    private final Workbench bench;
    private final ReadOnlyObjectWrapper<Map<Comparison, Trace>> traces = new ReadOnlyObjectWrapper<>(Map.of());
    private final ReadOnlyObjectWrapper<List<NamedTrace>> pinned = new ReadOnlyObjectWrapper<>(List.of());

    /** The current frame, for the task's thread to add to the live average. */
    private volatile Optional<AnalysedFrame> newest = Optional.empty();

    Comparisons(Workbench bench) {
        this.bench = bench;
        task = new AnalysisTask<>(bench.tasks.create("average"), bench.selection, averages.or(holds), this::start);
        task.restartOn(averages, holds, bench.settings.analysis, bench.selection.observe(UiSelection::inRange));
        task.reportFailuresTo(bench.messages);
        Ui.onChange(() -> newest = bench.frame.result().get(), bench.frame.result());
        Ui.onChange(this::publish, task.result());
        Ui.onChange(
                () -> pinned.set(bench.pins.curves(Averages::bins).stream()
                        .map(curve -> new NamedTrace(curve.name(), curve.mean()))
                        .toList()),
                bench.pins.changes(),
                bench.settings.calibration);
    }

    public ReadOnlyObjectProperty<List<NamedTrace>> pinned() {
        return pinned.getReadOnlyProperty();
    }

    /** Pins the average if it is shown, and otherwise the frame's spectrum. */
    public void pin() {
        bench.pins.pinSpectrum(bench.frame.view().map(frame -> {
            Trace trace = traces.get().getOrDefault(Comparison.AVERAGE, frame.trace());
            AverageSpectrum spectrum = AverageSpectrum.ofAmplitudes(
                    IntStream.range(0, trace.size())
                            .mapToDouble(trace::amplitude)
                            .toArray(),
                    trace.stepHz(),
                    2 * frame.nyquistHz(),
                    frame.analysis().settings().window(),
                    (int) Math.round(2
                            * frame.nyquistHz()
                            / trace.stepHz()
                            / frame.analysis().settings().padding()));
            return new Averages(spectrum, spectrum);
        }));
    }

    public ReadOnlyObjectProperty<Map<Comparison, Trace>> traces() {
        return traces.getReadOnlyProperty();
    }

    private void start(UiSelection now) {
        AnalysisSettings settings = bench.settings.analysis.get();
        if (now.isLive()) {
            task.runLive(now.whole(), Duration.ZERO, driver -> new LiveAverage());
        } else {
            task.run(now.inRange(), (driver, soFar) -> {
                AverageCurve curve = new AverageCurve("", AverageRun.welch(driver, settings), AverageDisplay.PLAIN);
                return Map.of(Comparison.AVERAGE, curve.mean(), Comparison.HOLD, curve.highest());
            });
        }
    }

    private void publish() {
        Map<Comparison, Trace> shown = new HashMap<>(task.result().get().orElse(Map.of()));
        shown.keySet().removeIf(kind -> !(kind == Comparison.AVERAGE ? averages : holds).get());

        traces.set(Map.copyOf(shown));
    }

    /** Averages the frames that the Spectrum has drawn, so that no frame is transformed twice. */
    private final class LiveAverage implements LiveAnalysis<Map<Comparison, Trace>> {
        private final RunningAverage sum = new RunningAverage();
        private double lastSeconds;

        @Override
        public Optional<Map<Comparison, Trace>> update() {
            newest.filter(frame -> frame.input().timeSeconds() != lastSeconds).ifPresent(frame -> {
                sum.add(
                        frame.view().trace(),
                        Math.exp(-Math.abs(frame.input().timeSeconds() - lastSeconds) / MEMORY_SECONDS));
                lastSeconds = frame.input().timeSeconds();
            });
            return sum.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Map.of(Comparison.AVERAGE, sum.average(), Comparison.HOLD, sum.hold()));
        }
    }
}
