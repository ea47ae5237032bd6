package dev.interbin.runs.meter;

import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.SoundLevels;
import dev.interbin.engine.meter.TestSignal;

/**
 * All that is measured of one lane.
 *
 * @param job what was asked for, with that lane as its channel
 * @param measurement its distortion and noise, with times in the recording
 * @param levels its weighted levels, over the whole span and at all frequencies
 */
public record Figures(MeterJob job, Measurement measurement, SoundLevels levels) {
    /** Tells whether a single test tone lies more than 1% outside the band. */
    public boolean isToneOutsideBand() {
        return measurement.signal() == TestSignal.SINE
                && measurement.tones().stream()
                        .noneMatch(tone -> job.band().contains(tone.frequencyHz(), tone.frequencyHz() / 100));
    }

    /** Counts the measurement's times from a sample of the recording. */
    static Figures of(MeterJob job, Measurement found, double startSeconds, SoundLevels levels) {
        return new Figures(
                job,
                new Measurement(
                        found.signal(),
                        found.tones(),
                        found.products(),
                        found.spur(),
                        found.noise(),
                        found.thd(),
                        found.thdNoiseDb(),
                        found.sfdr(),
                        found.imd(),
                        startSeconds + found.fromSeconds(),
                        startSeconds + found.toSeconds(),
                        found.caveats()),
                levels);
    }
}
