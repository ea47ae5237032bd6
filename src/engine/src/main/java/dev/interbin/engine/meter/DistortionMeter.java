package dev.interbin.engine.meter;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures live sound like {@link Distortion}, over all the time that its test signal has stayed the same. It starts anew by
 * itself when a tone comes, goes or changes. For one thread.
 */
public final class DistortionMeter {
    private final double sampleRateHz;
    private final ToneChoice choice;
    private final Weighting weighting;
    private final BlockReader reader;
    private final double[] block;
    private int filled;
    private long heard;
    private long since;
    private @Nullable Tally tally;
    private boolean settled;
    private Optional<Measurement> result = Optional.empty();

    /**
     * Creates one that has heard nothing.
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
        this.choice = new ToneChoice(band, toneHz);
        this.weighting = weighting;
        this.block = new double[Blocks.usualLength(sampleRateHz)];
        this.reader = new BlockReader(block.length, sampleRateHz, choice, weighting);
    }

    /** Hears the samples from {@code from} up to {@code to}. Those around one that is not finite are left out. */
    public void add(double[] samples, int from, int to) {
        for (int n = from; n < to; n++) {
            block[filled++] = samples[n];
            heard++;
            if (filled == block.length) {
                if (Blocks.isWhole(block)) {
                    take(reader.tones(block, Blocks.Place.INNER).orElseGet(() -> reader.noise(block)));
                }
                filled /= 2;
                System.arraycopy(block, filled, block, 0, filled);
            }
        }
    }

    /** The first block of a new signal may hold the end of the old one, so it stands only until the second has come. */
    private void take(Block next) {
        boolean same = tally != null && tally.goesOnWith(next);
        if (tally != null && same && settled) {
            tally.add(next);
        } else {
            tally = new Tally(next, reader, choice, weighting);
            since = heard - block.length;
            settled = same;
        }
        result = Optional.of(tally.result(since / sampleRateHz, heard / sampleRateHz, Set.of()));
    }

    /** Returns the figures, with times from the first sample. The first come after 1.4 s, and new ones every 0.7 s. */
    public Optional<Measurement> result() {
        return result;
    }
}
