package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import java.util.Optional;

/**
 * What a sound is compared with.
 *
 * @param other another recording; empty for a channel of the sound's own
 * @param channel the channel of either
 * @param isSimultaneous whether it has the sound's time axis, so that the same span of both is used. Otherwise all of it is
 */
public record Reference(Optional<Recording> other, ChannelChoice channel, boolean isSimultaneous) {
    public static Reference ofFile(Recording file, ChannelChoice channel) {
        return new Reference(Optional.of(file), channel, false);
    }

    public static Reference ofChannel(ChannelChoice channel) {
        return new Reference(Optional.empty(), channel, true);
    }

    /** Returns its name for legends. */
    public String name() {
        return other.map(recording -> Problem.oneLine(recording.shortName()))
                .orElse(tr("Channel {0}", channel.number()));
    }

    Selection selectionFor(Selection sound) {
        return new Selection(other.orElse(sound.recording()), channel, isSimultaneous ? sound.span() : Span.WHOLE);
    }
}
