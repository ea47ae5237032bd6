package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.UpdatePacer;
import dev.interbin.analysis.tracks.StrongestTracks;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.playback.Transport;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.timeline.SpectrogramFeed;
import dev.interbin.desktop.timeline.TimelineModel;
import dev.interbin.desktop.view.Workbench;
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
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** The Spectrogram's model: its picture, the tracks around the visible time range, and which of them are selected. */
public final class Tracks {
    static final String VIEW = "Spectrogram";

    /** A sound up to this long is tracked whole, whatever part of it is in view. */
    private static final double WHOLE_SECONDS = 61;

    /** More points than this would be slow to draw and list. That is some minutes of music. */
    private static final long MAX_POINTS = 1_000_000;

    /** At least this much is tracked, so that a little panning does not need new tracks. */
    private static final double MIN_SECONDS = 20;

    /** Two semitones. */
    private static final double ZOOM_MARGIN = Math.pow(2, 2 / 12.0);

    private static final Axis ALL_TIMES = Axis.linear(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /**
     * The tracks of a time range.
     *
     * @param tracks in order of number
     * @param covered the range, or all times for the whole sound
     * @param frameSeconds the length of the frames that they were found in
     * @param isComplete whether these are all the tracks, and not only the strongest or the first
     */
    record Found(List<PartialTrack> tracks, Axis covered, double frameSeconds, boolean isComplete) {
        Found withTracks(List<PartialTrack> others) {
            return new Found(others, covered, frameSeconds, isComplete);
        }

        String summary() {
            return tr(
                    "{0}{1}, in frames of {2} ms",
                    !isComplete
                            ? tr("The strongest {0} tracks", tracks.size())
                            : tracks.size() == 1 ? tr("1 track") : tr("{0} tracks", tracks.size()),
                    covered.equals(ALL_TIMES)
                            ? ""
                            : tr(" from {0} to {1} s", Digits.fixed(covered.min(), 0), Digits.fixed(covered.max(), 0)),
                    Digits.significant(1000 * frameSeconds, 2));
        }
    }

    public final SpectrogramFeed spectrogram;
    public final TrackEditor editor;
    final AnalysisTask<Found> task;
    private final Settings settings;
    private final SelectionState selection;
    private final TimelineModel timeline;
    private final Playback playback;
    private final Transport transport;
    private final ObservableValue<Boolean> visible;
    private final PauseTransition delay = new PauseTransition(Duration.millis(300));
    private final ReadOnlyObjectWrapper<Set<PartialTrack>> selected = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyStringWrapper state = new ReadOnlyStringWrapper("");

    /** The time range whose tracks have been found, or are being found. */
    private Optional<Axis> covered = Optional.empty();

    Tracks(Workbench bench) {
        settings = bench.settings;
        selection = bench.selection;
        timeline = bench.timeline;
        playback = bench.playback;
        transport = bench.transport;
        visible = bench.isVisible(VIEW);
        spectrogram = new SpectrogramFeed(
                settings, selection, bench.messages, bench.tasks, timeline.time(), timeline.frequency());
        editor = new TrackEditor(bench, this);
        task = new AnalysisTask<>(bench.tasks.create("tracks"), selection, visible, this::start);
        task.restartOn(
                selection.observe(now -> List.of(now.whole(), now.isLive())),
                settings.autoFrame,
                settings.shows(PlotOption.TRACKS),
                settings.analysis.map(this::relevantPart));
        delay.setOnFinished(event -> selection.get().ifPresent(this::find));
        Ui.onChange(
                () -> selected.set(
                        all().stream().filter(selected.get()::contains).collect(Collectors.toUnmodifiableSet())),
                task.result());
        Ui.onChange(this::follow, timeline.time(), visible, task.result(), task.failure(), task.busy());
        Ui.onChange(() -> spectrogram.overlay(all(), selected.get()), task.result(), selected);
        Ui.onChange(
                () -> {
                    if (visible.getValue()) {
                        playback.selectTracks(List.copyOf(selected.get()));
                    } else {
                        playback.withdrawTracks(List.copyOf(selected.get()));
                    }
                },
                selected,
                visible);
    }

    /** Under Auto the tracks choose their own frame length, so the Spectrum's is ignored. */
    private AnalysisSettings relevantPart(AnalysisSettings analysis) {
        return settings.autoFrame.get() ? analysis.withFrameLength(AnalysisSettings.MIN_FRAME_LENGTH) : analysis;
    }

    /** Returns what the tracks depend on, apart from the sound. */
    Object trackingSettings() {
        return List.of(selection.channel(), settings.autoFrame.get(), relevantPart(settings.analysis.get()));
    }

    private void start(UiSelection now) {
        Optional<TrackEditor.CachedTracks> known = editor.cachedFor(now.recording())
                .filter(each -> settings.shows(PlotOption.TRACKS).get());
        covered = known.map(each -> each.found().covered());
        known.ifPresent(each -> {
            task.set(each.found());
            select(each.selected());
        });
        follow();
    }

    /** Returns the tracks of an edited sound within a span, if all of them are known. */
    Optional<List<PartialTrack>> editedWithin(Span span) {
        double end = Math.min(span.toSeconds(), selection.source().orElseThrow().endSeconds());
        return task.result()
                .get()
                .filter(found -> selection.source().orElseThrow().document().isEdited()
                        && found.isComplete
                        && found.covered.contains(span.fromSeconds())
                        && found.covered.contains(end))
                .map(found -> found.tracks.stream()
                        .filter(track -> track.endSeconds() >= span.fromSeconds() && track.startSeconds() <= end)
                        .toList());
    }

    void loop(PartialTrack track) {
        transport.loop(new Span(track.startSeconds(), track.endSeconds()));
    }

    /** Updates the status text, and finds new tracks soon if the view has left the covered range. */
    private void follow() {
        delay.stop();
        Axis view = timeline.time().get();
        String outcome = task.result()
                .get()
                .filter(found -> !task.busy().get())
                .map(Found::summary)
                .or(() -> task.failure().get().map(Messages::describe))
                .orElse(tr("Following the partials…"));
        if (!visible.getValue()
                || covered.filter(range -> isCoveredWell(range, view)).isPresent()) {
            state.set(outcome);
        } else if (!settings.shows(PlotOption.TRACKS).get()) {
            state.set(tr("Tracks are switched off"));
        } else if (selection.isLive()) {
            state.set(tr("Freeze the sound to see its tracks"));
        } else {
            state.set(tr("Following the partials…"));
            delay.playFromStart();
        }
    }

    /** Tells whether the tracks found in a range can be reused for the visible times. After a deep zoom into a long range they cannot, so that the visible part gets all its tracks at once. */
    private boolean isCoveredWell(Axis range, Axis view) {
        double length = Math.min(
                range.span(),
                selection
                        .source()
                        .map(source -> source.endSeconds() - source.startSeconds())
                        .orElse(0.0));
        return range.min() <= view.min() + 1e-6
                && range.max() >= view.max() - 1e-6
                && (length <= Math.max(WHOLE_SECONDS, 2 * view.span())
                        || task.result().get().filter(Found::isComplete).isPresent());
    }

    private void find(UiSelection now) {
        Axis whole = Axis.linear(now.source().startSeconds(), now.source().endSeconds());
        Axis wanted =
                whole.span() <= WHOLE_SECONDS ? whole : timeline.time().get().within(whole, MIN_SECONDS);

        AnalysisSettings chosen = settings.analysis.get();
        boolean auto = settings.autoFrame.get();
        Axis range = whole.equals(wanted) ? ALL_TIMES : wanted;
        covered = Optional.of(range);
        task.run(now.whole().withSpan(new Span(wanted.min(), wanted.max())), (driver, soFar) -> {
            AnalysisSettings used = TrackRun.withTrackingFrames(driver.selection(), chosen, auto);
            double frameSeconds = used.frameLength() / driver.recording().sampleRateHz();
            StrongestTracks found = new StrongestTracks(wanted.span() <= WHOLE_SECONDS ? Long.MAX_VALUE : MAX_POINTS);
            UpdatePacer updates = new UpdatePacer();
            TrackRun.run(driver, used, (channel, frame) -> {
                found.add(frame);
                updates.offer(() -> soFar.accept(new Found(found.tracks(), range, frameSeconds, false)));
            });
            return new Found(found.tracks(), range, frameSeconds, found.isComplete());
        });
    }

    public List<PartialTrack> all() {
        return task.result().get().map(Found::tracks).orElse(List.of());
    }

    public ReadOnlyObjectProperty<Set<PartialTrack>> selected() {
        return selected.getReadOnlyProperty();
    }

    /** Holds what was found, or why nothing is. */
    public ReadOnlyStringProperty state() {
        return state.getReadOnlyProperty();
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
            // Leaving the covered range would find other tracks, and lose the selection.
            Axis wanted = time.panned(time.fraction(tracks.get(0).startSeconds()) - 0.1);
            timeline.setTime(covered.filter(range -> Double.isFinite(range.span()))
                    .map(range -> wanted.within(range, 0))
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

    /** Zooms the frequency to the selected tracks, with a margin. */
    void zoomToSelection() {
        DoubleSummaryStatistics hertz = selected.get().stream()
                .flatMap(PartialTrack::points)
                .mapToDouble(TrackPoint::frequencyHz)
                .summaryStatistics();
        if (hertz.getCount() > 0) {
            timeline.setFrequency(Axis.linear(hertz.getMin() / ZOOM_MARGIN, hertz.getMax() * ZOOM_MARGIN));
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
    public void hear(Playback.Part part) {
        playback.part.set(part);
        selection.moveTo(selected.get().stream()
                .mapToDouble(PartialTrack::startSeconds)
                .min()
                .orElse(0));
        playback.start();
    }
}
