package dev.interbin.engine.meter;

import dev.interbin.engine.FrameSplitter;
import dev.interbin.engine.SampleSink;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures live sound like {@link Distortion}, over all the time that its test signal has stayed the same. It restarts
 * by itself when a tone comes, goes or changes. For one thread.
 */
public final class DistortionMeter implements SampleSink {
    private final double sampleRateHz;
    private final ToneCriteria criteria;
    private final Weighting weighting;
    private final BlockAnalyser analyser;
    private final FrameSplitter blocks;
    private long startSample;
    private @Nullable MeasurementAccumulator accumulator;
    private boolean settled;
    private Optional<Measurement> result = Optional.empty();

    /**
     * Creates a meter that finds the test signal itself.
     *
     * @throws IllegalArgumentException if the band lies above Nyquist
     */
    public DistortionMeter(double sampleRateHz, FrequencyBand band, Weighting weighting) {
        this(sampleRateHz, band, weighting, OptionalDouble.empty());
    }

    /**
     * Creates one that measures the strongest tone within 3% of {@code toneHz}, or if that is empty finds the test signal.
     *
     * @throws IllegalArgumentException if the band lies above Nyquist, or the frequency is not positive
     */
    public DistortionMeter(double sampleRateHz, FrequencyBand band, Weighting weighting, OptionalDouble toneHz) {
        band.requireBelowNyquist(sampleRateHz);
        this.sampleRateHz = sampleRateHz;
        this.criteria = new ToneCriteria(band, toneHz);
        this.weighting = weighting;
        int length = BlockLayout.defaultLength(sampleRateHz);
        this.analyser = new BlockAnalyser(length, sampleRateHz, criteria, weighting);
        this.blocks = new FrameSplitter(length, length / 2, this::accumulate);
    }

    /** Takes the next samples. A block with a sample that is not finite is left out. */
    @Override
    public void write(double[] samples, int offset, int count) {
        blocks.write(samples, offset, count);
    }

    /**
     * Adds the samples from {@code from} up to {@code to}.
     *
     * @deprecated use {@link #write}, which takes a count instead of an end
     */
    @Deprecated
    public void add(double[] samples, int from, int to) {
        if (to > from) {
            write(samples, from, to - from);
        }
    }

    /**
     * The first block of a new signal may hold the end of the old one, so its result is replaced when the second
     * arrives.
     */
    private void accumulate(double[] block, long firstSample) {
        BlockResult next = analyser.analyseTones(block, BlockLayout.Position.INNER)
                .orElseGet(() -> analyser.analyseAsNoise(block));
        boolean same = accumulator != null && accumulator.isSameSignal(next);
        if (accumulator != null && same && settled) {
            accumulator.add(next);
        } else {
            accumulator = new MeasurementAccumulator(next, analyser, criteria, weighting);
            startSample = firstSample;
            settled = same;
        }
        result = Optional.of(
                accumulator.result(startSample / sampleRateHz, (firstSample + block.length) / sampleRateHz, Set.of()));
    }

    /** Returns the figures, with times from the first sample. The first come after 1.4 s, and new ones every 0.7 s. */
    public Optional<Measurement> result() {
        return result;
    }
}
