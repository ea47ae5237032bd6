package dev.interbin.engine.pitch;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The prominent peaks of one spectrum, by rising frequency. An instance is reused for each frame. */
public final class SpectralPeaks {
    /**
     * Loudness grows about as this power of the amplitude (Stevens), so weak partials get more weight than their power
     * would give them.
     */
    private static final double LOUDNESS_EXPONENT = 0.7;

    final double[] frequencyHz;

    /** The squared amplitude. */
    final double[] power;

    /** From 0 for a peak that noise often makes to 1 for one that it never does. */
    final double[] reliability;

    /** The peak's weight in the harmonic comb: reliability·amplitude^0.7. */
    final double[] weight;

    int count;

    SpectralPeaks(int capacity) {
        frequencyHz = new double[capacity];
        power = new double[capacity];
        reliability = new double[capacity];
        weight = new double[capacity];
    }

    /** Returns partials that are known to be real, given by rising frequency. */
    public static <T> SpectralPeaks of(List<T> rising, ToDoubleFunction<T> frequencyHz, ToDoubleFunction<T> amplitude) {
        SpectralPeaks peaks = new SpectralPeaks(rising.size());
        rising.forEach(
                each -> peaks.add(frequencyHz.applyAsDouble(each), Math.pow(amplitude.applyAsDouble(each), 2), 1));
        return peaks;
    }

    void add(double hz, double squaredAmplitude, double peakReliability) {
        frequencyHz[count] = hz;
        power[count] = squaredAmplitude;
        reliability[count] = peakReliability;
        weight[count] = peakReliability * Math.pow(squaredAmplitude, LOUDNESS_EXPONENT / 2);
        count++;
    }

    /** Returns the index of the heaviest peak whose weight is below {@code ceiling}, or −1. */
    int heaviestBelow(double ceiling) {
        int best = -1;
        for (int i = 0; i < count; i++) {
            if (weight[i] < ceiling && (best < 0 || weight[i] > weight[best])) {
                best = i;
            }
        }
        return best;
    }
}
