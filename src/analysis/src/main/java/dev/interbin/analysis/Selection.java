package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The sound to analyse.
 *
 * @param recording a file, live sound or a generated signal
 * @param reference a second recording to compare it with
 * @param channel which channels
 * @param span which times
 */
public record Selection(Recording recording, Optional<Recording> reference, ChannelChoice channel, Span span) {
    public Selection(Recording recording, ChannelChoice channel, Span span) {
        this(recording, Optional.empty(), channel, span);
    }

    public boolean hasAllChannels() {
        return channel.equals(ChannelChoice.ALL);
    }

    /** Returns the channel and the times for a report, keyed by their command-line option names. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("channel", channel.toString());
        settings.put(span.isOneFrame() ? "at" : "from", span.fromSeconds());
        if (!span.isOneFrame()) {
            settings.put("to", span.toSeconds());
        }
        return settings;
    }
}
