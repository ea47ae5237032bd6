package dev.interbin.engine.transform;

/** The Kaiser window for any β. A larger β lowers the side lobes and widens the main lobe. */
public final class KaiserWindow {
    private KaiserWindow() {}

    /** Returns its value at a position from 0 to 1, where it is 1 in the middle. */
    public static double at(double beta, double position) {
        return besselI0(beta * 2 * Math.sqrt(position * (1 - position))) / besselI0(beta);
    }

    /** The power series; Commons Math has no modified Bessel function. */
    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
