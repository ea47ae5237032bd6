package dev.interbin.engine.dsp;

import java.util.Arrays;

/**
 * The symmetric windows that the estimators use internally. The periodic ones that a user can choose are in
 * {@link dev.interbin.engine.Window}.
 */
public final class Windows {
    /** At this β the Kaiser window's side lobes are below −220 dB. */
    private static final double BETA = 28;

    /** Half the width of that window's main lobe, in bins: √(1 + (β/π)²). */
    public static final double LOW_LEAKAGE_LOBE_BINS = 9;

    private Windows() {}

    public static double[] rectangular(int length) {
        double[] weights = new double[length];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Returns a Hann window with a peak of 1, whose zeros lie half a sample outside its ends. */
    public static double[] hann(int length) {
        double[] weights = new double[length];
        Arrays.setAll(weights, n -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (n + 0.5) / length));
        return weights;
    }

    /** Returns a Kaiser window that leaks less than the rounding noise of 24-bit and floating-point samples. */
    public static double[] lowLeakageKaiser(int length) {
        double[] weights = new double[length];
        Arrays.setAll(weights, n -> kaiser(BETA, (n + 0.5) / length));
        return weights;
    }

    /** Returns a fade from 0 to 1: the running sum of {@link #lowLeakageKaiser}, which has the same low leakage. */
    private static double[] fadeIn(int length) {
        double[] kernel = lowLeakageKaiser(length + 1);
        double total = Arrays.stream(kernel).sum();
        double[] rise = new double[length];
        double sum = 0;
        for (int n = 0; n < length; n++) {
            sum += kernel[n];
            rise[n] = sum / total;
        }
        return rise;
    }

    /**
     * Returns the Kaiser-Bessel-derived window. Its squares add up to 1 where blocks overlap by half, so every sample's
     * power counts alike; and it leaks so little that strong sound outside a band stays outside.
     */
    public static double[] kaiserBesselDerived(int length) {
        double[] rise = fadeIn(length / 2);
        double[] weights = rectangular(length);
        for (int n = 0; n < rise.length; n++) {
            weights[n] = Math.sqrt(rise[n]);
            weights[length - 1 - n] = weights[n];
        }
        return weights;
    }

    /**
     * Returns a copy of a window with its first half ({@code head}), its second half ({@code tail}) or both set to 1,
     * except for a fade of {@code fadeLength} samples at the very end.
     */
    public static double[] flattened(double[] taper, boolean head, boolean tail, int fadeLength) {
        double[] rise = fadeIn(fadeLength);
        double[] weights = taper.clone();
        for (int n = 0; n < taper.length / 2; n++) {
            double weight = n < fadeLength ? rise[n] : 1;
            weights[n] = head ? weight : taper[n];
            weights[taper.length - 1 - n] = tail ? weight : taper[taper.length - 1 - n];
        }
        return weights;
    }

    /** Returns the mean under Hann weights, into which a tone hardly leaks. It is exact for a constant signal. */
    public static double hannWeightedMean(double[] samples) {
        double[] weights = hann(samples.length);
        double sum = 0;
        for (int n = 0; n < samples.length; n++) {
            sum += weights[n] * (samples[n] - samples[0]);
        }
        return samples[0] + sum / Arrays.stream(weights).sum();
    }

    /** Returns a Hann window with a sum of 1, whose zeros lie one sample outside its ends. */
    public static double[] unitSumHann(int length) {
        double[] weights = new double[length];
        Arrays.setAll(weights, i -> (1 - Math.cos(2 * Math.PI * (i + 1) / (length + 1))) / (length + 1));
        return weights;
    }

    /**
     * Returns the Kaiser window's value at a position from 0 to 1; it is 1 in the middle. A larger β lowers the side
     * lobes and widens the main lobe.
     */
    public static double kaiser(double beta, double position) {
        return besselI0(beta * 2 * Math.sqrt(position * (1 - position))) / besselI0(beta);
    }

    /** I₀ by its power series; Commons Math has no modified Bessel function. */
    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** Returns the power spectrum of some samples under a window, scaled so that white noise has its variance in each bin. */
    public static double[] periodogram(Fft fft, double[] samples, int offset, double[] window) {
        double[] buffer = fft.newBuffer();
        double scale = 1 / Math.sqrt(Vectors.dot(window, window, window.length));
        for (int n = 0; n < window.length; n++) {
            buffer[n] = scale * window[n] * samples[offset + n];
        }
        fft.transform(buffer);
        double[] powers = new double[fft.length() / 2 + 1];
        fft.powers(powers);
        return powers;
    }

    /** Fades the first {@code in} and the last {@code out} samples with halves of a Hann window, in place, and returns them. */
    public static double[] fade(double[] samples, int in, int out) {
        for (int n = 0; n < Math.min(in, samples.length); n++) {
            samples[n] *= 0.5 - 0.5 * Math.cos(Math.PI * (n + 0.5) / in);
        }
        for (int n = 0; n < Math.min(out, samples.length); n++) {
            samples[samples.length - 1 - n] *= 0.5 - 0.5 * Math.cos(Math.PI * (n + 0.5) / out);
        }
        return samples;
    }
}
