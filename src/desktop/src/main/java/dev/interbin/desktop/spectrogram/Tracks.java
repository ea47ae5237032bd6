package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotOption;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** The tracks around the stretch in view, and which of them are selected. It works only while its view is on show. */
public final class Tracks implements AutoCloseable {
    /** Over a longer stretch tracks are neither quick to find nor told apart on the screen. */
    private static final double MAX_SECONDS = 60;

    /** A shorter view gets this much around it, so that a little panning finds the same tracks. */
    private static final double MIN_SECONDS = 20;

    private final String working = tr("Following the partials…");

    private static final double ROOM = Math.pow(2, 2 / 12.0);

    private record Found(List<PartialTrack> tracks, double frameSeconds) {}

    final BooleanProperty active = new SimpleBooleanProperty();

    private final Settings settings;
    private final Sources sources;
    private final Session session;

    private final TimelineModel timeline;
    private final Playback playback;
    private final BackgroundTask worker;
    private final PauseTransition rest = new PauseTransition(Duration.millis(300));
    private final ReadOnlyObjectWrapper<List<PartialTrack>> all = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Set<PartialTrack>> selected = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyStringWrapper state = new ReadOnlyStringWrapper("");
    private Optional<Axis> stretch = Optional.empty();

    /** What has come of that stretch. */
    private String outcome = working;

    public Tracks(
            Settings settings,
            Sources sources,
            Session session,
            Messages messages,
            TimelineModel timeline,
            Playback playback) {
        this.settings = settings;
        this.sources = sources;
        this.session = session;

        this.timeline = timeline;
        this.playback = playback;
        this.worker = new BackgroundTask("tracks", messages);
        rest.setOnFinished(event -> find());
        // Under Auto the tracks choose their own frame, so the spectrum's does not concern them.
        ObservableValue<AnalysisSettings> analysis = settings.analysis.map(
                now -> settings.autoFrame.get() ? now.withFrameLength(AnalysisSettings.MIN_FRAME_LENGTH) : now);
        Ui.watch(
                this::forget,
                sources.current(),
                sources.live(),
                session.channel,
                analysis,
                settings.autoFrame,
                settings.style.map(style -> style.has(PlotOption.TRACKS)));
        Ui.watch(this::follow, timeline.time(), active);
        Ui.watch(() -> playback.selectTracks(active.get() ? List.copyOf(selected.get()) : List.of()), selected, active);
    }

    private void forget() {
        worker.cancel();
        stretch = Optional.empty();
        outcome = working;
        selected.set(Set.of());
        all.set(List.of());
        follow();
    }

    private void follow() {
        rest.stop();
        Axis view = timeline.time().get();
        if (stretch.filter(held -> held.min() <= view.min() + 1e-6 && held.max() >= view.max() - 1e-6)
                .isPresent()) {
            state.set(outcome);
        } else if (!settings.style.get().has(PlotOption.TRACKS)) {
            state.set(tr("Tracks are switched off"));
        } else if (sources.live().get().isPresent()) {
            state.set(tr("Freeze the sound to see its tracks"));
        } else if (view.span() <= MAX_SECONDS + 1) {
            state.set(working);
            if (active.get()) {
                rest.playFromStart();
            }
        } else {
            state.set(stretch.isEmpty() ? tr("Zoom in to a minute or less to see tracks") : outcome);
        }
    }

