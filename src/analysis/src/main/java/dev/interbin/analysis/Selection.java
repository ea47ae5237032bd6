package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SlidingReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The sound to analyse.
 *
 * @param recording a file, live sound or a generated signal
 * @param reference what it is compared with
 * @param channel which channels
 * @param span which times
 */
public record Selection(Recording recording, Optional<Reference> reference, ChannelChoice channel, Span span) {
    public Selection(Recording recording, ChannelChoice channel, Span span) {
        this(recording, Optional.empty(), channel, span);
    }

    public Selection withChannel(ChannelChoice other) {
        return new Selection(recording, reference, other, span);
    }

    public Selection withRecording(Recording other) {
        return new Selection(other, reference, channel, span);
    }

    public Selection withReference(Optional<Reference> other) {
        return new Selection(recording, other, channel, span);
    }

    public Selection withSpan(Span other) {
        return new Selection(recording, reference, channel, other);
    }

    /** Returns the span's first sample that can still be read. */
    public long firstSample() {
        return Math.max(recording.start(), recording.sampleAt(span.fromSeconds()));
    }

    /** Returns the position after the span's last sample. It may lie beyond the recording's end. */
    public long endSample() {
        return recording.sampleAt(span.toSeconds());
    }

    /** Returns a reader of the chosen channel, or of the mix if all are chosen. */
    SlidingReader monoReader() throws Problem {
        return new SlidingReader(recording, hasAllChannels() ? ChannelChoice.MIX : channel);
    }

    /** Returns the error for a span that holds no samples. */
    public Problem emptySpan() throws IOException {
        long end = recording.exactEnd();
        return new Problem(
                recording.name(),
                firstSample() < end || end == 0
                        ? "there are no samples to analyse"
                        : CommonMessages.rangeAfterEnd(end, recording.sampleRateHz()));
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
        reference.flatMap(Reference::other).ifPresent(other -> settings.put("reference", other.name()));
        reference.ifPresent(
                chosen -> settings.put("reference-channel", chosen.channel().toString()));
        if (recording instanceof CorrectedRecording corrected) {
            settings.put("microphone", corrected.microphone.name());
        }
        return settings;
    }
}
