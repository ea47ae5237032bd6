package dev.interbin.analysis.meter;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevels;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The meter's measurements of one channel.
 *
 * @param job the request, with its channel set to the one that was measured
 * @param rateHz the recording's sample rate
 * @param measurement its distortion and noise, with times in the recording
 * @param levels its weighted levels, over the whole span and at all frequencies
 * @param mixing the effect of mixing the channels
 */
public record MeterResult(MeterJob job, double rateHz, Measurement measurement, SoundLevels levels, Mixing mixing) {
    /** At most this many channels are measured individually in addition to their mix. */
    public static final int MAX_SEPARATE_CHANNELS = 8;

    /** Returns the time range over which distortion and noise were measured. */
    public Span measured() {
        return new Span(measurement.fromSeconds(), measurement.toSeconds());
    }

    /** Returns the upper edge of the measurement bandwidth, which is at most Nyquist. */
    public double bandTopHz() {
        return Math.min(job.band().highHz(), rateHz / 2);
    }

    /** Returns a job for each channel to measure too; empty unless this is a mix of channels that differ. */
    List<MeterJob> channelJobs(Recording recording) {
        return IntStream.rangeClosed(
                        1, mixing == Mixing.UNCHANGED ? 0 : Math.min(MAX_SEPARATE_CHANNELS, recording.channels()))
                .mapToObj(number -> job.withChannel(new ChannelChoice(number)))
                .toList();
    }
}
