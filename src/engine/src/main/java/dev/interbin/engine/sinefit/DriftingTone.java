package dev.interbin.engine.sinefit;

import dev.interbin.engine.dsp.Cholesky;
import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Polynomials;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A test tone a(u)·cos θ(u) in a block, where a and θ are polynomials in the time u, which runs from −1 to 1. Their higher
 * terms let it drift slowly.
 */
public final class DriftingTone {
    private final double[] weights;
    private final double[] amplitude;
    private final double[] phase;
    private final double[] phases;
    private final double[] gains;
    private final double perSample;
    private @Nullable Cholesky normalMatrix;

    /** Starts from a steady tone with this number of cycles in the block. */
    DriftingTone(
            double[] samples, double dcOffset, double[] weights, double cycles, int amplitudeOrder, int phaseOrder) {
        this.weights = weights;
        this.perSample = 1.0 / weights.length;
        this.amplitude = new double[amplitudeOrder + 1];
        this.phase = new double[phaseOrder + 1];
        this.phases = new double[samples.length];
        this.gains = new double[samples.length];
        phase[1] = Math.PI * cycles;
        double[] phasor = new double[2];
        double re = 0;
        double im = 0;
        for (int n = 0; n < samples.length; n++) {
            Phasor.put(weights[n] * (samples[n] - dcOffset), phase[1] * time(n), phasor, 0);
            re += phasor[0];
            im -= phasor[1];
        }
        amplitude[0] = 2 * Math.hypot(re, im);
        phase[0] = Math.atan2(im, re);
    }

    private double time(int n) {
        return (2 * n + 1.0 - weights.length) * perSample;
    }

    /** Subtracts the tone from the samples, and stores its phase and relative amplitude at each. */
    void subtractFrom(double[] residual) {
        double[] phasor = new double[2];
        for (int n = 0; n < residual.length; n++) {
            double size = Polynomials.value(amplitude, time(n));
            phases[n] = Polynomials.value(phase, time(n));
            gains[n] = size / amplitude[0];
            Phasor.put(size, phases[n], phasor, 0);
            residual[n] -= phasor[0];
        }
    }

    /**
     * Takes a Gauss-Newton step, and returns the mean square of the residual that the step explains. A {@code coarse}
     * step changes only the level, phase, frequency and glide, which keeps a poor start from diverging. The fine steps
     * reuse one normal matrix, since by then it hardly changes.
     */
    double gaussNewtonStep(double[] residual, boolean coarse) {
        int amplitudes = coarse ? 1 : amplitude.length;
        int count = amplitudes + (coarse ? Math.min(3, phase.length) : phase.length);
        boolean renews = coarse || normalMatrix == null;
        double[][] matrix = new double[count][count];
        double[] right = new double[count];
        double[] gradient = new double[count];
        double[] phasor = new double[2];
        for (int n = 0; n < residual.length; n++) {
            Phasor.put(1, phases[n], phasor, 0);
            powers(phasor[0], time(n), gradient, 0, amplitudes);
            powers(-amplitude[0] * gains[n] * phasor[1], time(n), gradient, amplitudes, count);
            for (int i = 0; i < count; i++) {
                double weighted = weights[n] * gradient[i];
                right[i] += weighted * residual[n];
                for (int j = 0; renews && j <= i; j++) {
                    matrix[i][j] += weighted * gradient[j];
                }
            }
        }
        Cholesky solver = coarse || normalMatrix == null ? new Cholesky(matrix) : normalMatrix;
        normalMatrix = coarse ? null : solver;
        double[] step = solver.solve(right, count);
        for (int i = 0; i < count; i++) {
            if (i < amplitudes) {
                amplitude[i] += step[i];
            } else {
                phase[i - amplitudes] += step[i];
            }
        }
        return IntStream.range(0, count).mapToDouble(i -> step[i] * right[i]).sum();
    }

    private static void powers(double first, double u, double[] into, int from, int to) {
        double value = first;
        for (int i = from; i < to; i++) {
            into[i] = value;
            value *= u;
        }
    }

    double[] phases() {
        return phases;
    }

    /** Returns the amplitude at each sample, divided by that at the block's centre. */
    double[] gains() {
        return gains;
    }

    public int parameters() {
        return amplitude.length + phase.length;
    }

    /** Returns its value at a sample. */
    public double sample(int n) {
        return amplitude[0] * gains[n] * Math.cos(phases[n]);
    }

    /** Returns the weighted mean and spread of its frequency and amplitude. */
    public Statistics statistics() {
        double[] slope = new double[phase.length - 1];
        Arrays.setAll(slope, p -> (p + 1) * phase[p + 1] / Math.PI);
        double gain = mean(u -> Polynomials.value(amplitude, u));
        double power = mean(u -> Math.pow(Polynomials.value(amplitude, u), 2));
        double cycles = mean(u -> Polynomials.value(slope, u));
        return new Statistics(
                cycles,
                power,
                Math.sqrt(mean(u -> Math.pow(Polynomials.value(slope, u) / cycles - 1, 2))),
                Math.sqrt(mean(u -> Math.pow(Polynomials.value(amplitude, u) / gain - 1, 2))));
    }

    private double mean(DoubleUnaryOperator ofTime) {
        int stride = Math.max(1, weights.length / 256);
        double sum = 0;
        double total = 0;
        for (int n = stride / 2; n < weights.length; n += stride) {
            sum += weights[n] * ofTime.applyAsDouble(time(n));
            total += weights[n];
        }
        return sum / total;
    }

    /**
     * The statistics of a tone over one block.
     *
     * @param cycles its mean frequency, in cycles per block
     * @param power its mean squared amplitude
     * @param frequencySpread the standard deviation of its frequency, as a share of the mean
     * @param amplitudeSpread the same for its amplitude
     */
    public record Statistics(double cycles, double power, double frequencySpread, double amplitudeSpread) {}
}
