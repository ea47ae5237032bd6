package dev.interbin.desktop.selection;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.LiveAnalysis;
import dev.interbin.analysis.Selection;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.TaskReporter;
import dev.interbin.desktop.controls.Ui;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/**
 * Keeps the result of one analysis up to date with the values given to {@link #restartOn}, usually parts of the window's selection, with its progress, partial results and
 * failure. It works only while it is active, which usually means that its view is visible. A finished result is kept
 * while it is inactive; unfinished work is dropped, and begins again later.
 *
 * @param <T> the result
 */
public final class AnalysisTask<T> {
    /**
     * An analysis of a finished recording, which may pass on partial results.
     *
     * @param <T> the result
     */
    public interface Work<T> {
        T run(Driver driver, Consumer<T> soFar) throws IOException;
    }

    private final BackgroundTask task;
    private final SelectionState selection;
    private final ObservableValue<Boolean> active;
    private final Consumer<UiSelection> start;
    private final ReadOnlyObjectWrapper<Optional<T>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Optional<LiveAnalysis<T>> live = Optional.empty();
    private long liveIntervalNanos;
    private long lastUpdateNanos = System.nanoTime();

    /** {@code start} is called whenever a new result is needed, and should call {@link #run} or {@link #runLive}. */
    public AnalysisTask(
            BackgroundTask task,
            SelectionState selection,
            ObservableValue<Boolean> active,
            Consumer<UiSelection> start) {
        this.task = task;
        this.selection = selection;
        this.active = active;
        this.start = start;
        Ui.onChange(
                () -> {
                    if (result.get().isEmpty() || busy.get() || live.isPresent()) {
                        restart();
                    }
                },
                active);
        Ui.onChange(this::keepResultIfFrozen, selection.observe(UiSelection::isLive));
        // The cursor follows live sound, so it serves as the clock.
        Ui.onChange(this::updateLive, selection.observe(UiSelection::cursorSeconds));
    }

    /** Names the values that the result depends on. */
    public void restartOn(ObservableValue<?>... inputs) {
        Ui.onChange(this::restart, inputs);
    }

    /** Drops the result, and computes it again now or when the task is next active. */
    public void restart() {
        clear();
        selection.get().filter(now -> active.getValue()).ifPresent(start);
    }

    /** Sets a result that is already known, in place of computing it. */
    public void set(T known) {
        clear();
        result.set(Optional.of(known));
    }

    private void clear() {
        task.cancel();
        live = Optional.empty();
        busy.set(false);
        failure.set(Optional.empty());
        result.set(Optional.empty());
    }

    /** Analyses a file or a stopped capture. A file gets its own handle, so that the decoder of the displayed frame does not have to seek. */
    public void run(Selection audio, Work<T> work) {
        clear();
        busy.set(true);
        task.<T>submit(
                (listener, soFar) -> Driver.runWithOwnHandle(audio, listener, driver -> work.run(driver, soFar)),
                partial -> result.set(Optional.of(partial)),
                whole -> {
                    result.set(Optional.of(whole));
                    busy.set(false);
                },
                this::fail);
    }

    /** Analyses live sound, and updates the result at most once in an interval. */
    public void runLive(Selection audio, Duration interval, Driver.Work<LiveAnalysis<T>> create) {
        clear();
        liveIntervalNanos = interval.toNanos();
        task.submit(listener -> create.run(Driver.live(audio)), created -> live = Optional.of(created), this::fail);
    }

    private void updateLive() {
        if (System.nanoTime() - lastUpdateNanos >= liveIntervalNanos) {
            lastUpdateNanos = System.nanoTime();
            live.ifPresent(analysis -> task.submit(
                    listener -> analysis.update(),
                    now -> {
                        failure.set(Optional.empty());
                        result.set(now);
                    },
                    this::fail));
        }
    }

    /** The last live result stays when the sound is frozen. If there is none yet, the frozen sound is analysed. */
    private void keepResultIfFrozen() {
        if (!selection.isLive()) {
            live = Optional.empty();
            if (result.get().isEmpty()) {
                restart();
            }
        }
    }

    private void fail(Throwable cause) {
        failure.set(Optional.of(cause));
        busy.set(false);
    }

    /** Also shows failures in the window's message bar, for a view that has no place of its own for them. */
    public void reportFailuresTo(TaskReporter reporter) {
        Ui.onChange(() -> failure.get().ifPresent(reporter::fail), failure);
    }

    /** Holds the latest result, which is partial while the task is busy. */
    public ReadOnlyObjectProperty<Optional<T>> result() {
        return result.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Throwable>> failure() {
        return failure.getReadOnlyProperty();
    }

    /** Is true while a file or a stopped capture is being analysed. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return task.progress();
    }
}
