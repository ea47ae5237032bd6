package dev.interbin.engine.meter;

import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The time-weighted and equivalent levels of IEC 61672-1, of a stream of samples. For one thread. */
public final class SoundLevelMeter {
    private static final double FAST_SECONDS = 0.125;
    private static final double SLOW_SECONDS = 1;

    /**
     * The filter is primed with up to this much of the sound in reverse, so that the start does not cause a transient.
     */
    private static final double LEAD_SECONDS = 0.25;

    private final double sampleRateHz;
    private final Weighting weighting;
    private final double fastShare;
    private final double slowShare;
    private @Nullable WeightingFilter filter;
    private double fast;
    private double slow;
    private double fastMax;
    private double slowMax;
    private double energy;
    private long sampleCount;

    /** Creates a meter with a frequency weighting. */
    public SoundLevelMeter(double sampleRateHz, Weighting weighting) {
        if (!(sampleRateHz > 0 && Double.isFinite(sampleRateHz))) {
            throw new IllegalArgumentException("the sample rate must be positive, not " + sampleRateHz);
        }
        this.sampleRateHz = sampleRateHz;
        this.weighting = weighting;
        this.fastShare = -Math.expm1(-1 / (FAST_SECONDS * sampleRateHz));
        this.slowShare = -Math.expm1(-1 / (SLOW_SECONDS * sampleRateHz));
    }

    /** Returns the levels at the end of a sound. */
    public static SoundLevels measure(double[] samples, double sampleRateHz, Weighting weighting) {
        SoundLevelMeter meter = new SoundLevelMeter(sampleRateHz, weighting);
        meter.add(samples, 0, samples.length);
        return meter.levels();
    }

    /**
     * Adds the samples from {@code from} up to {@code to}. One that is not finite is a gap, and does not count. At the
     * start it looks up to a quarter of a second ahead in the array, past {@code to}, to tell an offset from the sound.
     */
    public void add(double[] samples, int from, int to) {
        for (int n = from; n < to; n++) {
            if (!Double.isFinite(samples[n])) {
                filter = null;
                continue;
            }
            if (filter == null) {
                filter = primedFilter(samples, n);
            }
            double weighted = filter.next(samples[n]);
            double power = 2 * weighted * weighted + 1e-100;
            fast += fastShare * (power - fast);
            slow += slowShare * (power - slow);
            fastMax = fast > fastMax ? fast : fastMax;
            slowMax = slow > slowMax ? slow : slowMax;
            energy += power;
            sampleCount++;
        }
    }

    private WeightingFilter primedFilter(double[] samples, int from) {
        double[] lead = Arrays.stream(
                        samples, from, (int) Math.min(samples.length, from + 1 + LEAD_SECONDS * sampleRateHz))
                .takeWhile(Double::isFinite)
                .toArray();
        WeightingFilter fresh = new WeightingFilter(weighting, sampleRateHz, Windows.hannWeightedMean(lead));
        for (int n = lead.length - 1; n > 0; n--) {
            fresh.next(lead[n]);
        }
        return fresh;
    }

    /** Returns the levels after the last sample. */
    public SoundLevels levels() {
        return new SoundLevels(
                Units.powerToDecibels(fast),
                Units.powerToDecibels(slow),
                Units.powerToDecibels(fastMax),
                Units.powerToDecibels(slowMax),
                Units.powerToDecibels(energy / Math.max(1, sampleCount)),
                sampleCount / sampleRateHz);
    }
}
