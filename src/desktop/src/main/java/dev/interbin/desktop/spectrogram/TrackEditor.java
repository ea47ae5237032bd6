package dev.interbin.desktop.spectrogram;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.controls.InvalidEntry;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.view.Workbench;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Digits;
import dev.interbin.synthesis.EditedSound;
import dev.interbin.synthesis.TrackChange;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/**
 * Applies changes to the selected tracks, each as a new version of the document. It remembers the tracks of every
 * version, so that after an edit or an undo they need not be found again, and the selection stays.
 */
public final class TrackEditor {
    /** The tracks of one version of the sound, which of them were selected, and what they were found with. */
    record CachedTracks(Tracks.Found found, Set<PartialTrack> selected, Object trackingSettings) {}

    private final Tracks tracks;
    private final SelectionState selection;
    private final Messages messages;
    private final BackgroundTask worker;
    private final Map<Recording, CachedTracks> known = new WeakHashMap<>();

    TrackEditor(Workbench bench, Tracks tracks) {
        this.tracks = tracks;
        this.selection = bench.selection;
        this.messages = bench.messages;
        this.worker = bench.tasks.create("edit");
        Ui.onChange(worker::cancel, selection.observe(UiSelection::whole));
    }

    /** Returns the tracks of a version, if they were found with the present channel and settings. */
    Optional<CachedTracks> cachedFor(Recording sound) {
        return Optional.ofNullable(known.get(sound))
                .filter(each -> each.trackingSettings.equals(tracks.trackingSettings()));
    }

    /** The generator's sound is changed through its tones. */
    boolean canEdit() {
        return !tracks.selected().get().isEmpty()
                && !tracks.task.busy().get()
                && selection
                        .source()
                        .filter(source -> source.kind() != Source.Kind.GENERATOR)
                        .isPresent();
    }

    ObservableValue<Number> progress() {
        return worker.progress();
    }

    public void apply(TrackChange change) {
        if (!canEdit() || change.equals(TrackChange.NONE)) {
            return;
        }
        UiSelection now = selection.get().orElseThrow();
        CachedTracks before = new CachedTracks(
                tracks.task.result().get().orElseThrow(), tracks.selected().get(), tracks.trackingSettings());
        List<PartialTrack> chosen =
                before.found.tracks().stream().filter(before.selected::contains).toList();
        DoubleSummaryStatistics hertz = chosen.stream()
                .flatMap(PartialTrack::points)
                .mapToDouble(point -> change.frequencyHz(point.frequencyHz()))
                .summaryStatistics();
        double nyquistHz = now.recording().sampleRateHz() / 2;
        // Tracks above the Nyquist frequency are only muted, so the change is refused only if all of them would be.
        if (!change.equals(TrackChange.DELETE) && (hertz.getMin() <= 0 || hertz.getMin() >= nyquistHz)) {
            messages.fail(new InvalidEntry(tr(
                    "nothing was changed: a track would move to {0} Hz, outside 0 to {1} Hz",
                    Digits.fixed(hertz.getMin(), 0), Digits.plain(nyquistHz))));
            return;
        }
        worker.submit(
                listener -> EditedSound.edit(now.recording(), now.channel(), chosen, change, listener), result -> {
                    List<PartialTrack> all = Stream.concat(
                                    before.found.tracks().stream().filter(track -> !before.selected.contains(track)),
                                    result.tracks().stream())
                            .sorted(Comparator.comparingInt(PartialTrack::number))
                            .toList();
                    known.put(now.recording(), before);
                    known.put(
                            result.sound(),
                            new CachedTracks(
                                    before.found.withTracks(all),
                                    Set.copyOf(result.tracks()),
                                    before.trackingSettings));
                    String name = tr(
                            change.equals(TrackChange.DELETE) ? "delete tracks ({0})" : "change tracks ({0})",
                            chosen.size());
                    now.source().document().setSound(name, result.sound());
                    messages.report(tr(
                            result.tracks().isEmpty()
                                    ? "Tracks deleted: {0}. The file itself is not changed"
                                    : "Tracks changed: {0}. The file itself is not changed",
                            chosen.size()));
                    if (!result.tracks().isEmpty() && hertz.getMax() >= nyquistHz) {
                        messages.notice(tr(
                                "tracks are silent where they lie above {0} Hz, half the sample rate",
                                Digits.plain(nyquistHz)));
                    }
                });
    }
}
