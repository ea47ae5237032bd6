package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Phasor;
import dev.interbin.engine.dsp.Polynomials;
import java.util.Arrays;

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

    final double[] logAmplitude;
    final double[] phase;

    /** Takes the coefficients from the constant up, without copying them. */
    PolynomialSinusoid(double[] logAmplitude, double[] phase) {
        this.logAmplitude = logAmplitude;
        this.phase = phase;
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
        PolynomialSinusoid product = withOrdersOf(this);
        product.logAmplitude[0] += Math.log(real * real + imaginary * imaginary) / 2;
        product.phase[0] += Math.atan2(imaginary, real);
        return product;
    }

    int parameterCount() {
        return logAmplitude.length + phase.length;
    }

    boolean isSteady() {
        return parameterCount() == 3;
    }

    /** Tells whether it changes by more than a decay and a glide, as under vibrato or tremolo. */
    boolean isModulated() {
        return logAmplitude.length > 2 || phase.length > 3;
    }

    double bin() {
        return phase[1] / Math.PI;
    }

    double binAt(double time) {
        return Polynomials.derivative(phase, 1, time) / Math.PI;
    }

    double amplitudeAt(double time) {
        return Math.exp(Polynomials.value(logAmplitude, time));
    }

    /** Returns its lowest instantaneous frequency in bins if {@code sign} is −1, and its highest if that is 1. */
    double extremeBin(int sign) {
        double furthest = sign * bin();
        for (int i = -VISIBLE_STEPS; i <= VISIBLE_STEPS && phase.length > 2; i++) {
            furthest = Math.max(furthest, sign * binAt(VISIBLE_TIME * i / VISIBLE_STEPS));
        }
        return sign * furthest;
    }

    /**
     * Writes its complex values at some times as (real, imaginary) pairs, shifted down in frequency by
     * {@code centreBin}.
     */
    void sample(double[] times, int centreBin, double[] into) {
        double slope = phase[1] - Math.PI * centreBin;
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
}
