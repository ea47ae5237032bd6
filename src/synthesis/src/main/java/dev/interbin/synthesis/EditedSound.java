package dev.interbin.synthesis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.DerivedRecording;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.tracks.PartialTrack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A recording with some partials changed: the original, minus the old tracks, plus the new ones. Everything else,
 * including noise and attacks, is the original's own samples. Immutable; the original is only read.
 */
public final class EditedSound implements DerivedRecording {
    /** A track as it sounds in each channel; empty in the channels that the edit leaves alone. */
    private record Partial(List<Optional<PartialTrack>> channels) {}

    /**
     * The outcome of an edit.
     *
     * @param sound the edited sound
     * @param tracks the changed tracks, which can be edited further; none after a deletion
     */
    public record Result(EditedSound sound, List<PartialTrack> tracks) {}

    private final Recording base;
    private final List<Partial> removed;

    /** The added partials, by the track that stands for each. Tracks are compared by identity. */
    private final Map<PartialTrack, Partial> added;

    private final Recording removedSound;
    private final Recording addedSound;

    private EditedSound(Recording base, List<Partial> removed, Map<PartialTrack, Partial> added) {
        this.base = base;
        this.removed = removed;
        this.added = added;
        this.removedSound = synthesise(removed);
        this.addedSound = synthesise(added.values());
    }

    private Recording synthesise(Collection<Partial> partials) {
        List<List<LazyTrack>> channels = IntStream.range(0, base.channels())
                .mapToObj(channel -> partials.stream()
                        .flatMap(partial -> partial.channels.get(channel).stream())
                        .map(LazyTrack::of)
                        .toList())
                .toList();
        return new TrackSound(base.name(), channels, base.sampleRateHz(), Long.MAX_VALUE);
    }

    /**
     * Changes some partials of a sound, which may have been edited before. Tracks of the mix are changed in all
     * channels, and those of one channel only there.
     */
    public static Result edit(
            Recording sound,
            ChannelChoice channel,
            Collection<PartialTrack> tracks,
            TrackChange change,
            ProgressListener listener)
            throws IOException {
        EditedSound before = sound instanceof EditedSound edited ? edited : new EditedSound(sound, List.of(), Map.of());
        List<Partial> removed = new ArrayList<>(before.removed);
        Map<PartialTrack, Partial> added = new LinkedHashMap<>(before.added);
        List<PartialTrack> changed = new ArrayList<>();
        int done = 0;
        for (PartialTrack track : tracks) {
            listener.progress((double) done++ / tracks.size());
            Partial old = added.remove(track);
            PartialTrack whole = track;
            if (old == null) {
                whole = TrackEnds.extend(track, sound, channel);
                old = inChannels(whole, sound, channel);
                removed.add(old);
            }
            Partial replacement = new Partial(old.channels.stream()
                    .map(each -> each.flatMap(change::apply))
                    .toList());
            change.apply(whole).ifPresent(result -> {
                added.put(result, replacement);
                changed.add(result);
            });
        }
        return new Result(new EditedSound(before.base, removed, added), changed);
    }

    private static Partial inChannels(PartialTrack track, Recording sound, ChannelChoice channel) throws IOException {
        if (channel.equals(ChannelChoice.MIX) && sound.channels() > 1) {
            return new Partial(
                    ChannelSplit.of(track, sound).stream().map(Optional::of).toList());
        }
        return new Partial(IntStream.rangeClosed(1, sound.channels())
                .mapToObj(number -> Optional.of(track).filter(each -> number == Math.max(1, channel.number())))
                .toList());
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        int total = base.read(first, count, into);
        // Subtracting the old tracks from new samples would add tones instead of cancelling them.
        if (base.isOverwritten()) {
            throw new Problem(name(), "the file was overwritten on disk, so the edits no longer fit it");
        }
        double[][] minus = new double[channels()][total];
        double[][] plus = new double[channels()][total];
        removedSound.read(first, total, minus);
        addedSound.read(first, total, plus);
        for (int channel = 0; channel < minus.length; channel++) {
            for (int n = 0; n < total; n++) {
                into[channel][n] += plus[channel][n] - minus[channel][n];
            }
        }
        return total;
    }

    @Override
    public Recording base() {
        return base;
    }

    @Override
    public Recording withBase(Recording handle) {
        return new EditedSound(handle, removed, added);
    }

    @Override
    public String shortName() {
        return tr("{0} (edited)", base.shortName());
    }
}
