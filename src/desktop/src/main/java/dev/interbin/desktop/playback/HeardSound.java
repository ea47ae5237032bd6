package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Digits;
import dev.interbin.synthesis.LazyTrack;
import dev.interbin.synthesis.OneChannel;
import dev.interbin.synthesis.ResidualSound;
import dev.interbin.synthesis.Resynthesis;
import dev.interbin.synthesis.SlowedSound;
import dev.interbin.synthesis.TrackList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * What the user has chosen to hear. Playback and “Save sound as WAV” both make their sound from it, so they agree.
 *
 * @param selection the source, its channel and the range
 * @param part the whole sound, its sinusoids, or the rest
 * @param sinusoids what those are called
 * @param tracks the sinusoids; if there are none, they are the peaks of each frame
 * @param analysis how those peaks are found
 * @param speed from 0.25 to 1
 * @param substitute what is heard in place of the source and its parts
 */
public record HeardSound(
        UiSelection selection,
        Playback.Part part,
        Playback.Sinusoids sinusoids,
        List<PartialTrack> tracks,
        AnalysisSettings analysis,
        double speed,
        Optional<Substitute> substitute) {
    /**
     * Another sound on the source's time axis, such as the reference that it is compared with.
     *
     * @param suffix a word for a file's name
     * @param description what it is, in the user's language
     * @param sound makes it from any handle to the source's recording
     */
    public record Substitute(String suffix, String description, UnaryOperator<Recording> sound) {}
    /** Returns the sound, made from any handle to the source's recording. It is not cut to the range. */
    public Recording from(Recording recording) throws Problem {
        Recording sound = substitute.isPresent()
                ? substitute.get().sound().apply(recording)
                : partOf(recording, selection.channel());
        return speed == 1 ? sound : new SlowedSound(sound, speed);
    }

    private Recording partOf(Recording recording, ChannelChoice channel) throws Problem {
        if (part == Playback.Part.ORIGINAL) {
            return channel.equals(ChannelChoice.MIX) ? recording : new OneChannel(recording, channel);
        }
        Recording found = tracks.isEmpty()
                ? new Resynthesis(recording, channel, analysis)
                : new TrackList(
                                recording.name(),
                                List.of(tracks.stream().map(LazyTrack::of).toList()),
                                OptionalInt.empty())
                        .sound(recording.sampleRateHz(), recording.end());
        return part == Playback.Part.PEAKS ? found : new ResidualSound(recording, channel, found);
    }

    /** Returns the position in the sound of a time in the source. */
    long sampleAt(double seconds) {
        return selection.recording().sampleAt(seconds / speed);
    }

    /** Returns the position in the sound at which the range begins. */
    public long firstSample() {
        return sampleAt(Math.max(
                selection.source().startSeconds(), selection.inRange().span().fromSeconds()));
    }

    public long endSample() {
        return sampleAt(selection.inRange().span().toSeconds());
    }

    /** Tells whether it is all of the source, as it is. */
    public boolean isWholeSource() {
        return part == Playback.Part.ORIGINAL
                && speed == 1
                && substitute.isEmpty()
                && selection.range().isEmpty()
                && selection.channel().equals(ChannelChoice.MIX);
    }

    private boolean isEdited() {
        return !selection.recording().equals(selection.original());
    }

    /** Returns a word for a file's name. */
    public String suffix() {
        if (substitute.isPresent()) {
            return substitute.get().suffix();
        }
        return switch (part) {
            case ORIGINAL -> isEdited() ? "edited" : "sound";
            case PEAKS -> sinusoids.name().toLowerCase(Locale.ROOT);
            case RESIDUAL -> sinusoids == Playback.Sinusoids.TRACKS ? "without-tracks" : "residual";
        };
    }

    /** Says what it is, such as "the residual, channel 2, from 1.000 to 2.000 s". */
    public String describe() {
        List<String> words = new ArrayList<>();
        words.add(
                switch (part) {
                    case ORIGINAL -> isEdited() ? tr("the edited sound") : tr("the original sound");
                    case PEAKS ->
                        switch (sinusoids) {
                            case PEAKS -> tr("the peaks alone");
                            case TRACKS -> tr("the selected tracks alone");
                            case PARTIALS -> tr("the partials alone");
                        };
                    case RESIDUAL ->
                        sinusoids == Playback.Sinusoids.TRACKS
                                ? tr("the sound without the selected tracks")
                                : tr("the residual");
                });
        substitute.ifPresent(other -> words.set(0, other.description()));
        if (!selection.channel().equals(ChannelChoice.MIX)) {
            words.add(tr("channel {0}", selection.channel().number()));
        } else if (part != Playback.Part.ORIGINAL && selection.recording().channels() > 1) {
            words.add(tr("mixed to mono"));
        }
        selection
                .range()
                .ifPresent(range -> words.add(tr(
                        "from {0} to {1} s",
                        Digits.fixed(range.fromSeconds(), 3), Digits.fixed(range.toSeconds(), 3))));
        if (speed != 1) {
            words.add(tr("at {0}% speed", Math.round(100 * speed)));
        }
        return String.join(", ", words);
    }

    /** Returns the source's markers that lie in the range, on this sound's own time axis. */
    public List<TimeMarker> markers() {
        Span span = selection.inRange().span();
        Span kept = new Span(
                Math.min(
                        span.toSeconds(),
                        Math.max(span.fromSeconds(), selection.source().startSeconds())),
                span.toSeconds());
        return selection.source().document().version().markers().stream()
                .flatMap(marker -> marker.within(kept, speed).stream())
                .toList();
    }
}
