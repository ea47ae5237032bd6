package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Polynomials;
import java.util.Arrays;
import java.util.List;

/**
 * The model of one partial: Re exp(logAmplitude(τ) + i·phase(τ)), with two polynomials in the time τ, which runs from
 * −1 to 1 over the frame. A steady tone has orders 0 and 1. An exponential decay raises the first order by one, and a
 * linear glide the second. Anything higher is called modulated. Immutable.
 */
final class PolynomialSinusoid {
    /** The main lobes of tones that are closer than this overlap. */
    static final double MAIN_LOBE_BINS = 4;

    /** The frequency range is taken over |τ| up to this value; the window hides the rest. */
    private static final double VISIBLE_TIME = 0.75;

    private static final int VISIBLE_STEPS = 4;

    /** A recurrence is started afresh after this many samples, so that its rounding errors stay below 10⁻¹². */
    private static final int RECURRENCE_SAMPLES = 64;

    final double[] logAmplitude;
    final double[] phase;

    private final double bin;
    private final double lowestBin;
    private final double highestBin;

    /** Takes the coefficients from the constant up, without copying them. */
    PolynomialSinusoid(double[] logAmplitude, double[] phase) {
        this.logAmplitude = logAmplitude;
        this.phase = phase;
        this.bin = phase[1] / Math.PI;
        double lowest = phase[1];
        double highest = phase[1];
        // A glide has its extremes at the ends.
        int stride = phase.length > 3 ? 1 : 2 * VISIBLE_STEPS;
        for (int i = -VISIBLE_STEPS; i <= VISIBLE_STEPS && phase.length > 2; i += stride) {
            double slope = Polynomials.derivative(phase, 1, VISIBLE_TIME * i / VISIBLE_STEPS);
            lowest = Math.min(lowest, slope);
            highest = Math.max(highest, slope);
        }
        this.lowestBin = lowest / Math.PI;
        this.highestBin = highest / Math.PI;
    }

    static PolynomialSinusoid steady(double bin, double amplitude, double phaseRad) {
        return new PolynomialSinusoid(new double[] {Math.log(amplitude)}, new double[] {phaseRad, Math.PI * bin});
    }

    /** Returns a copy whose polynomials are truncated or padded with zeros to these orders. */
    PolynomialSinusoid withOrders(int levelOrder, int phaseOrder) {
        return new PolynomialSinusoid(
                Arrays.copyOf(logAmplitude, levelOrder + 1), Arrays.copyOf(phase, phaseOrder + 1));
    }

    PolynomialSinusoid withOrdersOf(PolynomialSinusoid other) {
        return withOrders(other.logAmplitude.length - 1, other.phase.length - 1);
    }

    /** Returns a copy multiplied by a complex number. */
    PolynomialSinusoid times(double real, double imaginary) {
        double[] productLogAmplitude = logAmplitude.clone();
        double[] productPhase = phase.clone();
        productLogAmplitude[0] += Math.log(real * real + imaginary * imaginary) / 2;
        productPhase[0] += Math.atan2(imaginary, real);
        return new PolynomialSinusoid(productLogAmplitude, productPhase);
    }

    int parameterCount() {
        return logAmplitude.length + phase.length;
    }

    /** Returns the total number of parameters of some sinusoids. */
    static int parameterCount(List<PolynomialSinusoid> sinusoids) {
        int parameters = 0;
        for (int i = 0; i < sinusoids.size(); i++) {
            parameters += sinusoids.get(i).parameterCount();
        }
        return parameters;
    }

    boolean isSteady() {
        return parameterCount() == 3;
    }

    /** Tells whether it changes by more than a decay and a glide, as under vibrato or tremolo. */
    boolean isModulated() {
        return logAmplitude.length > 2 || phase.length > 3;
    }

    double bin() {
        return bin;
    }

    double binAt(double time) {
        return Polynomials.derivative(phase, 1, time) / Math.PI;
    }

    double amplitudeAt(double time) {
        return Math.exp(Polynomials.value(logAmplitude, time));
    }

    /** Returns its lowest instantaneous frequency in bins. */
    double lowestBin() {
        return lowestBin;
    }

    /** Returns its highest instantaneous frequency in bins. */
    double highestBin() {
        return highestBin;
    }

    /**
     * Returns its complex values at a grid's times as (real, imaginary) pairs, shifted down in frequency by
     * {@code centreBin}.
     */
    double[] sample(SubbandGrid grid, int centreBin) {
        double slope = phase[1] - Math.PI * centreBin;
        double[] samples = new double[2 * grid.size];
        if (isModulated()) {
            sampleDirectly(grid.times, slope, samples);
        } else {
            for (int from = 0; from < grid.size; from += RECURRENCE_SAMPLES) {
                sampleByRecurrence(grid, slope, from, Math.min(grid.size, from + RECURRENCE_SAMPLES), samples);
            }
        }
        return samples;
    }

    private void sampleDirectly(double[] times, double slope, double[] into) {
        double size = Math.exp(logAmplitude[0]);
        for (int m = 0; m < times.length; m++) {
            double time = times[m];
            double higherTerms = 0;
            for (int j = phase.length - 1; j > 1; j--) {
                higherTerms = (higherTerms + phase[j]) * time;
            }
            Phasor.put(
                    logAmplitude.length > 1 ? amplitudeAt(time) : size,
                    phase[0] + (slope + higherTerms) * time,
                    into,
                    2 * m);
        }
    }

    /** Each sample is the previous one times a ratio, and a glide turns that ratio by a constant angle. */
    private void sampleByRecurrence(SubbandGrid grid, double slope, int from, int to, double[] into) {
        double time = grid.times[from];
        double step = 2.0 / grid.size;
        double glide = phase.length > 2 ? phase[2] : 0;
        double[] start = new double[6];
        Phasor.put(amplitudeAt(time), phase[0] + (slope + glide * time) * time, start, 0);
        Phasor.put(
                logAmplitude.length > 1 ? Math.exp(logAmplitude[1] * step) : 1,
                (slope + glide * (2 * time + step)) * step,
                start,
                2);
        Phasor.put(1, 2 * glide * step * step, start, 4);
        double real = start[0];
        double imaginary = start[1];
        double ratioReal = start[2];
        double ratioImaginary = start[3];
        double turnReal = start[4];
        double turnImaginary = start[5];
        for (int m = from; m < to; m++) {
            into[2 * m] = real;
            into[2 * m + 1] = imaginary;
            double next = real * ratioReal - imaginary * ratioImaginary;
            imaginary = real * ratioImaginary + imaginary * ratioReal;
            real = next;
            next = ratioReal * turnReal - ratioImaginary * turnImaginary;
            ratioImaginary = ratioReal * turnImaginary + ratioImaginary * turnReal;
            ratioReal = next;
        }
    }
}
