package dev.interbin.analysis;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.AnalysisSettings;

/**
 * The settings, channels and time span of one frame-by-frame analysis.
 *
 * @param settings how to analyse each frame
 * @param channel which channels
 * @param span which frames
 */
public record Job(AnalysisSettings settings, ChannelChoice channel, Span span) {
    /** Returns the chosen channel, or the mix if all are chosen. */
    ChannelChoice singleChannel() {
        return channel.equals(ChannelChoice.ALL) ? ChannelChoice.MIX : channel;
    }

    public Job withFrameLength(int samples) {
        return new Job(settings.withFrameLength(samples), channel, span);
    }
}
