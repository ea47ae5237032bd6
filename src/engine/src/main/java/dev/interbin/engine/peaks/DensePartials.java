package dev.interbin.engine.peaks;

import java.util.Arrays;
import java.util.Optional;

/**
 * Looks for the noise under partials whose main lobes touch, where no bin shows it. A steady tone is put at every
 * maximum of a stretch of the Hann spectrum and taken out. Of noise that leaves a fixed share; of true partials, far
 * less.
 */
final class DensePartials {
    private static final int SPAN_BINS = 32;
    private static final int MARGIN_BINS = 6;
    private static final int LOBE_BINS = 4;
    private static final int SWEEPS = 5;

    /** A tone at every maximum leaves no less than this share of noise, in all but one span of thousands. */
    private static final double LEAST_LEFT_OF_NOISE = 0.02;

    /** The search goes up from DC, and ends after so many spans in a row without such partials. */
    private static final int MOST_MISSES = 2;

    private final int size;
    private final double[] bins = new double[2 * (SPAN_BINS + 2 * MARGIN_BINS)];
    private final double[][] tones = new double[SPAN_BINS + 2 * MARGIN_BINS][3];
    private final double[] before = new double[SPAN_BINS];
    private final double[] after = new double[SPAN_BINS];
    private double[] cleared = {};
    private int width;

    DensePartials(int frameLength) {
        size = frameLength / 2 + 1;
    }

    /** Returns the powers of a spectrum with its dense partials replaced by the noise under them, if it has any. */
    Optional<double[]> clear(HannBins spectrum, double[] power, int stride) {
        boolean found = false;
        for (int from = 0, misses = 0; from + SPAN_BINS <= size && misses < MOST_MISSES; from += SPAN_BINS) {
            boolean dense = isDense(spectrum, from);
            misses = dense ? 0 : misses + 1;
            if (dense && !found) {
                cleared = cleared.length == size ? cleared : new double[size];
                Arrays.setAll(cleared, k -> power[k * stride]);
                found = true;
            }
            for (int i = 0; i < SPAN_BINS && dense; i++) {
                cleared[from + i] = Math.min(cleared[from + i], after[i]);
            }
        }
        return found ? Optional.of(cleared) : Optional.empty();
    }

    private boolean isDense(HannBins spectrum, int from) {
        int first = Math.max(0, from - MARGIN_BINS);
        width = Math.min(size, from + SPAN_BINS + MARGIN_BINS) - first;
        spectrum.copy(first, first + width, bins);
        int count = 0;
        for (int i = 1; i < width - 1; i++) {
            if (power(i) > power(i - 1) && power(i) >= power(i + 1)) {
                tones[count][0] = i;
                tones[count][1] = 0;
                tones[count++][2] = 0;
            }
        }
        Arrays.setAll(before, i -> power(from - first + i));
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            for (int i = 0; i < count; i++) {
                refit(tones[i]);
            }
            // True partials are most of the way out after two sweeps, so the rest are spared.
            if (sweep == 2 && doublingsLeft(from - first) > 1) {
                return false;
            }
        }
        return doublingsLeft(from - first) < 0;
    }

    /** Returns the mean log₂ of the supposed noise over the power before; so the strongest few do not decide alone. */
    private double doublingsLeft(int start) {
        double sum = 0;
        for (int i = 0; i < SPAN_BINS; i++) {
            after[i] = power(start + i) / LEAST_LEFT_OF_NOISE;
            sum += Math.getExponent(after[i]) - Math.getExponent(before[i]);
        }
        return sum / SPAN_BINS;
    }

    private double power(int i) {
        return bins[2 * i] * bins[2 * i] + bins[2 * i + 1] * bins[2 * i + 1];
    }

    /** Three Hann magnitudes a, b, c put a tone 2(c − a)/(a + 2b + c) above the middle one. */
    private void refit(double[] tone) {
        add(tone, 1);
        int k = (int) Math.max(1, Math.min(width - 2, Math.round(tone[0])));
        double below = Math.sqrt(power(k - 1));
        double above = Math.sqrt(power(k + 1));
        double sum = below + 2 * Math.sqrt(power(k)) + above;
        double offset = sum > 0 ? Math.max(-0.9, Math.min(0.9, 2 * (above - below) / sum)) : 0;
        // Exactly on a bin the lobe's formula is 0/0.
        tone[0] = k + (Math.abs(offset) < 1e-7 ? 1e-7 : offset);
        double sine = Math.sin(Math.PI * (tone[0] - k)) / Math.PI;
        double real = 0;
        double imaginary = 0;
        double norm = 0;
        for (int i = k - 1; i <= k + 1; i++) {
            double lobe = lobe(i == k ? sine : -sine, tone[0] - i);
            real += lobe * bins[2 * i];
            imaginary += lobe * bins[2 * i + 1];
            norm += lobe * lobe;
        }
        tone[1] = real / norm;
        tone[2] = imaginary / norm;
        add(tone, -1);
    }

    private static double lobe(double sine, double distance) {
        return sine / (distance * (1 - distance * distance));
    }

    private void add(double[] tone, int sign) {
        if (tone[1] == 0 && tone[2] == 0) {
            return;
        }
        int first = Math.max(0, (int) tone[0] - LOBE_BINS + 1);
        double sine = sign * Math.sin(Math.PI * (tone[0] - first)) / Math.PI;
        for (int i = first; i <= Math.min(width - 1, (int) tone[0] + LOBE_BINS); i++, sine = -sine) {
            double lobe = lobe(sine, tone[0] - i);
            bins[2 * i] += lobe * tone[1];
            bins[2 * i + 1] += lobe * tone[2];
        }
    }
}
