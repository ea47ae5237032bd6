package dev.interbin.engine.dsp;

/** Evaluates polynomials by Horner's rule, and finds their roots. Coefficients are listed from the constant term up. */
public final class Polynomials {
    private static final int MAX_ROOT_STEPS = 40;

    private Polynomials() {}

    public static double value(double[] polynomial, double x) {
        double sum = 0;
        for (int j = polynomial.length - 1; j >= 0; j--) {
            sum = sum * x + polynomial[j];
        }
        return sum;
    }

    /** Returns the first derivative at {@code x} if {@code order} is 1, and the second if it is 2. */
    public static double derivative(double[] polynomial, int order, double x) {
        double sum = 0;
        for (int j = polynomial.length - 1; j >= order; j--) {
            sum = sum * x + polynomial[j] * (order == 1 ? j : j * (j - 1));
        }
        return sum;
    }

    /**
     * Returns the roots of a monic complex polynomial, by the Durand-Kerner iteration. The coefficients, without the
     * leading 1, and the roots are (real, imaginary) pairs. It converges fastest for roots near the unit circle.
     */
    public static double[] complexRoots(double[] polynomial) {
        double[] roots = new double[polynomial.length];
        for (int i = 0; i < roots.length; i += 2) {
            Phasor.put(1, 4.0 * i / roots.length - 1.6, roots, i);
        }
        double moved = 1;
        for (int step = 0; step < MAX_ROOT_STEPS && moved > 1e-6; step++) {
            moved = 0;
            for (int i = 0; i < roots.length; i += 2) {
                moved += improveRoot(polynomial, roots, i);
            }
        }
        return roots;
    }

    /** Moves a root by the polynomial's value over the product of its distances to the others, and returns how far. */
    private static double improveRoot(double[] polynomial, double[] roots, int at) {
        double real = roots[at];
        double imaginary = roots[at + 1];
        double valueReal = 1;
        double valueImaginary = 0;
        double productReal = 1;
        double productImaginary = 0;
        for (int j = roots.length - 2; j >= 0; j -= 2) {
            double next = valueReal * real - valueImaginary * imaginary + polynomial[j];
            valueImaginary = valueReal * imaginary + valueImaginary * real + polynomial[j + 1];
            valueReal = next;
            if (j != at) {
                next = productReal * (real - roots[j]) - productImaginary * (imaginary - roots[j + 1]);
                productImaginary = productReal * (imaginary - roots[j + 1]) + productImaginary * (real - roots[j]);
                productReal = next;
            }
        }
        double scale = 1 / (productReal * productReal + productImaginary * productImaginary);
        roots[at] -= (valueReal * productReal + valueImaginary * productImaginary) * scale;
        roots[at + 1] -= (valueImaginary * productReal - valueReal * productImaginary) * scale;
        return Math.abs(roots[at] - real) + Math.abs(roots[at + 1] - imaginary);
    }
}
