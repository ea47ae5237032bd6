package dev.interbin.analysis.meter;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.OptionalDouble;

/**
 * What to measure in a recording.
 *
 * @param band the measurement bandwidth
 * @param weighting the frequency weighting
 * @param toneHz the approximate frequency of the test tone, or empty to detect it
 * @param channel which channels
 * @param span which times
 */
public record MeterJob(
        FrequencyBand band, Weighting weighting, OptionalDouble toneHz, ChannelChoice channel, Span span) {
    /** A recording at a higher sample rate is assumed not to be audio. */
    private static final double MAX_AUDIO_RATE_HZ = 384_000;

    /** Returns the default measurement bandwidth: 20 Hz to 20 kHz for audio rates, and otherwise all frequencies. */
    public static FrequencyBand defaultBand(double rateHz) {
        return rateHz > MAX_AUDIO_RATE_HZ || rateHz <= 2 * FrequencyBand.AUDIO.lowHz()
                ? FrequencyBand.ALL
                : FrequencyBand.AUDIO;
    }

    public MeterJob withChannel(ChannelChoice chosen) {
        return new MeterJob(band, weighting, toneHz, chosen, span);
    }
}
