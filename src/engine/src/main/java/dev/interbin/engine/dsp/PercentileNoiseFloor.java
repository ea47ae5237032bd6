package dev.interbin.engine.dsp;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * The local noise floor from a running 20th percentile of a power spectrum; a median would hide dense harmonics. There
 * is one value for each block of 16 bins, scaled to the mean noise power in one unwindowed bin.
 */
public final class PercentileNoiseFloor {
    public static final int BLOCK_BINS = 16;

    private static final int HALF_SPAN_BINS = 48;
    private static final int COUNTED_AT_ONCE = 32;
    private static final int SIDE_BINS = 32;
    private static final double SIDE_ALLOWANCE = 4.5;
    /** Noise power in a bin is exponentially distributed, so this share of the mean is its 20th percentile. */
    private static final double PERCENTILE_OF_MEAN = -Math.log(0.8);
    /** Real noise rises towards DC, where no bins on the left can show it; below this bin a 1/f rise is assumed. */
    private static final double RISE_BINS = 8;

    private final double[] power;
    private final double bandwidthBins;
    private final @Nullable PercentileNoiseFloor alternative;

    /** Reads the powers of an unpadded spectrum whose window has the given noise bandwidth. */
    public PercentileNoiseFloor(double[] power, double bandwidthBins) {
        this(power, bandwidthBins, null);
    }

    private PercentileNoiseFloor(double[] power, double bandwidthBins, @Nullable PercentileNoiseFloor alternative) {
        this.power = power;
        this.bandwidthBins = bandwidthBins;
        this.alternative = alternative;
    }

    /** Returns the floor that is everywhere the lower of the two. */
    public PercentileNoiseFloor orLower(PercentileNoiseFloor other) {
        return new PercentileNoiseFloor(power, bandwidthBins, other);
    }

    /**
     * Tells whether the noise power at a bin is below a limit. It counts the bins under the limit, which is much faster
     * than finding the percentile.
     */
    public boolean isBelow(double limit, double bin) {
        return isBelowInBlock(bin < RISE_BINS ? limit * Math.max(1, bin) / RISE_BINS : limit, (int) bin / BLOCK_BINS);
    }

    /** Like {@link #isBelow}, for a block of {@link #BLOCK_BINS} bins and without the rise towards DC. */
    public boolean isBelowInBlock(double limit, int block) {
        int from = from(block);
        int to = to(block);
        double bound = limit * bandwidthBins * PERCENTILE_OF_MEAN;
        int lower = 0;
        int needed = (to - from) / 5 + 1;
        // A third of the bins usually settles it for a true peak.
        for (int k = from; k < to && lower < needed; k += COUNTED_AT_ONCE) {
            lower += countBelow(bound, k, Math.min(to, k + COUNTED_AT_ONCE));
        }
        return lower >= needed || (alternative != null && alternative.isBelowInBlock(limit, block));
    }

    /**
     * Tells whether the noise on each side of a bin, taken alone, is less than about 4.5 times a limit. Beside a lossy
     * codec's cut-off, or a band that it left empty, the quiet side would otherwise set the floor for the loud one.
     */
    public boolean isLowOnBothSides(double limit, double bin) {
        int at = (int) bin;
        double bound = limit * bandwidthBins * PERCENTILE_OF_MEAN * SIDE_ALLOWANCE;
        return at < SIDE_BINS
                || at + SIDE_BINS >= power.length
                || (countBelow(bound, at - SIDE_BINS, at) > SIDE_BINS / 4
                        && countBelow(bound, at + 1, at + 1 + SIDE_BINS) > SIDE_BINS / 4)
                || (alternative != null && alternative.isLowOnBothSides(limit, bin));
    }

    /** Returns the noise power of each block. */
    public double[] profile() {
        double[] blocks = new double[(power.length - 1) / BLOCK_BINS + 1];
        KthSelector selector = new KthSelector();
        for (int block = 0; block < blocks.length; block++) {
            blocks[block] = level(block, selector);
        }
        return blocks;
    }

    private double level(int block, KthSelector selector) {
        double[] values = Arrays.copyOfRange(power, from(block), to(block));
        double level = selector.select(values, null, values.length / 5) / (bandwidthBins * PERCENTILE_OF_MEAN);
        return alternative == null ? level : Math.min(level, alternative.level(block, selector));
    }

    private int from(int block) {
        return Math.max(0, to(block) - 2 * HALF_SPAN_BINS);
    }

    /** The span narrows near DC, to stay roughly centred on a sloping floor. */
    private int to(int block) {
        int centre = block * BLOCK_BINS + BLOCK_BINS / 2;
        return Math.min(power.length, centre + Math.min(HALF_SPAN_BINS, centre + BLOCK_BINS));
    }

    /** Counts the powers below a limit in bins [from, to), without branches, as {@link LocalMaxima} explains. */
    private int countBelow(double limit, int from, int to) {
        long bound = Double.doubleToRawLongBits(limit);
        long count = 0;
        for (int k = from; k < to; k++) {
            count += (Double.doubleToRawLongBits(power[k]) - bound) >>> 63;
        }
        return (int) count;
    }
}
