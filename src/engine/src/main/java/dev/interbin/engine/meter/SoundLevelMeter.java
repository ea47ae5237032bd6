package dev.interbin.engine.meter;

import dev.interbin.engine.SampleSink;
import dev.interbin.engine.Units;
import dev.interbin.engine.dsp.Windows;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The time-weighted and equivalent levels of IEC 61672-1, of a stream of samples. For one thread. */
public final class SoundLevelMeter implements SampleSink {
    private static final double FAST_SECONDS = 0.125;
    private static final double SLOW_SECONDS = 1;

    /**
     * The filter is primed with up to this much of the sound in reverse, so that the start does not cause a transient.
     */
    private static final double LEAD_SECONDS = 0.25;

    /** The fast level is counted this often for its percentiles, once it has had time to rise. */
    private static final double COUNT_SECONDS = 0.01;

    private static final double RISE_SECONDS = 4 * FAST_SECONDS;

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
    private double peakPower;
    private LevelHistogram fastLevels = new LevelHistogram();
    private long untilCounted;
    private final int stepSamples;
    private final Consumer<SoundLevels> steps;
    private int samplesInStep;

    /** Creates a meter with a frequency weighting. */
    public SoundLevelMeter(double sampleRateHz, Weighting weighting) {
        this(sampleRateHz, weighting, Integer.MAX_VALUE, levels -> {});
    }

    /** Creates a meter that also passes its levels to {@code steps} after every {@code stepSamples}, and at the end. */
    public SoundLevelMeter(double sampleRateHz, Weighting weighting, int stepSamples, Consumer<SoundLevels> steps) {
        if (stepSamples < 1) {
            throw new IllegalArgumentException("a step must be at least 1 sample, not " + stepSamples);
        }
        this.stepSamples = stepSamples;
        this.steps = steps;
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
        meter.write(samples, 0, samples.length);
        return meter.levels();
    }

    /**
     * Takes the next samples. One that is not finite is a gap, and does not count. The DC offset is estimated from the
     * first block, and from the first after a gap, so those should last a quarter of a second.
     */
    @Override
    public void write(double[] samples, int offset, int count) {
        for (int from = offset, end = offset + count; from < end; ) {
            int length = Math.min(end - from, stepSamples - samplesInStep);
            add(samples, from, from + length, end);
            from += length;
            samplesInStep += length;
            if (samplesInStep == stepSamples) {
                finish();
            }
        }
    }

    @Override
    public void finish() {
        if (samplesInStep > 0) {
            samplesInStep = 0;
            steps.accept(levels());
        }
    }

    /**
     * Adds the samples from {@code from} up to {@code to}. To estimate the DC offset it may read the array past {@code to}.
     *
     * @deprecated use {@link #write}, which takes a count instead of an end, and reads no further
     */
    @Deprecated
    public void add(double[] samples, int from, int to) {
        add(samples, from, to, samples.length);
    }

    private void add(double[] samples, int from, int to, int readableEnd) {
        for (int n = from; n < to; n++) {
            if (!Double.isFinite(samples[n])) {
                filter = null;
                continue;
            }
            if (filter == null) {
                filter = primedFilter(samples, n, readableEnd);
                untilCounted = fastMax == 0 ? Math.round(RISE_SECONDS * sampleRateHz) : 0;
            }
            double weighted = filter.next(samples[n]);
            double power = 2 * weighted * weighted + 1e-100;
            fast += fastShare * (power - fast);
            slow += slowShare * (power - slow);
            fastMax = fast > fastMax ? fast : fastMax;
            slowMax = slow > slowMax ? slow : slowMax;
            energy += power;
            sampleCount++;
            peakPower = power > peakPower ? power : peakPower;
            if (--untilCounted <= 0) {
                untilCounted = Math.round(COUNT_SECONDS * sampleRateHz);
                fastLevels.add(fast);
            }
        }
    }

    private WeightingFilter primedFilter(double[] samples, int from, int end) {
        double[] lead = Arrays.stream(samples, from, (int) Math.min(end, from + 1 + LEAD_SECONDS * sampleRateHz))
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

    /** Returns the level of the largest weighted sample, where a sample of 1 is 0 dBFS. */
    public double peakDbfs() {
        return Units.powerToDecibels(peakPower / 2);
    }

    /** Returns the fast level that was exceeded for a share of the time, such as 0.1 for L10. It is NaN for the first half second. */
    public double exceededDbfs(double share) {
        return Units.powerToDecibels(fastLevels.quantileFrom(0, 1 - share));
    }

    /** Begins another interval for Leq, the maxima and the percentiles. The filter and the time-weighted levels run on. */
    public void restart() {
        fastMax = 0;
        slowMax = 0;
        energy = 0;
        sampleCount = 0;
        peakPower = 0;
        fastLevels = new LevelHistogram();
    }
}
