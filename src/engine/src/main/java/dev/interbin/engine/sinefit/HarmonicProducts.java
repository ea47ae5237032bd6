package dev.interbin.engine.sinefit;

import dev.interbin.engine.dsp.Fft;
import dev.interbin.engine.dsp.Ffts;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The harmonics of one tone, from the second up. Their sum is a periodic function of the tone's phase, which is
 * tabulated with its Taylor coefficients, so a thousand harmonics take no longer than two. This is the non-uniform FFT
 * of Anderson and Dahleh (1996).
 */
final class HarmonicProducts implements DistortionProducts {
    /** With 16 or more table entries in the highest harmonic's period, ten Taylor terms are exact to 10⁻¹³. */
    private static final int ENTRIES_PER_PERIOD = 16;

    private static final int TAYLOR_TERMS = 10;

    private final DriftingTone tone;
    private final int highest;
    private final int tableSize;
    private final Fft fft;
    private final double[] amplitudes;

    HarmonicProducts(DriftingTone tone, int highest) {
        this.tone = tone;
        this.highest = highest;
        this.tableSize = Integer.highestOneBit(2 * ENTRIES_PER_PERIOD * highest - 1);
        this.fft = Ffts.of(tableSize);
        this.amplitudes = new double[2 * (highest - 1)];
    }

    @Override
    public List<ProductOrder> orders() {
        return IntStream.rangeClosed(2, highest)
                .mapToObj(k -> new ProductOrder(k, 0))
                .toList();
    }

    @Override
    public double[] amplitudes() {
        return amplitudes;
    }

    @Override
    public void subtractFrom(double[] residual) {
        double[] table = new double[tableSize * TAYLOR_TERMS];
        double[] derivatives = amplitudes.clone();
        for (int p = 0; p < TAYLOR_TERMS; p++) {
            double[] bins = fft.newBuffer();
            System.arraycopy(derivatives, 0, bins, 4, derivatives.length);
            fft.inverse(bins);
            for (int index = 0; index < tableSize; index++) {
                table[index * TAYLOR_TERMS + p] = bins[index] * tableSize / 2;
            }
            differentiate(derivatives, 1.0 / (p + 1));
        }
        double[] phases = tone.phases();
        double[] gains = tone.gains();
        for (int n = 0; n < residual.length; n++) {
            double position = phases[n] * (tableSize / (2 * Math.PI));
            double nearest = Math.rint(position);
            int row = ((int) (long) nearest & (tableSize - 1)) * TAYLOR_TERMS;
            double value = 0;
            for (int p = TAYLOR_TERMS - 1; p >= 0; p--) {
                value = value * (position - nearest) + table[row + p];
            }
            residual[n] -= gains[n] * value;
        }
    }

    @Override
    public double[] correlate(double[] weighted) {
        double[] moments = new double[tableSize * TAYLOR_TERMS];
        double[] phases = tone.phases();
        for (int n = 0; n < weighted.length; n++) {
            double position = phases[n] * (tableSize / (2 * Math.PI));
            double nearest = Math.rint(position);
            int row = ((int) (long) nearest & (tableSize - 1)) * TAYLOR_TERMS;
            double value = weighted[n];
            for (int p = 0; p < TAYLOR_TERMS; p++) {
                moments[row + p] += value;
                value *= position - nearest;
            }
        }
        double[] sums = new double[amplitudes.length];
        for (int p = TAYLOR_TERMS - 1; p >= 0; p--) {
            double[] bins = fft.newBuffer();
            for (int index = 0; index < tableSize; index++) {
                bins[index] = moments[index * TAYLOR_TERMS + p];
            }
            fft.forward(bins);
            differentiate(sums, -1.0 / (p + 1));
            for (int i = 0; i < sums.length; i++) {
                sums[i] += bins[4 + i];
            }
        }
        return sums;
    }

    /**
     * Differentiates with respect to the table position, and scales by a factor: harmonic h is multiplied by
     * i·factor·2πh / tableSize.
     */
    private void differentiate(double[] pairs, double factor) {
        for (int i = 0; i < pairs.length; i += 2) {
            double scale = factor * (i + 4) * Math.PI / tableSize;
            double re = pairs[i];
            pairs[i] = -scale * pairs[i + 1];
            pairs[i + 1] = scale * re;
        }
    }
}
