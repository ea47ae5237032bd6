package dev.interbin.runs.meter;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.runs.Span;

/**
 * What to measure in a recording.
 *
 * @param band the frequencies that count
 * @param weighting how much each counts
 * @param channel which channels
 * @param span which times
 */
public record MeterJob(FrequencyBand band, Weighting weighting, ChannelChoice channel, Span span) {
    public MeterJob withChannel(ChannelChoice lane) {
        return new MeterJob(band, weighting, lane, span);
    }
}
