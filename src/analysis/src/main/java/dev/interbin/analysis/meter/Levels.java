package dev.interbin.analysis.meter;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.Units;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Loudness;
import dev.interbin.engine.meter.SoundLevels;

/**
 * The levels of one channel, or of the mix, over a time. A figure that cannot be given is NaN.
 *
 * @param span the time
 * @param channel the channel
 * @param sound its time-weighted and equivalent levels, in the chosen frequency weighting
 * @param l10Dbfs the fast level that is exceeded for 10% of the time
 * @param l90Dbfs that for 90%
 * @param crestDb the weighted sound's peak over its RMS value
 * @param cPeakDbfs the level of the largest C-weighted sample
 * @param peaks the channel's peaks; for the mix, the highest of any channel
 * @param loudness the loudness of all channels
 * @param missingSeconds how much of the time has no samples
 */
public record Levels(
        Span span,
        ChannelChoice channel,
        SoundLevels sound,
        double l10Dbfs,
        double l90Dbfs,
        double crestDb,
        double cPeakDbfs,
        Peaks peaks,
        Loudness loudness,
        double missingSeconds) {
    /** A full-scale sine, to which sound levels refer, peaks this far above its RMS value. */
    static final double SINE_CREST_DB = Units.powerToDecibels(2);

    /**
     * The extremes of the unweighted samples.
     *
     * @param sampleDbfs the level of the largest sample
     * @param trueDbfs that of the waveform's peak, also between samples
     * @param dc the mean of the samples; for the mix, that of the channel where it is largest
     */
    public record Peaks(double sampleDbfs, double trueDbfs, double dc) {}

    /** Returns LCpeak in a calibration's unit, or without one in dBFS. */
    public double cPeak(Calibration calibration) {
        return calibration.unit() == Calibration.Unit.DBFS ? cPeakDbfs : calibration.level(cPeakDbfs + SINE_CREST_DB);
    }
}
