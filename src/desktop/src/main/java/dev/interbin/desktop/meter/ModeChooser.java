package dev.interbin.desktop.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.StepAnalysis;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.place.Place;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** Opens the Meter in the mode that suits the sound, or in the one that last showed it. */
final class ModeChooser {
    private static final Set<String> MODES = Set.of(Meter.VIEW, Meter.LEVELS_VIEW, LogModel.VIEW);

    /** A steady tone at least this long opens in Over time, since it was probably recorded to see its drift. */
    private static final double DRIFT_SECONDS = 120;

    private final Workbench bench;
    private final BackgroundTask task;
    private Optional<Recording> sound = Optional.empty();
    private String mode = Meter.VIEW;

    ModeChooser(Workbench bench) {
        this.bench = bench;
        task = bench.tasks.create("meter-mode");
        bench.settings.view.addListener((property, before, now) -> {
            task.cancel();
            if (now.equals(Meter.VIEW) && !MODES.contains(before)) {
                choose();
            } else if (MODES.contains(now)) {
                sound = original();
                mode = now;
            }
        });
        // A new generator comes with every edit of its tones, and must not change the mode.
        Ui.onChange(
                () -> {
                    task.cancel();
                    if (MODES.contains(bench.settings.view.get()) && bench.sources.is(Source.Kind.FILE)) {
                        choose();
                    }
                },
                bench.selection.observe(UiSelection::original));
    }

    private Optional<Recording> original() {
        return bench.selection.get().map(UiSelection::original);
    }

    private void choose() {
        bench.selection.get().ifPresent(now -> {
            Optional<String> known = sound.equals(original())
                    ? Optional.of(mode)
                    : now.source().document().place().map(Place::view).filter(MODES::contains);
            if (known.isPresent() || now.isLive()) {
                task.submit(listener -> known.orElse(Meter.VIEW), this::show);
            } else {
                // A failure is ignored here: the current mode stays, meets the same failure and reports it.
                task.submit(
                        listener -> Driver.runWithOwnHandle(now.inRange(), notice -> {}, ModeChooser::suitableMode),
                        this::show,
                        failure -> {});
            }
        });
    }

    private static String suitableMode(Driver driver) throws IOException {
        Span span = driver.selection().span();
        return switch (StepAnalysis.kindOf(driver)) {
            case OTHER -> Meter.LEVELS_VIEW;
            case STEPPED_TONE -> Meter.VIEW;
            case STEADY_TONE ->
                Math.min(span.toSeconds(), driver.recording().endSeconds()) - span.fromSeconds() < DRIFT_SECONDS
                        ? Meter.VIEW
                        : LogModel.VIEW;
        };
    }

    private void show(String chosen) {
        sound = original();
        mode = chosen;
        bench.settings.view.set(chosen);
    }
}
