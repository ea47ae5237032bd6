package dev.interbin.engine.fit;

import org.apache.commons.math3.complex.Complex;

/** An unsteady partial: a carrier times a complex polynomial in time, of the lowest degree that the noise justifies. */
final class Envelope {
    private static final int LEAST_DEGREE = 2;

    /** A further degree has to explain this many times the noise power. */
    private static final double PRICE_PER_DEGREE = 8;

    private static final double MOST_RIPPLE = 1;
    private static final double ROUNDING = 1e-14;

    /** Beyond this τ a Hann window is 14 dB down. */
    private static final double HEARD = 0.7;

    private final int centre;
    private final int reach;
    private final double carrier;
    private final double[] real = new double[EnvelopeBasis.DERIVATIVES_AT + 4];
    private final double[] imaginary = new double[real.length];
    private final double explained;
    private final double[][] basis;
    private final double[] re;
    private final double[] im;
    private int degree;

    /** Fits the bins within {@code reach} of a frequency, all of which must exist. */
    Envelope(Residual residual, double bin, int reach, double noise) {
        this.centre = (int) Math.round(bin);
        this.reach = reach;
        int step = (int) Math.round((bin - centre) * EnvelopeBasis.STEPS_PER_BIN);
        this.carrier = centre + (double) step / EnvelopeBasis.STEPS_PER_BIN;
        this.basis = EnvelopeBasis.of(step, reach);
        this.re = new double[basis.length];
        this.im = new double[basis.length];
        double energy = residual.energy(centre - reach, centre + reach);
        double[] left = new double[basis.length];
        for (int m = 0; m < basis.length; m++) {
            for (int j = -reach; j <= reach; j++) {
                re[m] += basis[m][EnvelopeBasis.TAIL + j] * residual.real[centre + j];
                im[m] += basis[m][EnvelopeBasis.TAIL + j] * residual.imaginary[centre + j];
            }
            left[m] = (m == 0 ? energy : left[m - 1]) - re[m] * re[m] - im[m] * im[m];
        }
        double roughness = left[basis.length - 1] / (2 * reach + 1 - basis.length);
        double price = PRICE_PER_DEGREE * Math.max(Math.max(noise, roughness), ROUNDING * energy);
        degree = LEAST_DEGREE;
        for (int m = LEAST_DEGREE + 1; m < basis.length; m++) {
            degree = left[m] + price * m < left[degree] + price * degree ? m : degree;
        }
        for (int m = 0; m <= degree; m++) {
            LeastSquares.addTo(real, basis[m], re[m]);
            LeastSquares.addTo(imaginary, basis[m], im[m]);
        }
        this.explained = 1 - left[degree] / energy;
    }

    /**
     * Lowers the degree until the level no longer ripples. Another tone a few bins off, taken into the polynomial, bends
     * the level by as much as it pulls the frequency; a note's own decay and glide leave the level's logarithm straight.
     */
    void dropRipple() {
        // Only even degrees bend the level, so each takes the odd one below it along.
        for (int full = degree;
                degree > LEAST_DEGREE
                        && ((degree < full && degree % 2 == 1) || !(Math.abs(bend().getReal()) < MOST_RIPPLE));
                degree--) {
            LeastSquares.addTo(real, basis[degree], -re[degree]);
            LeastSquares.addTo(imaginary, basis[degree], -im[degree]);
        }
    }

    int reach() {
        return reach;
    }

    double carrier() {
        return carrier;
    }

    /** Returns the share of its bins' energy that it accounts for. */
    double explained() {
        return explained;
    }

    void addTo(Residual residual, double factor) {
        for (int i = 0; i < EnvelopeBasis.DERIVATIVES_AT; i++) {
            residual.addMirrored(centre + i - EnvelopeBasis.TAIL, factor * real[i], factor * imaginary[i]);
        }
    }

    /** Returns the polynomial's value, or one of its first three derivatives by τ, at the frame's midpoint. */
    Complex derivative(int order) {
        int at = EnvelopeBasis.DERIVATIVES_AT + order;
        return order % 2 == 0 ? new Complex(real[at], imaginary[at]) : new Complex(imaginary[at], -real[at]);
    }

    /** Returns the logarithm's slope: growth in nepers, and turn in radians, per unit of τ. */
    Complex slope() {
        return derivative(1).divide(derivative(0));
    }

    /** Returns the logarithm's second derivative, whose imaginary part is the glide. */
    Complex bend() {
        return derivative(2).divide(derivative(0)).subtract(slope().multiply(slope()));
    }

    /** Returns how many bins the instantaneous frequency covers in the part of the frame that the window lets through. */
    double sweepBins() {
        Complex slope = slope();
        Complex third = derivative(3)
                .divide(derivative(0))
                .subtract(slope.multiply(bend().multiply(3).add(slope.multiply(slope))));
        return (2 * HEARD * Math.abs(bend().getImaginary()) + HEARD * HEARD / 2 * Math.abs(third.getImaginary()))
                / Math.PI;
    }

    /** Returns the instantaneous frequency at the frame's midpoint. */
    double bin() {
        return carrier + slope().getImaginary() / Math.PI;
    }

    /** Returns the frequencies of two steady tones that would have these derivatives (Prony's method), or none. */
    double[] asPair() {
        Complex p0 = derivative(0);
        Complex p1 = derivative(1);
        Complex p2 = derivative(2);
        Complex p3 = derivative(3);
        Complex determinant = p1.multiply(p1).subtract(p0.multiply(p2));
        Complex mean =
                p1.multiply(p2).subtract(p0.multiply(p3)).divide(determinant).divide(2);
        Complex product = p2.multiply(p2).subtract(p1.multiply(p3)).divide(determinant);
        Complex half = mean.multiply(mean).subtract(product).sqrt();
        double apart = Math.abs(half.getImaginary()) / Math.PI;
        double middle = carrier + mean.getImaginary() / Math.PI;
        boolean steady = Math.abs(mean.getReal()) + Math.abs(half.getReal()) < Math.PI * apart;
        return steady && Math.abs(middle - carrier) + apart < reach
                ? new double[] {middle - apart, middle + apart}
                : new double[0];
    }
}
