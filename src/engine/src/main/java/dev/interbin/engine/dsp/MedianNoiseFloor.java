package dev.interbin.engine.dsp;

import java.util.Arrays;

/** Estimates the mean noise power in a set of bins from their median, which a few tones among them hardly move. */
public final class MedianNoiseFloor {
    /** Noise exceeds this multiple of its median in one bin of 4000, so a higher bin is taken for a tone. */
    private static final double TONE_OVER_MEDIAN = 12;

    private MedianNoiseFloor() {}

    /**
     * Returns median / ln 2, which is the mean of exponentially distributed powers, as in a single periodogram. Reorders
     * the array.
     */
    public static double scaledMedian(double[] powers) {
        return select(powers, powers.length / 2) / Math.log(2);
    }

    /**
     * Returns the power of a given rank, from 0, by quickselect. The partition has no branch, since the processor could
     * not predict one in noise: powers are not negative, so they compare as their bits do.
     */
    private static double select(double[] powers, int rank) {
        int from = 0;
        int to = powers.length;
        while (true) {
            double pivot = powers[rank];
            long bound = Double.doubleToRawLongBits(pivot);
            powers[rank] = powers[to - 1];
            int below = partition(powers, from, to - 1, bound);
            powers[to - 1] = powers[below];
            powers[below] = pivot;
            if (rank < below) {
                to = below;
            } else {
                // Many equal powers, as in digital silence, are passed over at once.
                from = below > from ? below + 1 : partition(powers, from + 1, to, bound + 1);
                if (rank < from) {
                    return pivot;
                }
            }
        }
    }

    /** Moves the powers whose bits are below a bound to the front of [from, to), and returns where they end. */
    private static int partition(double[] powers, int from, int to, long bound) {
        int end = from;
        for (int i = from; i < to; i++) {
            double power = powers[i];
            powers[i] = powers[end];
            powers[end] = power;
            end += (int) ((Double.doubleToRawLongBits(power) - bound) >>> 63);
        }
        return end;
    }

    /**
     * Returns the mean of the powers up to 12 times the median. Unlike {@link #scaledMedian} it also holds for averaged
     * spectra, whose powers are not exponentially distributed. Sorts the array.
     */
    public static double censoredMean(double[] powers) {
        Arrays.sort(powers);
        double limit = TONE_OVER_MEDIAN * powers[powers.length / 2];
        return Arrays.stream(powers).filter(power -> power <= limit).average().orElse(0);
    }
}
