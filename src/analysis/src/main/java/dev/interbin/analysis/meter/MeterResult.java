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
 * All that is measured of one channel.
 *
 * @param job what was asked for, with that channel as its channel
 * @param rateHz the recording's sample rate
 * @param measurement its distortion and noise, with times in the recording
 * @param levels its weighted levels, over the whole span and at all frequencies
 * @param mixing what mixing did to the channels
 */
public record MeterResult(MeterJob job, double rateHz, Measurement measurement, SoundLevels levels, Mixing mixing) {
    /** More channels than this are not measured one by one beside their mix. */
    public static final int MOST_CHANNELS_BESIDE = 8;

    /** Returns the stretch that the distortion and the noise are of. */
    public Span measured() {
        return new Span(measurement.fromSeconds(), measurement.toSeconds());
    }

    /** Returns the upper end of what was measured, which is half the sample rate at most. */
    public double bandTopHz() {
        return Math.min(job.band().highHz(), rateHz / 2);
    }

    /** Returns a job for each channel to measure too; empty unless this is a mix of channels that differ. */
    List<MeterJob> channelJobs(Recording recording) {
        return IntStream.rangeClosed(
                        1, mixing == Mixing.UNCHANGED ? 0 : Math.min(MOST_CHANNELS_BESIDE, recording.channels()))
                .mapToObj(number -> job.withChannel(new ChannelChoice(number)))
                .toList();
    }
}
