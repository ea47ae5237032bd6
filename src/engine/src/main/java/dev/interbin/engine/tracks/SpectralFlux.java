package dev.interbin.engine.tracks;

import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.Arrays;

/**
 * Measures how much new sound begins at the centre of a frame: by how much the spectrum of its second half exceeds that
 * of its first. The first is widened by a maximum filter, so that a vibrato adds nothing (Böck and Widmer, 2013). For one
 * thread.
 */
final class SpectralFlux {
    /** The maximum filter reaches one bin and this share of the frequency, half a semitone, to each side. */
    private static final double REACH = 0.03;

    private final WindowedFft transform;
    private final int half;

    SpectralFlux(int frameLength) {
        this.half = frameLength / 2;
        this.transform = new WindowedFft(Window.HANN, half, 1);
    }

    /**
     * The new sound in one frame.
     *
     * @param amount the sum of the bins' rises in magnitude, which is largest where an onset is at the centre
     * @param share that sum over the sum of the second half's magnitudes
     */
    record Rise(double amount, double share) {
        static final Rise NONE = new Rise(0, 0);
    }

    Rise of(double[] samples, int start) {
        double[] before = magnitudes(samples, start);
        double[] after = magnitudes(samples, start + half);
        double rise = 0;
        double total = Double.MIN_NORMAL;
        for (int k = 0; k < after.length; k++) {
            int reach = 1 + (int) (REACH * k);
            double excess = after[k] - before[k];
            for (int near = Math.max(0, k - reach);
                    excess > 0 && near <= Math.min(before.length - 1, k + reach);
                    near++) {
                excess = Math.min(excess, after[k] - before[near]);
            }
            rise += Math.max(0, excess);
            total += after[k];
        }
        return new Rise(rise, rise / total);
    }

    private double[] magnitudes(double[] samples, int start) {
        transform.transform(samples, start);
        return Arrays.stream(transform.power()).map(Math::sqrt).toArray();
    }
}
