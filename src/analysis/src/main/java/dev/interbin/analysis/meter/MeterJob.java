package dev.interbin.analysis.meter;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.OptionalDouble;

/**
 * What to measure in a recording.
 *
 * @param band the frequencies that count
 * @param weighting how much each counts
 * @param toneHz about where the test tone is, or nothing to have it found
 * @param channel which channels
 * @param span which times
 */
public record MeterJob(
        FrequencyBand band, Weighting weighting, OptionalDouble toneHz, ChannelChoice channel, Span span) {
    /** A recording at a higher rate than this is taken for a capture of something other than audio. */
    private static final double HIGHEST_AUDIO_RATE_HZ = 384_000;

    /** Returns the band to measure unless one is chosen: 20 Hz to 20 kHz for audio, and otherwise everything. */
    public static FrequencyBand usualBand(double rateHz) {
        return rateHz > HIGHEST_AUDIO_RATE_HZ || rateHz <= 2 * FrequencyBand.AUDIO.lowHz()
                ? FrequencyBand.ALL
                : FrequencyBand.AUDIO;
    }

    public MeterJob withChannel(ChannelChoice chosen) {
        return new MeterJob(band, weighting, toneHz, chosen, span);
    }
}
