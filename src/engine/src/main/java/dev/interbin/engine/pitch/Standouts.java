package dev.interbin.engine.pitch;

/** The peaks of one spectrum that stand out of their surroundings, in rising order. Filled again for each frame. */
final class Standouts {
    /** Loudness grows about as this power of the amplitude (Stevens), so weak partials have more say than their power. */
    private static final double LOUDNESS_EXPONENT = 0.7;

    final double[] frequencyHz;

    /** The squared amplitude. */
    final double[] power;

    /** From 0 for a peak that noise often makes to 1 for one that it never does. */
    final double[] sureness;

    /** What a peak counts for in the choice of a pitch. */
    final double[] weight;

    int count;

    Standouts(int most) {
        frequencyHz = new double[most];
        power = new double[most];
        sureness = new double[most];
        weight = new double[most];
    }

    void add(double hz, double squaredAmplitude, double sure) {
        frequencyHz[count] = hz;
        power[count] = squaredAmplitude;
        sureness[count] = sure;
        weight[count] = sure * Math.pow(squaredAmplitude, LOUDNESS_EXPONENT / 2);
        count++;
    }

    /** Returns the place of the weightiest tone below a weight, or −1. */
    int weightiestBelow(double ceiling) {
        int best = -1;
        for (int i = 0; i < count; i++) {
            if (weight[i] < ceiling && (best < 0 || weight[i] > weight[best])) {
                best = i;
            }
        }
        return best;
    }
}
