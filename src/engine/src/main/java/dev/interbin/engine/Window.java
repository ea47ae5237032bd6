package dev.interbin.engine;

import dev.interbin.engine.dsp.Windows;
import java.util.function.DoubleUnaryOperator;

/** The tapers that a frame can be multiplied by. All are periodic: sample N would equal sample 0. */
public enum Window {
    /** No taper: the narrowest peak and the most leakage (first side lobe at −13 dB). */
    RECTANGULAR("rectangular", "Rectangular", cosineSum(1)),
    /** Side lobes from −31 dB, falling by 18 dB an octave. */
    HANN("hann", "Hann", cosineSum(0.5, 0.5)),
    /** Side lobes from −43 dB, falling slowly. */
    HAMMING("hamming", "Hamming", cosineSum(0.54, 0.46)),
    /** Side lobes from −58 dB, falling by 18 dB an octave. */
    BLACKMAN("blackman", "Blackman", cosineSum(0.42, 0.5, 0.08)),
    /** Four terms, side lobes at −92 dB. */
    BLACKMAN_HARRIS("blackman-harris", "Blackman-Harris", cosineSum(0.35875, 0.48829, 0.14128, 0.01168)),
    /** σ = N/10. Its peak is a parabola in dB, so QIFFT has next to no bias. */
    GAUSSIAN("gaussian", "Gaussian", x -> Math.exp(-50 * (x - 0.5) * (x - 0.5))),
    /** β = 14, side lobes from −106 dB. */
    KAISER("kaiser", "Kaiser", x -> Windows.kaiser(14, x)),
    /** Reads a level to 0.01 dB anywhere between bins; too flat to read a frequency from. */
    FLAT_TOP("flat-top", "Flat top", cosineSum(0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368));

    private final String id;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // the shapes are pure functions
    private final DoubleUnaryOperator shape;

    Window(String id, String label, DoubleUnaryOperator shape) {
        this.id = id;
        this.label = label;
        this.shape = shape;
    }

    /** Returns the name used on the command line and in stored settings. */
    public String id() {
        return id;
    }

    /** Returns the name to show to people. */
    public String label() {
        return label;
    }

    /** Returns the window's samples. A window of one sample is 1. */
    public double[] coefficients(int length) {
        double[] weights = new double[length];
        for (int n = 0; n < length; n++) {
            weights[n] = length == 1 ? 1 : shape.applyAsDouble((double) n / length);
        }
        return weights;
    }

    private static DoubleUnaryOperator cosineSum(double... terms) {
        return x -> {
            double sum = terms[0];
            for (int k = 1; k < terms.length; k++) {
                sum += (k % 2 == 0 ? terms[k] : -terms[k]) * Math.cos(2 * Math.PI * k * x);
            }
            return sum;
        };
    }
}
