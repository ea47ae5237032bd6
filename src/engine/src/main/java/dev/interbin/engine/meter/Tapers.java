package dev.interbin.engine.meter;

import dev.interbin.engine.Window;
import java.util.Arrays;

/** The weights that a measurement gives to the samples of a block. All are symmetric about its middle. */
final class Tapers {
    private Tapers() {}

    static double[] flat(int length) {
        double[] weights = new double[length];
        Arrays.fill(weights, 1);
        return weights;
    }

    static double[] hann(int length) {
        double[] weights = new double[length];
        Arrays.setAll(weights, n -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (n + 0.5) / length));
        return weights;
    }

    /**
     * Returns the Kaiser-Bessel-derived window. Its squares add up to 1 where blocks overlap by half, so every sample's
     * power counts alike; and it leaks so little that strong sound outside a band stays outside.
     */
    static double[] overlapping(int length) {
        int half = length / 2;
        double[] kernel = Window.KAISER.coefficients(half + 2);
        double total = Arrays.stream(kernel, 1, half + 2).sum();
        double[] weights = flat(length);
        double sum = 0;
        for (int n = 0; n < half; n++) {
            sum += kernel[n + 1];
            weights[n] = Math.sqrt(sum / total);
            weights[length - 1 - n] = weights[n];
        }
        return weights;
    }

    /** Returns the mean under Hann weights, into which a tone hardly leaks. That of a constant is exact. */
    static double mean(double[] samples) {
        double[] weights = hann(samples.length);
        double sum = 0;
        for (int n = 0; n < samples.length; n++) {
            sum += weights[n] * (samples[n] - samples[0]);
        }
        return samples[0] + sum / Arrays.stream(weights).sum();
    }
}
