package dev.interbin.analysis.scope;

import dev.interbin.analysis.timeline.Extremes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The samples of a frame, and the band-limited curve through them. */
public final class InterpolatedWaveform {
    /**
     * The sinc kernel's half-width in samples. With a Blackman window the error is within 0.001 up to 0.4 of the rate.
     */
    private static final int HALF_WIDTH = 16;

    private static final int KERNEL_OVERSAMPLING = 256;
    private static final double[] KERNEL = IntStream.rangeClosed(0, HALF_WIDTH * KERNEL_OVERSAMPLING + 1)
            .mapToDouble(i -> Math.PI * i / KERNEL_OVERSAMPLING)
            .map(x -> (x == 0 ? 1 : Math.sin(x) / x)
                    * (0.42 + 0.5 * Math.cos(x / HALF_WIDTH) + 0.08 * Math.cos(2 * x / HALF_WIDTH)))
            .toArray();

    private final double[] samples;

    /** Takes ownership of the array, without copying it. */
    public InterpolatedWaveform(double[] samples) {
        this.samples = samples;
    }

    public int length() {
        return samples.length;
    }

    public double sample(int n) {
        return samples[n];
    }

    /** Returns the interpolated value at a position in samples. The frame is extended by odd reflection at its ends. */
    public double at(double position) {
        int below = (int) Math.floor(position);
        double sum = 0;
        for (int n = below - HALF_WIDTH + 1; n <= below + HALF_WIDTH; n++) {
            double place = Math.abs(position - n) * KERNEL_OVERSAMPLING;
            int i = (int) place;
            sum += (KERNEL[i] + (place - i) * (KERNEL[i + 1] - KERNEL[i])) * extended(n);
        }
        return sum;
    }

    private double extended(int n) {
        int last = samples.length - 1;
        int edge = Math.max(0, Math.min(last, n));
        return edge == n ? samples[n] : 2 * samples[edge] - samples[Math.max(0, Math.min(last, 2 * edge - n))];
    }

    /** Returns the extremes of the samples from {@code from} to {@code to}, both included. */
    public Extremes between(int from, int to) {
        return Extremes.of(samples, from, to + 1);
    }

    public double peak() {
        return between(0, samples.length - 1).peak();
    }

    /** Returns the sum of the squares from {@code from} to {@code to}, both included. */
    double energy(int from, int to) {
        return Arrays.stream(samples, from, to + 1).map(x -> x * x).sum();
    }
}
