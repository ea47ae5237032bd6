package dev.interbin.engine.fit;

import java.util.Arrays;

/**
 * The one model of a partial: Re exp(level(τ) + i·phase(τ)), with two polynomials in the time τ, which runs from −1 to
 * 1 over the frame. A steady tone has orders 0 and 1, a decay adds one to the first and a glide one to the second, and
 * anything higher wavers. Immutable.
 */
final class Path {
    /** The main lobes of tones that are closer than this overlap. */
    static final double LOBE_BINS = 4;

    /** The frequencies that it passes through count this far from the centre; the window hides the rest. */
    private static final double SEEN = 0.75;

    private static final int SEEN_STEPS = 4;

    final double[] level;
    final double[] phase;

    /** Takes the coefficients over, from the constant up. */
    Path(double[] level, double[] phase) {
        this.level = level;
        this.phase = phase;
    }

    static Path steady(double bin, double amplitude, double phaseRad) {
        return new Path(new double[] {Math.log(amplitude)}, new double[] {phaseRad, Math.PI * bin});
    }

    /** Returns it with terms dropped, or with further ones that are zero. */
    Path withOrders(int levelOrder, int phaseOrder) {
        return new Path(Arrays.copyOf(level, levelOrder + 1), Arrays.copyOf(phase, phaseOrder + 1));
    }

    Path withOrdersOf(Path other) {
        return withOrders(other.level.length - 1, other.phase.length - 1);
    }

    /** Returns it times a complex number. */
    Path times(double real, double imaginary) {
        Path product = withOrdersOf(this);
        product.level[0] += Math.log(real * real + imaginary * imaginary) / 2;
        product.phase[0] += Math.atan2(imaginary, real);
        return product;
    }

    int terms() {
        return level.length + phase.length;
    }

    boolean isSteady() {
        return terms() == 3;
    }

    /** Tells whether it does more than decay and glide. */
    boolean wavers() {
        return level.length > 2 || phase.length > 3;
    }

    double bin() {
        return phase[1] / Math.PI;
    }

    double binAt(double time) {
        return derivative(phase, 1, time) / Math.PI;
    }

    double amplitudeAt(double time) {
        return Math.exp(value(level, time));
    }

    /** Returns the lowest frequency that it passes through, or with a sign of 1 the highest. */
    double furthestBin(int sign) {
        double furthest = sign * bin();
        for (int i = -SEEN_STEPS; i <= SEEN_STEPS && phase.length > 2; i++) {
            furthest = Math.max(furthest, sign * binAt(SEEN * i / SEEN_STEPS));
        }
        return sign * furthest;
    }

    /** Writes its complex values at some times, shifted down by so many bins, as pairs. */
    void sample(double[] times, int carrierBin, double[] into) {
        double slope = phase[1] - Math.PI * carrierBin;
        double size = Math.exp(level[0]);
        for (int m = 0; m < times.length; m++) {
            double time = times[m];
            double bend = 0;
            for (int j = phase.length - 1; j > 1; j--) {
                bend = (bend + phase[j]) * time;
            }
            Phasor.put(level.length > 1 ? amplitudeAt(time) : size, phase[0] + (slope + bend) * time, into, 2 * m);
        }
    }

    static double value(double[] polynomial, double time) {
        double sum = 0;
        for (int j = polynomial.length - 1; j >= 0; j--) {
            sum = sum * time + polynomial[j];
        }
        return sum;
    }

    /** Returns a polynomial's first or second derivative. */
    static double derivative(double[] polynomial, int order, double time) {
        double sum = 0;
        for (int j = polynomial.length - 1; j >= order; j--) {
            sum = sum * time + polynomial[j] * (order == 1 ? j : j * (j - 1));
        }
        return sum;
    }
}
