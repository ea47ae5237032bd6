package dev.interbin.engine.peaks;

import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;

/**
 * Uncovers the noise under partials whose main lobes touch, so that no bin shows the noise floor. In each span of the
 * Hann spectrum it fits a steady tone at every local maximum and subtracts it. In noise that leaves a known share of
 * the power. If far less is left, the maxima were true partials, and the remainder gives the noise.
 */
final class DensePartialRemover {
    private static final int SPAN_BINS = 32;
    private static final int MARGIN_BINS = 6;
    private static final int LOBE_BINS = 4;
    private static final int SWEEPS = 5;

    /** In pure noise, the subtraction leaves at least this share of the power in all but one span of thousands. */
    private static final double MIN_NOISE_RESIDUE = 0.02;

    /** The search goes up from DC, and ends after this many consecutive spans without dense partials. */
    private static final int MAX_MISSES = 2;

    private final int size;
    private final double[] bins = new double[2 * (SPAN_BINS + 2 * MARGIN_BINS)];
    private final Tone[] tones = new Tone[SPAN_BINS + 2 * MARGIN_BINS];
    private final double[] before = new double[SPAN_BINS];
    private final double[] after = new double[SPAN_BINS];
    private double[] cleared = {};
    private int width;

    /** A subtracted tone, with its main lobe over the bins from {@code first} on. */
    private static final class Tone {
        final double[] lobe = new double[2 * LOBE_BINS];
        double bin;
        double real;
        double imaginary;
        int first;

        /**
         * The Hann lobe at a distance of d bins is sin(πd)/(πd(1 − d²)). The factor |sin(πd)|/π is the same in every
         * bin, so it is folded into the amplitude.
         */
        void place(int nearest, double offset) {
            // Exactly on a bin the formula is 0/0.
            bin = nearest + (Math.abs(offset) < 1e-7 ? 1e-7 : offset);
            first = (int) bin - LOBE_BINS + 1;
            double sign = 1;
            for (int i = 0; i < lobe.length; i++, sign = -sign) {
                double distance = bin - (first + i);
                lobe[i] = sign / (distance * (1 - distance * distance));
            }
        }
    }

    DensePartialRemover(int frameLength) {
        size = frameLength / 2 + 1;
        Arrays.setAll(tones, i -> new Tone());
    }

    /**
     * Returns a power spectrum in which dense partials are replaced by the noise under them; {@code power} itself if
     * there are none.
     */
    double[] removeFrom(HannBins spectrum, double[] power) {
        boolean found = false;
        for (int from = 0, misses = 0; from + SPAN_BINS <= size && misses < MAX_MISSES; from += SPAN_BINS) {
            boolean dense = isDense(spectrum, from);
            misses = dense ? 0 : misses + 1;
            if (dense && !found) {
                cleared = cleared.length == size ? cleared : new double[size];
                System.arraycopy(power, 0, cleared, 0, size);
                found = true;
            }
            for (int i = 0; i < SPAN_BINS && dense; i++) {
                cleared[from + i] = Math.min(cleared[from + i], after[i]);
            }
        }
        return found ? cleared : power;
    }

    private boolean isDense(HannBins spectrum, int from) {
        int first = Math.max(0, from - MARGIN_BINS);
        width = Math.min(size, from + SPAN_BINS + MARGIN_BINS) - first;
        spectrum.copy(first, first + width, bins);
        int count = 0;
        for (int i = 1; i < width - 1; i++) {
            if (power(i) > power(i - 1) && power(i) >= power(i + 1)) {
                tones[count++].bin = i;
            }
        }
        Arrays.setAll(before, i -> power(from - first + i));
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            for (int i = 0; i < count; i++) {
                if (sweep > 1) {
                    add(tones[i], 1);
                }
                refit(tones[i]);
            }
            // Two sweeps remove most of a true partial, so a span with much left can be rejected early.
            if (sweep == 2 && meanLog2Ratio(from - first) > 1) {
                return false;
            }
        }
        return meanLog2Ratio(from - first) < 0;
    }

    /**
     * Returns the mean over the span of log₂(implied noise / original power). The logarithm keeps the few strongest
     * bins from deciding alone.
     */
    private double meanLog2Ratio(int start) {
        double sum = 0;
        for (int i = 0; i < SPAN_BINS; i++) {
            after[i] = power(start + i) / MIN_NOISE_RESIDUE;
            sum += Math.getExponent(after[i]) - Math.getExponent(before[i]);
        }
        return sum / SPAN_BINS;
    }

    private double power(int i) {
        return Vectors.squaredMagnitude(bins, i);
    }

    /**
     * Fits a tone and subtracts it. For Hann magnitudes a, b, c the tone lies 2(c − a)/(a + 2b + c) bins above the
     * middle one.
     */
    private void refit(Tone tone) {
        int k = (int) Math.max(1, Math.min(width - 2, Math.round(tone.bin)));
        double below = Math.sqrt(power(k - 1));
        double above = Math.sqrt(power(k + 1));
        double sum = below + 2 * Math.sqrt(power(k)) + above;
        tone.place(k, sum > 0 ? Math.max(-0.9, Math.min(0.9, 2 * (above - below) / sum)) : 0);
        double real = 0;
        double imaginary = 0;
        double norm = 0;
        for (int i = k - 1; i <= k + 1; i++) {
            double lobe = tone.lobe[i - tone.first];
            real += lobe * bins[2 * i];
            imaginary += lobe * bins[2 * i + 1];
            norm += lobe * lobe;
        }
        tone.real = real / norm;
        tone.imaginary = imaginary / norm;
        add(tone, -1);
    }

    private void add(Tone tone, int sign) {
        double real = sign * tone.real;
        double imaginary = sign * tone.imaginary;
        int end = Math.min(width, tone.first + tone.lobe.length);
        for (int i = Math.max(0, tone.first); i < end; i++) {
            bins[2 * i] += tone.lobe[i - tone.first] * real;
            bins[2 * i + 1] += tone.lobe[i - tone.first] * imaginary;
        }
    }
}