    private void find() {
        sources.current().get().ifPresent(source -> {
            Axis whole = Axis.linear(source.startSeconds(), source.endSeconds());
            Axis wanted = whole.span() <= MAX_SECONDS + 1
                    ? whole
                    : timeline.time().get().within(whole, MIN_SECONDS);
            Job asked = session.job(new Span(wanted.min(), wanted.max()));
            boolean auto = settings.autoFrame.get();
            forget();
            rest.stop();
            stretch = Optional.of(
                    whole.equals(wanted) ? Axis.linear(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY) : wanted);
            worker.submit(
                    listener -> {
                        try (AudioFiles.Handle hold = AudioFiles.handleTo(source.recording())) {
                            Recording recording = hold.recording();
                            Job job = TrackRun.suited(recording, asked, auto);
                            return new Found(
                                    TrackRun.tracks(recording, job, Driver.allCores(), listener),
                                    job.settings().frameLength() / recording.sampleRateHz());
                        }
                    },
                    found -> {
                        all.set(found.tracks);
                        conclude(tr(
                                "{0}{1}, in frames of {2} ms",
                                found.tracks.size() == 1 ? tr("1 track") : tr("{0} tracks", found.tracks.size()),
                                whole.equals(wanted)
                                        ? ""
                                        : tr(
                                                " from {0} to {1} s",
                                                Digits.fixed(wanted.min(), 0), Digits.fixed(wanted.max(), 0)),
                                Digits.significant(1000 * found.frameSeconds, 2)));
                    },
                    failure -> conclude(Messages.describe(failure)));
        });
    }

    private void conclude(String text) {
        outcome = text;
        state.set(text);
    }

    public ReadOnlyObjectProperty<List<PartialTrack>> all() {
        return all.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Set<PartialTrack>> selected() {
        return selected.getReadOnlyProperty();
    }

    /** Holds what was found, or why nothing is. */
    public ReadOnlyStringProperty state() {
        return state.getReadOnlyProperty();
    }

    ReadOnlyDoubleProperty progress() {
        return worker.progress();
    }

    public void select(Collection<PartialTrack> tracks) {
        selected.set(Set.copyOf(tracks));
    }

    /** Selects tracks, and pans to them if none is in view. */
    void selectAndReveal(List<PartialTrack> tracks) {
        select(tracks);
        Axis time = timeline.time().get();
        Axis hertz = timeline.frequency().get();
        if (!tracks.isEmpty()
                && tracks.stream()
                        .noneMatch(track -> track.endSeconds() > time.min() && track.startSeconds() < time.max())) {
            // Leaving the stretch would find other tracks, and lose the selection.
            Axis wanted = time.panned(time.fraction(tracks.get(0).startSeconds()) - 0.1);
            timeline.setTime(stretch.filter(held -> Double.isFinite(held.span()))
                    .map(held -> wanted.within(held, 0))
                    .orElse(wanted));
        }
        if (!tracks.isEmpty()
                && tracks.stream()
                        .flatMap(PartialTrack::points)
                        .noneMatch(point -> hertz.contains(point.frequencyHz()))) {
            timeline.setFrequency(
                    hertz.panned(hertz.fraction(tracks.get(0).point(0).frequencyHz()) - 0.5));
        }
    }

    /** Zooms the frequency to the selected tracks, with two semitones of room. */
    void zoomToSelection() {
        DoubleSummaryStatistics hertz = selected.get().stream()
                .flatMap(PartialTrack::points)
                .mapToDouble(TrackPoint::frequencyHz)
                .summaryStatistics();
        if (hertz.getCount() > 0) {
            timeline.setFrequency(Axis.linear(hertz.getMin() / ROOM, hertz.getMax() * ROOM));
        }
    }

    /** Adds tracks to the selection, or takes them out if all of them are in it. */
    void toggle(Collection<PartialTrack> tracks) {
        Set<PartialTrack> changed = new HashSet<>(selected.get());
        if (!changed.addAll(tracks)) {
            changed.removeAll(Set.copyOf(tracks));
        }
        select(changed);
    }

    /** Plays the selected tracks, or the sound without them, from where they begin. */
    void hear(Playback.Part part) {
        playback.part.set(part);
        session.moveTo(selected.get().stream()
                .mapToDouble(PartialTrack::startSeconds)
                .min()
                .orElse(0));
        playback.start();
    }

    @Override
    public void close() {
        rest.stop();
        worker.close();
    }
}
