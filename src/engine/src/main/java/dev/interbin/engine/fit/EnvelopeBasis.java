package dev.interbin.engine.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Hann spectra of a carrier times polynomials of rising degree in τ, which runs from −1 to 1 over the frame. They
 * are made orthonormal over the bins that are fitted, so that each degree's weight is one dot product.
 */
final class EnvelopeBasis {
    /** Carriers lie on a grid of this many steps per bin; the polynomial takes up the rest. */
    static final int STEPS_PER_BIN = 8;

    static final int MOST_REACH = 12;

    /** How far on each side a fitted envelope is subtracted. */
    static final int TAIL = 32;

    /** After its bins, each function carries its polynomial's value and first three derivatives at τ = 0. */
    static final int DERIVATIVES_AT = 2 * TAIL + 1;

    private static final int MODEL_LENGTH = 192;
    private static final int MOST_DEGREE = MOST_REACH + 2;
    private static final Map<Integer, double[][]> SPECTRA = new ConcurrentHashMap<>();
    private static final Map<Integer, double[][]> BASES = new ConcurrentHashMap<>();

    private EnvelopeBasis() {}

    /** Returns the functions for a carrier {@code step} grid steps from a bin, fitted {@code reach} bins each way. */
    static double[][] of(int step, int reach) {
        return BASES.computeIfAbsent(
                step * (MOST_REACH + 1) + reach,
                key -> orthonormal(SPECTRA.computeIfAbsent(step, EnvelopeBasis::spectra), reach));
    }

    /** Chebyshev polynomials. An odd one's spectrum is imaginary; the factor i is left to its weight. */
    private static double[][] spectra(int step) {
        double[][] functions = new double[MOST_DEGREE + 1][DERIVATIVES_AT + 4];
        double[] polynomial = new double[MOST_DEGREE + 1];
        for (int n = 0; n < MODEL_LENGTH / 2; n++) {
            double tau = (2.0 * n + 1) / MODEL_LENGTH;
            double weight = 2 * (1 + Math.cos(Math.PI * tau)) / MODEL_LENGTH;
            Arrays.setAll(polynomial, m -> weight * Math.cos(m * Math.acos(tau)));
            for (int i = 0; i < DERIVATIVES_AT; i++) {
                double angle = Math.PI * tau * ((double) step / STEPS_PER_BIN - (i - TAIL));
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                for (int m = 0; m <= MOST_DEGREE; m++) {
                    functions[m][i] += polynomial[m] * (m % 2 == 0 ? cos : sin);
                }
            }
        }
        for (int m = 0; m <= MOST_DEGREE; m++) {
            double sign = m % 4 < 2 ? 1 : -1;
            functions[m][DERIVATIVES_AT + m % 2] = m % 2 == 0 ? sign : sign * m;
            functions[m][DERIVATIVES_AT + m % 2 + 2] = -sign * m * (m % 2 == 0 ? m : m * m - 1);
        }
        return functions;
    }

    private static double[][] orthonormal(double[][] spectra, int reach) {
        double[][] basis = new double[Math.min(2 * reach - 2, reach + 2) + 1][];
        for (int m = 0; m < basis.length; m++) {
            double[] function = spectra[m].clone();
            for (int pass = 0; pass < 2 * m; pass++) {
                LeastSquares.addTo(function, basis[pass % m], -overlap(function, basis[pass % m], reach));
            }
            basis[m] = new double[function.length];
            LeastSquares.addTo(basis[m], function, 1 / Math.sqrt(overlap(function, function, reach)));
        }
        return basis;
    }

    private static double overlap(double[] a, double[] b, int reach) {
        double sum = 0;
        for (int i = TAIL - reach; i <= TAIL + reach; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
