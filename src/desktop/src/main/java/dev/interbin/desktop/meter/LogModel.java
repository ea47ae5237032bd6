package dev.interbin.desktop.meter;

import dev.interbin.analysis.Intervals;
import dev.interbin.analysis.meter.FigureLog;
import dev.interbin.analysis.meter.LogAnalysis;
import dev.interbin.analysis.meter.LogFigure;
import dev.interbin.analysis.meter.LogPoint;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.settings.SettingRegistry;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.plot.meter.LogChart;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The figures of each interval of the range, the file or the live sound. A live log runs on while other views show. */
public final class LogModel {
    static final String VIEW = "Over time";
    static final List<Double> INTERVALS_SECONDS = List.of(0.2, 0.5, 1.0, 2.0, 5.0, 10.0, Intervals.MAX_LIVE_SECONDS);

    private static final Duration LIVE_INTERVAL = Duration.ofMillis(200);

    public final AnalysisTask<FigureLog> task;
    final ObjectProperty<Double> everySeconds;
    final ObjectProperty<Integer> band;
    final ObjectProperty<Boolean> inPpm;

    /** The figures that the user has chosen for this sound. Until then they follow what is found in it. */
    private final ObjectProperty<Optional<Set<LogFigure.Kind>>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final BooleanProperty isLogging = new SimpleBooleanProperty();
    private final Workbench bench;
    private final Meter meter;
    private Optional<LogFile> file = Optional.empty();

    LogModel(Workbench bench, Meter meter) {
        this.meter = meter;
        this.bench = bench;
        SettingRegistry registry = bench.settings.registry;
        everySeconds =
                registry.profileSetting("log.every", 1.0, SettingFormat.NUMBER.where(INTERVALS_SECONDS::contains));
        band = registry.profileSetting(
                "log.band", 17, SettingFormat.INTEGER.where(index -> index >= 0 && index < LogPoint.BANDS.size()));
        inPpm = registry.profileSetting("log.ppm", false, SettingFormat.FLAG);
        ObservableValue<Boolean> visible = bench.isVisible(VIEW);
        task = new AnalysisTask<>(
                bench.tasks.create("log"),
                bench.selection,
                visible.flatMap(shown -> isLogging.map(runs -> shown || runs)),
                this::start);
        Ui.onChange(
                () -> isLogging.set(isLogging.get() && bench.selection.isLive()),
                bench.selection.observe(UiSelection::isLive));
        Ui.onChange(() -> chosen.set(Optional.empty()), bench.selection.observe(UiSelection::original));
        Ui.onChange(
                () -> {
                    if (task.result()
                            .get()
                            .filter(log -> !log.analysis().measuresBands() && isShown(LogFigure.Kind.BAND))
                            .isPresent()) {
                        task.restart();
                    }
                },
                chosen,
                task.result());
        task.restartOn(bench.selection.observe(UiSelection::original));
        // A running log keeps its settings when they are changed in another view.
        Ui.onChange(
                () -> {
                    if (!isLogging.get() || bench.settings.view.get().equals(VIEW)) {
                        task.restart();
                    }
                },
                bench.selection.observe(UiSelection::inRange),
                everySeconds,
                meter.toneHz,
                meter.settings.band,
                meter.settings.weighting,
                bench.microphones.current());
    }

    private void start(UiSelection now) {
        LogAnalysis analysis = new LogAnalysis(
                meter.measurement(now),
                bench.settings.calibration.get(),
                everySeconds.get(),
                now.isLive() || isShown(LogFigure.Kind.BAND));
        file = Optional.empty();
        if (now.isLive()) {
            LogFile log = new LogFile(
                    bench.folders.data().resolve("logs"), now.recording(), analysis, bench.settings.csvStyle.get());
            file = Optional.of(log);
            isLogging.set(true);
            task.runLive(now.whole(), LIVE_INTERVAL, driver -> analysis.live(driver, log));
        } else {
            task.run(now.inRange(), analysis::collectLog);
        }
    }

    /** Returns the file of the live log that is shown. */
    Optional<LogFile> file() {
        return file;
    }

    /** Changes whenever the figures that are shown do. */
    ObservableValue<?> figureChoice() {
        return chosen;
    }

    private Set<LogFigure.Kind> shown() {
        return chosen.get()
                .orElseGet(() ->
                        task.result().get().filter(FigureLog::isMostlyTone).isPresent()
                                ? EnumSet.of(LogFigure.Kind.LEVEL, LogFigure.Kind.FREQUENCY, LogFigure.Kind.THD)
                                : EnumSet.of(LogFigure.Kind.LEVEL, LogFigure.Kind.LOUDNESS));
    }

    private boolean isShown(LogFigure.Kind kind) {
        return shown().contains(kind);
    }

    Property<Boolean> shows(LogFigure.Kind kind) {
        return new DerivedProperty<>(
                () -> isShown(kind),
                on -> chosen.set(Optional.of(Arrays.stream(LogFigure.Kind.values())
                        .filter(each -> each == kind ? on : isShown(each))
                        .collect(Collectors.toSet()))),
                chosen,
                task.result());
    }

    Optional<LogChart> chart() {
        return task.result()
                .get()
                .filter(log -> !log.points().isEmpty())
                .map(log -> new LogChart(
                        log,
                        shown().stream()
                                .sorted()
                                .map(kind -> new LogFigure(kind, band.get()))
                                .toList(),
                        bench.settings.calibration.get(),
                        inPpm.get()));
    }
}
