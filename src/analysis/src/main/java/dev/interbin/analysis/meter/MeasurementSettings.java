package dev.interbin.analysis.meter;

import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Weighting;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How distortion and noise are measured.
 *
 * @param band the measurement bandwidth
 * @param weighting the frequency weighting
 * @param toneHz the approximate frequency of the test tone, or empty to detect it
 * @param microphone the response to take off the sound levels and spectra. Distortion is measured on the samples as
 *     they are, since a filter would hide their clipping and word length
 */
public record MeasurementSettings(
        FrequencyBand band, Weighting weighting, OptionalDouble toneHz, Optional<Microphone> microphone) {
    /** A recording at a higher sample rate is assumed not to be audio. */
    private static final double MAX_AUDIO_RATE_HZ = 384_000;

    /** Returns the default measurement bandwidth: 20 Hz to 20 kHz for audio rates, and otherwise all frequencies. */
    public static FrequencyBand defaultBand(double rateHz) {
        return rateHz > MAX_AUDIO_RATE_HZ || rateHz <= 2 * FrequencyBand.AUDIO.lowHz()
                ? FrequencyBand.ALL
                : FrequencyBand.AUDIO;
    }

    public MeasurementSettings(FrequencyBand band, Weighting weighting, OptionalDouble toneHz) {
        this(band, weighting, toneHz, Optional.empty());
    }

    /** Returns a driver for the sound with the microphone's response taken off. */
    Driver corrected(Driver driver) {
        return driver.with(CorrectedRecording.of(driver.selection(), microphone));
    }
}
