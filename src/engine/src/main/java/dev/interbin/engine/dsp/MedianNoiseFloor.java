package dev.interbin.engine.dsp;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Estimates the mean noise power in a set of bins from their median, which a few tones among them hardly move. */
public final class MedianNoiseFloor {
    /** Noise exceeds this multiple of its median in one bin of 4000, so a higher bin is taken for a tone. */
    private static final double TONE_OVER_MEDIAN = 12;

    private static final KthSelector SELECTOR = new KthSelector();

    private MedianNoiseFloor() {}

    /**
     * Returns median / ln 2, which is the mean of exponentially distributed powers, as in a single periodogram. Reorders
     * the array.
     */
    public static double scaledMedian(double[] powers) {
        return SELECTOR.select(powers, null, powers.length / 2) / Math.log(2);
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
