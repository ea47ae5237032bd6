package dev.interbin.desktop.meter;

import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.meter.LiveLevels;
import dev.interbin.analysis.meter.LiveMeter;
import dev.interbin.analysis.meter.MeasurementSettings;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.Workbench;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The Meter's model. It measures the range, the whole file or the live sound, while its view is visible. */
public final class Meter {
    static final String VIEW = "Meter";

    /** Live figures are updated no faster than they can be read. */
    private static final Duration LIVE_INTERVAL = Duration.ofMillis(200);

    public final MeterSettings settings;
    public final AnalysisTask<MeterReading> task;
    public final SpectrumComparison comparison;
    final Calibrations calibrations;

    /** The approximate frequency of the test tone if the user has chosen it, or NaN. A new source resets it. */
    final ObjectProperty<Double> toneHz = new SimpleObjectProperty<>(Double.NaN);

    /** The levels of live sound. They run on while other views show, and when the settings change. */
    private Optional<LiveLevels> levels = Optional.empty();

    private final ObservableValue<Optional<Microphone>> microphone;

    Meter(Workbench bench) {
        microphone = bench.microphones.current();
        settings = new MeterSettings(bench.settings.registry);
        Ui.onChange(() -> toneHz.set(Double.NaN), bench.selection.observe(UiSelection::source));
        BackgroundTask keeper = bench.tasks.create("levels");
        Ui.onChange(
                () -> levels = Optional.empty(),
                bench.selection.observe(now -> List.of(now.original(), now.isLive())),
                microphone);
        Ui.onChange(
                () -> levels.ifPresent(running -> keeper.submit(
                        listener -> {
                            running.update();
                            return running;
                        },
                        done -> {})),
                bench.selection.observe(now -> (long) now.cursorSeconds()));
        task = new AnalysisTask<>(bench.tasks.create("meter"), bench.selection, bench.isVisible(VIEW), this::start);
        task.restartOn(
                bench.selection.observe(UiSelection::inRange), toneHz, settings.band, settings.weighting, microphone);
        // Wider bands can be summed from the spectrum that is already there. Narrower ones need longer frames.
        settings.perOctave.addListener((property, before, now) -> {
            if (now > Math.max(Averages.MIN_PER_OCTAVE, before)) {
                task.restart();
            }
        });
        calibrations = new Calibrations(settings, bench.selection, bench.settings.calibration);
        comparison = new SpectrumComparison(bench, settings, task.result(), calibrations);
    }

    private void start(UiSelection now) {
        MeasurementSettings chosen = new MeasurementSettings(
                settings.bandAt(now.recording().sampleRateHz()),
                settings.weighting.get(),
                toneHz.get().isNaN() ? OptionalDouble.empty() : OptionalDouble.of(toneHz.get()),
                microphone.getValue());
        int perOctave = settings.perOctave.get();
        if (now.isLive()) {
            LiveLevels running = levels.orElseGet(() -> new LiveLevels(
                    CorrectedRecording.of(now.whole(), chosen.microphone()).recording()));
            levels = Optional.of(running);
            task.runLive(now.whole(), LIVE_INTERVAL, driver -> new LiveMeter(driver, chosen, perOctave, running));
        } else {
            task.run(now.inRange(), (driver, soFar) -> {
                MeterReading mix = MeterReading.of(driver, chosen, perOctave);
                soFar.accept(mix);
                return mix.withChannels(driver);
            });
        }
    }

    /** Starts the live averages and Leq anew. */
    public void restart() {
        levels = Optional.empty();
        task.restart();
    }
}
