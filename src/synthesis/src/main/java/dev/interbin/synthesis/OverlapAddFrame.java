package dev.interbin.synthesis;

import java.util.List;

/**
 * One frame's sinusoids. Under its trapezoid, neighbouring grains cross-fade so that their weights add up to 1.
 *
 * @param seconds the time that the phases refer to
 * @param tones the sinusoids
 * @param riseSeconds how long before that time it begins
 * @param fallSeconds how long after it it ends
 * @param fadesIn whether it rises from silence, or sets in at once because no grain comes before
 * @param fadesOut the same for its end
 */
record OverlapAddFrame(
        double seconds, List<Tone> tones, double riseSeconds, double fallSeconds, boolean fadesIn, boolean fadesOut) {
    /** Adds its part of the samples from {@code first} on. */
    void addTo(double[] into, long first, int count, double rateHz) {
        long from = Math.max(first, (long) Math.ceil((seconds - riseSeconds) * rateHz - 1e-3));
        int length =
                (int) Math.max(0, Math.min(first + count, (long) Math.ceil((seconds + fallSeconds) * rateHz)) - from);
        double[] sum = new double[length];
        for (Tone tone : tones) {
            Oscillator.add(tone, from / rateHz - seconds, rateHz, sum, length);
        }
        for (int n = 0; n < length; n++) {
            double time = (from + n) / rateHz - seconds;
            double weight = time < 0 ? (fadesIn ? 1 + time / riseSeconds : 1) : (fadesOut ? 1 - time / fallSeconds : 1);
            into[(int) (from - first) + n] += Math.max(0, weight) * sum[n];
        }
    }
}
