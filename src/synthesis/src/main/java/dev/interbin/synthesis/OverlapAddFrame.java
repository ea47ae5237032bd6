package dev.interbin.synthesis;

import java.util.List;

/**
 * One frame's sinusoids, for overlap-add. The triangular windows of neighbouring frames add up to 1.
 *
 * @param seconds the time that the phases refer to
 * @param tones the sinusoids
 * @param riseSeconds how long before that time the window begins
 * @param fallSeconds how long after that time the window ends
 * @param fadesIn whether the window ramps up; false for the first frame, which starts at full level
 * @param fadesOut whether the window ramps down; false for the last frame
 */
record OverlapAddFrame(
        double seconds, List<Tone> tones, double riseSeconds, double fallSeconds, boolean fadesIn, boolean fadesOut) {
    /** Adds this frame's contribution to the {@code count} samples that start at position {@code first}. */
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
