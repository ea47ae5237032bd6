package dev.interbin.engine.dsp;

/** A second-order IIR section, in transposed direct form II. For one thread. */
public final class Biquad {
    private final double b0;
    private final double b1;
    private final double b2;
    private final double a1;
    private final double a2;
    private double first;
    private double second;

    /**
     * Converts (n₂s² + n₁s + n₀) / (s² + s/Q + 1) by the bilinear transform, where s is relative to a corner frequency
     * that stays in place.
     */
    public Biquad(double n2, double n1, double n0, double q, double cornerHz, double rateHz) {
        double k = Math.tan(Math.PI * cornerHz / rateHz);
        double a0 = 1 + k / q + k * k;
        b0 = (n2 + n1 * k + n0 * k * k) / a0;
        b1 = 2 * (n0 * k * k - n2) / a0;
        b2 = (n2 - n1 * k + n0 * k * k) / a0;
        a1 = 2 * (k * k - 1) / a0;
        a2 = (1 - k / q + k * k) / a0;
    }

    public double next(double input) {
        double output = b0 * input + first;
        first = b1 * input - a1 * output + second;
        second = b2 * input - a2 * output;
        return output;
    }

    /** Returns the squared gain at a frequency in radians per sample. */
    public double powerGain(double omega) {
        return power(b0, b1, b2, omega) / power(1, a1, a2, omega);
    }

    private static double power(double c0, double c1, double c2, double omega) {
        return Math.pow((c0 + c2) * Math.cos(omega) + c1, 2) + Math.pow((c0 - c2) * Math.sin(omega), 2);
    }
}
