package dev.interbin.engine.meter;

import dev.interbin.engine.dsp.LocalMaxima;
import dev.interbin.engine.dsp.MedianNoiseFloor;
import dev.interbin.engine.dsp.ParabolaVertex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Power per hertz at evenly spaced frequencies from DC to Nyquist, where a full-scale sine has a power of 1. Each value
 * holds for half a step to either side. Immutable.
 */
final class PowerSpectralDensity {
    /** The noise under a tone is judged from this many unpadded bins on each side. */
    private static final int FLOOR_BINS = 48;

    private final double[] values;
    private final double stepHz;
    private final double nyquistHz;

    PowerSpectralDensity(double[] values, double stepHz, double nyquistHz) {
        this.values = values;
        this.stepHz = stepHz;
        this.nyquistHz = nyquistHz;
    }

    double stepHz() {
        return stepHz;
    }

    double nyquistHz() {
        return nyquistHz;
    }

    int size() {
        return values.length;
    }

    double at(int bin) {
        return values[bin];
    }

    double[] values() {
        return values.clone();
    }

    /**
     * Returns a copy that has the values of {@code other}, which must be the same size, at the frequencies that a test
     * accepts.
     */
    PowerSpectralDensity patched(PowerSpectralDensity other, DoublePredicate acceptsHz) {
        double[] patched = new double[values.length];
        Arrays.setAll(patched, k -> acceptsHz.test(k * stepHz) ? other.values[k] : values[k]);
        return new PowerSpectralDensity(patched, stepHz, nyquistHz);
    }

    /** Returns (1 − share)·this + share·other, for a spectrum of the same size. */
    PowerSpectralDensity mixed(PowerSpectralDensity other, double share) {
        double[] mean = new double[values.length];
        Arrays.setAll(mean, k -> values[k] + share * (other.values[k] - values[k]));
        return new PowerSpectralDensity(mean, stepHz, nyquistHz);
    }

    /** Returns the spectrum times the square of the bin number, a tilt of +6 dB per octave. */
    PowerSpectralDensity tilted() {
        return new PowerSpectralDensity(
                IntStream.range(0, values.length)
                        .mapToDouble(k -> values[k] * k * k)
                        .toArray(),
                stepHz,
                nyquistHz);
    }

    double power(FrequencyBand band, Weighting weighting) {
        double top = Math.min(band.highHz(), nyquistHz);
        double sum = 0;
        int first = nearest(band.lowHz());
        int last = nearest(top);
        for (int k = first; k <= last; k++) {
            double inside = k > first && k < last
                    ? stepHz
                    : Math.max(0, Math.min(top, (k + 0.5) * stepHz) - Math.max(band.lowHz(), (k - 0.5) * stepHz));
            sum += values[k] * inside * (weighting == Weighting.Z ? 1 : weighting.powerGain(k * stepHz));
        }
        return sum;
    }

    /**
     * Returns the mean noise density around a frequency, leaving out tones. It reads bins that lie {@code binHz} apart.
     */
    double noiseFloor(double hz, double binHz) {
        int stride = (int) Math.max(1, Math.round(binHz / stepHz));
        int centre = nearest(hz);
        double[] near = IntStream.rangeClosed(-FLOOR_BINS, FLOOR_BINS)
                .map(i -> centre + i * stride)
                .filter(k -> k >= 0 && k < values.length)
                .mapToDouble(k -> values[k])
                .toArray();
        return MedianNoiseFloor.censoredMean(near);
    }

    /** Returns the largest value within a distance of a frequency. */
    double maximum(double hz, double reachHz) {
        return Arrays.stream(values, nearest(hz - reachHz), nearest(hz + reachHz) + 1)
                .max()
                .orElse(0);
    }

    /** Returns the highest of the local maxima that a test accepts. */
    Optional<LocalMaximum> highest(DoublePredicate acceptsHz) {
        int top = 0;
        for (int k = 1; k < values.length - 1; k++) {
            if (values[k] > (top == 0 ? 0 : values[top]) && LocalMaxima.isAt(values, k) && acceptsHz.test(k * stepHz)) {
                top = k;
            }
        }
        return top == 0 ? Optional.empty() : Optional.of(interpolated(top));
    }

    /** Returns the local maxima above a density, highest first. */
    Stream<LocalMaximum> maximaAbove(double density) {
        return IntStream.range(1, values.length - 1)
                .filter(k -> values[k] > density && LocalMaxima.isAt(values, k))
                .mapToObj(this::interpolated)
                .sorted(Comparator.comparingDouble(LocalMaximum::density).reversed());
    }

    /** Places a local maximum between the bins, by a parabola through their logarithms. */
    private LocalMaximum interpolated(int top) {
        ParabolaVertex vertex = ParabolaVertex.of(values[top - 1], values[top], values[top + 1], 0.1);
        return new LocalMaximum((top + vertex.offset()) * stepHz, values[top] * vertex.powerGain());
    }

    int nearest(double hz) {
        return (int) Math.max(0, Math.min(values.length - 1, Math.round(hz / stepHz)));
    }

    /** A local maximum. */
    record LocalMaximum(double hz, double density) {}
}
