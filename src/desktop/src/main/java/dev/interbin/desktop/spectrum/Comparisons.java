package dev.interbin.desktop.spectrum;

import dev.interbin.analysis.Job;
import dev.interbin.analysis.RunningAverage;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.Trace;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.AverageRun;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.plot.spectrum.Comparison;
import dev.interbin.plot.spectrum.FrameView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The average, the peak hold and the pinned reference. */
public final class Comparisons implements AutoCloseable {
    /** The running average forgets with this time constant. */
    private static final double MEMORY_SECONDS = 2;

    public final BooleanProperty averages = new SimpleBooleanProperty();
    public final BooleanProperty holds = new SimpleBooleanProperty();
    public final BooleanProperty pins = new SimpleBooleanProperty();

    private final Sources sources;
    private final Session session;
    private final Messages messages;
    private final BackgroundTask worker;
    private final ReadOnlyObjectWrapper<Map<Comparison, Trace>> traces = new ReadOnlyObjectWrapper<>(Map.of());
    private RunningAverage running = new RunningAverage();
    private double lastSeconds;

    public Comparisons(Settings settings, Sources sources, Session session, Messages messages) {
        this.sources = sources;
        this.session = session;
        this.messages = messages;
        this.worker = new BackgroundTask("average", messages);
        for (ObservableValue<?> cause :
                List.of(averages, holds, settings.analysis, sources.current(), session.channel, session.range)) {
            cause.addListener((property, before, now) -> restart());
        }
        sources.live().addListener((property, before, now) -> now.ifPresent(capture -> restart()));
        session.shown().addListener((property, before, now) -> now.ifPresent(this::follow));
        pins.addListener((property, before, now) -> put(
                Comparison.REFERENCE,
                now
                        ? Optional.ofNullable(traces.get().get(Comparison.AVERAGE))
                                .or(() -> session.frame().map(FrameView::trace))
                        : Optional.empty()));
    }

    public ReadOnlyObjectProperty<Map<Comparison, Trace>> traces() {
        return traces.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    private boolean isWanted() {
        return averages.get() || holds.get();
    }

    private void restart() {
        worker.cancel();
        running = new RunningAverage();
        publish(running.average(), running.hold());
        if (isWanted() && sources.live().get().isEmpty()) {
            Job job = session.job(session.range.get().orElse(Span.WHOLE));
            sources.current()
                    .get()
                    .ifPresent(source -> worker.submit(
                            listener -> {
                                AverageCurve curve = new AverageCurve(
                                        "", AverageRun.welch(source.recording(), job, listener), AverageDisplay.PLAIN);
                                return List.of(curve.mean(), curve.highest());
                            },
                            both -> publish(both.get(0), both.get(1)),
                            messages::fail));
        }
    }

    private void follow(Session.Shown shown) {
        if (isWanted() && sources.live().get().isPresent()) {
            double memory = Math.exp(-Math.abs(shown.input().timeSeconds() - lastSeconds) / MEMORY_SECONDS);
            lastSeconds = shown.input().timeSeconds();
            RunningAverage sum = running;
            worker.submit(
                    listener -> {
                        sum.add(shown.view().trace(), memory);
                        return List.of(sum.average(), sum.hold());
                    },
                    both -> publish(both.get(0), both.get(1)),
                    messages::fail);
        }
    }

    private void publish(Trace average, Trace hold) {
        put(Comparison.AVERAGE, Optional.of(average).filter(trace -> averages.get() && trace.size() > 0));
        put(Comparison.HOLD, Optional.of(hold).filter(trace -> holds.get() && trace.size() > 0));
    }

    private void put(Comparison kind, Optional<Trace> trace) {
        Map<Comparison, Trace> changed = new HashMap<>(traces.get());
        trace.ifPresentOrElse(value -> changed.put(kind, value), () -> changed.remove(kind));
        traces.set(Map.copyOf(changed));
    }

    @Override
    public void close() {
        worker.close();
    }
}
