package dev.interbin.analysis.pitch;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.music.PitchRange;

/**
 * Which pitch curve to make of a recording.
 *
 * @param range the fundamentals to look for
 * @param channel which channels
 * @param span which times; if they are equal, the one point nearest to that
 */
public record PitchJob(PitchRange range, ChannelChoice channel, Span span) {
    public PitchJob withChannel(ChannelChoice chosen) {
        return new PitchJob(range, chosen, span);
    }
}
