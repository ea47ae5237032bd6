package dev.interbin.analysis.meter;

import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.OptionalDouble;

/**
 * How distortion and noise are measured.
 *
 * @param band the measurement bandwidth
 * @param weighting the frequency weighting
 * @param toneHz the approximate frequency of the test tone, or empty to detect it
 */
public record MeasurementSettings(FrequencyBand band, Weighting weighting, OptionalDouble toneHz) {
    /** A recording at a higher sample rate is assumed not to be audio. */
    private static final double MAX_AUDIO_RATE_HZ = 384_000;

    /** Returns the default measurement bandwidth: 20 Hz to 20 kHz for audio rates, and otherwise all frequencies. */
    public static FrequencyBand defaultBand(double rateHz) {
        return rateHz > MAX_AUDIO_RATE_HZ || rateHz <= 2 * FrequencyBand.AUDIO.lowHz()
                ? FrequencyBand.ALL
                : FrequencyBand.AUDIO;
    }
}
