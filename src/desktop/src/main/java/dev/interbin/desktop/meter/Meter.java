package dev.interbin.desktop.meter;

import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.meter.Averages;
import dev.interbin.analysis.meter.Levels;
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
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The Meter's model. Its task measures the range, the whole file or the live sound, while Test tone or Levels is visible. */
public final class Meter {
    static final String VIEW = "Meter";
    static final String LEVELS_VIEW = "Levels";

    /** Live figures are updated no faster than they can be read. */
    private static final Duration LIVE_INTERVAL = Duration.ofMillis(200);

    public final MeterSettings settings;
    public final AnalysisTask<MeterReading> task;
    public final SpectrumComparison comparison;
    public final Steps steps;
    public final LogModel log;

    /** Whether Levels was shown more recently than Test tone. */
    final BooleanProperty isOfLevels = new SimpleBooleanProperty();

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
        // This listener comes before the task's, so that the task starts in the right mode.
        Ui.nowAndOnChange(
                () -> isOfLevels.set(bench.settings.view.get().equals(LEVELS_VIEW)
                        || (isOfLevels.get() && !bench.settings.view.get().equals(VIEW))),
                bench.settings.view);
        steps = new Steps(bench, this);
        task = new AnalysisTask<>(
                bench.tasks.create("meter"),
                bench.selection,
                bench.settings.view.map(view -> view.equals(VIEW) || view.equals(LEVELS_VIEW)),
                this::start);
        task.restartOn(
                bench.selection.observe(UiSelection::inRange),
                toneHz,
                settings.band,
                settings.weighting,
                microphone,
                isOfLevels,
                steps.atCursor);
        // Wider bands can be summed from the spectrum that is already there. Narrower ones need longer frames.
        Stream.of(settings.perOctave, settings.levelsPerOctave)
                .forEach(bands -> bands.addListener((property, before, now) -> {
                    if (now > Math.max(Averages.MIN_PER_OCTAVE, before)) {
                        task.restart();
                    }
                }));
        calibrations = new Calibrations(settings, bench.selection, bench.settings.calibration);
        comparison = new SpectrumComparison(
                bench, settings, isOfLevels.flatMap(this::perOctave), task.result(), calibrations);
        log = new LogModel(bench, this);
        new ModeChooser(bench);
    }

    ObjectProperty<Integer> perOctave(boolean ofLevels) {
        return ofLevels ? settings.levelsPerOctave : settings.perOctave;
    }

    /** Returns how a sound is measured, in all modes. */
    MeasurementSettings measurement(UiSelection now) {
        return new MeasurementSettings(
                settings.bandAt(now.recording().sampleRateHz()),
                settings.weighting.get(),
                toneHz.get().isNaN() ? OptionalDouble.empty() : OptionalDouble.of(toneHz.get()),
                microphone.getValue());
    }

    private void start(UiSelection now) {
        MeasurementSettings chosen = measurement(now);
        boolean seeksTone = !isOfLevels.get();
        int perOctave = perOctave(!seeksTone).get();
        if (now.isLive()) {
            LiveLevels running = levels.orElseGet(() -> new LiveLevels(now.recording(), chosen.microphone()));
            levels = Optional.of(running);
            task.runLive(
                    now.whole(), LIVE_INTERVAL, driver -> new LiveMeter(driver, chosen, perOctave, running, seeksTone));
        } else if (seeksTone) {
            task.run(
                    steps.atCursor
                            .getValue()
                            .map(step -> now.whole().withSpan(step.measured()))
                            .orElse(now.inRange()),
                    (driver, soFar) -> {
                        MeterReading mix = MeterReading.of(driver, chosen, perOctave);
                        soFar.accept(mix);
                        return mix.withChannels(driver);
                    });
        } else {
            task.run(now.inRange(), (driver, soFar) -> MeterReading.ofLevels(driver, chosen, perOctave, soFar));
        }
    }

    /** Returns what the Levels mode has measured. */
    Optional<Levels> levels() {
        return task.result()
                .get()
                .flatMap(MeterReading::overall)
                .map(MeterReading.Overall::levels)
                .filter(all -> isOfLevels.get());
    }

    /** Starts the live averages and Leq anew. */
    public void restart() {
        levels = Optional.empty();
        task.restart();
    }
}
