package dev.interbin.engine.meter;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures live sound like {@link Distortion}, over all the time that its test signal has stayed the same. It restarts
 * by itself when a tone comes, goes or changes. For one thread.
 */
public final class DistortionMeter {
    private final double sampleRateHz;
    private final ToneCriteria criteria;
    private final Weighting weighting;
    private final BlockAnalyser analyser;
    private final double[] block;
    private int filled;
    private long sampleCount;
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
        this.block = new double[BlockLayout.defaultLength(sampleRateHz)];
        this.analyser = new BlockAnalyser(block.length, sampleRateHz, criteria, weighting);
    }

    /** Adds the samples from {@code from} up to {@code to}. A block with a sample that is not finite is left out. */
    public void add(double[] samples, int from, int to) {
        for (int n = from; n < to; n++) {
            block[filled++] = samples[n];
            sampleCount++;
            if (filled == block.length) {
                if (BlockLayout.allFinite(block)) {
                    accumulate(analyser.analyseTones(block, BlockLayout.Position.INNER)
                            .orElseGet(() -> analyser.analyseAsNoise(block)));
                }
                filled /= 2;
                System.arraycopy(block, filled, block, 0, filled);
            }
        }
    }

    /**
     * The first block of a new signal may hold the end of the old one, so its result is replaced when the second
     * arrives.
     */
    private void accumulate(BlockResult next) {
        boolean same = accumulator != null && accumulator.isSameSignal(next);
        if (accumulator != null && same && settled) {
            accumulator.add(next);
        } else {
            accumulator = new MeasurementAccumulator(next, analyser, criteria, weighting);
            startSample = sampleCount - block.length;
            settled = same;
        }
        result = Optional.of(accumulator.result(startSample / sampleRateHz, sampleCount / sampleRateHz, Set.of()));
    }

    /** Returns the figures, with times from the first sample. The first come after 1.4 s, and new ones every 0.7 s. */
    public Optional<Measurement> result() {
        return result;
    }
}
