package dev.interbin.desktop.frame;

import dev.interbin.analysis.FrameSamples;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.MemoryBudget;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.Analyser;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrum.FrameView;
import dev.interbin.synthesis.Generator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which frame of the source is chosen, and its analysis. */
public final class Session implements AutoCloseable {

    /**
     * An analysed frame.
     *
     * @param view its spectra and peaks
     * @param input its samples and time
     * @param source where it came from
     */
    public record Shown(FrameView view, FrameSamples input, Source source) {}

    private final Settings settings;
    private final Sources sources;
    private final BackgroundTask worker;
    private final FrameAdviser adviser;
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper obstacle = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper seconds = new ReadOnlyDoubleWrapper();
    private final Map<Recording, Double> lastSeconds = new WeakHashMap<>();

    /** Used by the worker alone. */
    private Analyser analyser = new Analyser(AnalysisSettings.defaults());

    public final ObjectProperty<ChannelChoice> channel = new SimpleObjectProperty<>(ChannelChoice.MIX);
    public final ObjectProperty<Optional<Span>> range = new SimpleObjectProperty<>(Optional.empty());

    /** While no view shows them, live frames get no peaks, which leaves the time to the view that is on show. */
    public final BooleanProperty showsPeaks = new SimpleBooleanProperty(true);

    public Session(Settings settings, Sources sources, Messages messages) {
        this.settings = settings;
        this.sources = sources;
        this.worker = new BackgroundTask("analysis", messages);
        this.adviser = new FrameAdviser(settings, sources, messages);
        for (ObservableValue<?> cause : List.of(settings.autoFrame, channel, range)) {
            cause.addListener((property, before, now) -> chooseLength());
        }
        adviser.choosing().addListener((property, before, now) -> analyse());
        sources.current().addListener((property, before, now) -> now.ifPresent(source -> adopt(before, source)));
        sources.live().addListener((property, before, now) -> before.ifPresent(capture -> analyse()));
        settings.analysis.addListener((property, before, now) -> analyse());
        settings.style.addListener((property, before, now) -> analyse());
        channel.addListener((property, before, now) -> analyse());
    }

    private void adopt(Optional<Source> before, Source source) {
        before.ifPresent(old -> lastSeconds.put(old.recording(), seconds.get()));
        if (source.kind() != Source.Kind.GENERATOR
                || before.filter(old -> old.kind() == source.kind()).isEmpty()) {
            boolean keepsPlace = source.isReload()
                    && before.filter(old -> old.kind() == Source.Kind.FILE
                                    && old.recording()
                                            .file()
                                            .equals(source.recording().file()))
                            .isPresent();
            range.set(range.get().filter(span -> keepsPlace && span.toSeconds() <= source.endSeconds()));
            if (channel.get().number() > source.recording().channels()) {
                channel.set(ChannelChoice.MIX);
            }
            worker.cancel();
            shown.set(Optional.empty());
            obstacle.set("");
            seconds.set(
                    keepsPlace ? seconds.get() : lastSeconds.getOrDefault(source.recording(), source.firstSeconds()));
            chooseLength();
        }
        analyse();
    }

    private void chooseLength() {
        adviser.choose(job(range.get().orElse(Span.WHOLE)));
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    public Optional<FrameView> frame() {
        return shown.get().map(Shown::view);
    }

    /** Holds why no frame is shown, if something went wrong. */
    public ReadOnlyStringProperty obstacle() {
        return obstacle.getReadOnlyProperty();
    }

    /** Holds the time that was asked for; see {@link #centreSeconds}. */
    public ReadOnlyDoubleProperty seconds() {
        return seconds.getReadOnlyProperty();
    }

    /** Returns the samples in a frame, which are fewer than were chosen if the whole sound is shorter. */
    public int frameLength() {
        return shown.get()
                .map(frame -> frame.input().length())
                .orElse(settings.analysis.get().frameLength());
    }

    public double frameSeconds() {
        return sources.current()
                .get()
                .map(source -> settings.analysis.get().frameLength()
                        / source.recording().sampleRateHz())
                .orElse(0.0);
    }

    /** Returns the chosen frame's centre, moved inside the source if need be. */
    public double centreSeconds() {
        return sources.current()
                .get()
                .map(source -> {
                    double half = Math.min(frameSeconds(), source.endSeconds() - source.startSeconds()) / 2;
                    return Math.max(source.startSeconds() + half, Math.min(source.endSeconds() - half, seconds.get()));
                })
                .orElse(0.0);
    }

    public void moveTo(double value) {
        seconds.set(Math.max(0, value));
        analyse();
    }

    /** Goes to the start, and drops any frame that is still being worked out for an earlier state. */
    public void restart() {
        worker.cancel();
        moveTo(0);
    }

    /** Moves by so many half frames. */
    public void step(double hops) {
        moveTo(centreSeconds() + hops * frameSeconds() / 2);
    }

    /** Starts or ends the range at the chosen frame's edge. Its other end stays, unless that would leave nothing. */
    public void markRange(boolean start) {
        sources.current().get().ifPresent(source -> {
            Span all = new Span(source.startSeconds(), source.endSeconds());
            Span old = range.get().orElse(all);
            double edge = Math.max(0, centreSeconds() + (start ? -0.5 : 0.5) * frameSeconds());
            range.set(Optional.of(
                    start
                            ? new Span(edge, (old.toSeconds() > edge ? old : all).toSeconds())
                            : new Span((old.fromSeconds() < edge ? old : all).fromSeconds(), edge)));
        });
    }

    public Job job(Span span) {
        return new Job(settings.analysis.get(), channel.get(), span);
    }

    private void analyse() {
        Source source = sources.current().get().orElse(null);
        boolean live = source != null && source.recording() instanceof Capture capture && capture.isRunning();
        // A file's first frame waits for its length, so that it is not shown twice.
        if (source == null
                || (adviser.choosing().get() && shown.get().isEmpty())
                || source.recording().end() < (live ? settings.analysis.get().frameLength() : 1)) {
            return;
        }
        Job job = job(Span.at(seconds.get()));
        Job shownJob =
                live && !showsPeaks.get() ? new Job(job.settings().withMethods(), job.channel(), job.span()) : job;
        PlotStyle style = settings.style.get();
        worker.submit(
                listener -> compute(source, shownJob, style, listener),
                frame -> {
                    obstacle.set("");
                    shown.set(Optional.of(frame));
                    adviser.follow(source, job);
                },
                failure -> {
                    // A gap in live sound passes by itself.
                    if (!live || shown.get().isEmpty()) {
                        obstacle.set(Messages.describe(failure));
                        shown.set(Optional.empty());
                    }
                });
    }

    private Shown compute(Source source, Job job, PlotStyle style, ProgressListener listener) throws IOException {
        Recording recording = source.recording();
        MemoryBudget.analysers(job.settings(), 1);
        if (!analyser.settings().equals(job.settings())) {
            analyser = new Analyser(job.settings());
        }
        FrameSamples input = FrameSamples.at(
                recording,
                job.channel(),
                job.settings().frameLength(),
                job.span().fromSeconds());
        input.notices().forEach(listener::notice);
        if (source.kind() == Source.Kind.FILE) {
            recording.notices().forEach(listener::notice);
        }
        double[] samples = input.samples(0);
        List<SpectralPoint> trueTones =
                recording instanceof Generator generator ? generator.trueTonesAt(input.timeSeconds()) : List.of();
        return new Shown(
                new FrameView(samples, analyser.analyse(samples, recording.sampleRateHz()), style, trueTones),
                input,
                source);
    }

    @Override
    public void close() {
        adviser.close();
        worker.close();
    }
}
