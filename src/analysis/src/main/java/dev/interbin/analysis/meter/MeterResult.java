package dev.interbin.analysis.meter;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Problem;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevels;
import java.util.List;

/**
 * The meter's measurements of one channel.
 *
 * @param settings how it was measured
 * @param channel the channel, or the mix
 * @param rateHz the recording's sample rate
 * @param measurement its distortion and noise, with times in the recording
 * @param levels its weighted levels, over the whole span and at all frequencies
 * @param mixing the effect of mixing the channels
 */
public record MeterResult(
        MeasurementSettings settings,
        ChannelChoice channel,
        double rateHz,
        Measurement measurement,
        SoundLevels levels,
        Mixing mixing) {
    /** At most this many channels are measured individually in addition to their mix. */
    public static final int MAX_SEPARATE_CHANNELS = 8;

    /** Returns the time range over which distortion and noise were measured. */
    public Span measured() {
        return new Span(measurement.fromSeconds(), measurement.toSeconds());
    }

    /** Returns the upper edge of the measurement bandwidth, which is at most Nyquist. */
    public double bandTopHz() {
        return Math.min(settings.band().highHz(), rateHz / 2);
    }

    /** Returns a driver for each channel to measure too; none unless this is a mix of channels that differ. */
    List<Driver> channelDrivers(Driver mix) throws Problem {
        return mixing == Mixing.UNCHANGED
                ? List.of()
                : mix.with(mix.selection().withChannel(ChannelChoice.ALL)).byChannel().stream()
                        .limit(MAX_SEPARATE_CHANNELS)
                        .toList();
    }
}
