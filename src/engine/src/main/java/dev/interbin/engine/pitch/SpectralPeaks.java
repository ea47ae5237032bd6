package dev.interbin.engine.pitch;

/** The peaks of one spectrum that stand out of their surroundings, in rising order. Filled again for each frame. */
final class SpectralPeaks {
    /** Loudness grows about as this power of the amplitude (Stevens), so weak partials have more say than their power. */
    private static final double LOUDNESS_EXPONENT = 0.7;

    final double[] frequencyHz;

    /** The squared amplitude. */
    final double[] power;

    /** From 0 for a peak that noise often makes to 1 for one that it never does. */
    final double[] reliability;

    /** What a peak counts for in the choice of a pitch. */
    final double[] weight;

    int count;

    SpectralPeaks(int capacity) {
        frequencyHz = new double[capacity];
        power = new double[capacity];
        reliability = new double[capacity];
        weight = new double[capacity];
    }

    void add(double hz, double squaredAmplitude, double peakReliability) {
        frequencyHz[count] = hz;
        power[count] = squaredAmplitude;
        reliability[count] = peakReliability;
        weight[count] = peakReliability * Math.pow(squaredAmplitude, LOUDNESS_EXPONENT / 2);
        count++;
    }

    /** Returns the place of the weightiest tone below a weight, or −1. */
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
