package dev.interbin.engine.dsp;

/** Evaluates polynomials by Horner's rule. Coefficients are listed from the constant term up. */
public final class Polynomials {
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
}
