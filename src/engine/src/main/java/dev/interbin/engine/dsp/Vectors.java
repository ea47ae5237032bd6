package dev.interbin.engine.dsp;

/** Dot products and other small operations on arrays. */
public final class Vectors {
    private Vectors() {}

    /**
     * Returns Σ value·weight over all the values; {@code weights} may be longer. It keeps four partial sums, which is
     * faster than {@link #dot} and rounds differently.
     */
    public static double unrolledDot(double[] values, double[] weights) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int n = 0;
        for (; n + 3 < values.length; n += 4) {
            first += values[n] * weights[n];
            second += values[n + 1] * weights[n + 1];
            third += values[n + 2] * weights[n + 2];
            fourth += values[n + 3] * weights[n + 3];
        }
        for (; n < values.length; n++) {
            first += values[n] * weights[n];
        }
        return first + second + third + fourth;
    }

    /** Returns Σ one·other over the first {@code count} elements. */
    public static double dot(double[] one, double[] other, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Returns Σ weight·first·second. */
    public static double weightedDot(double[] first, double[] second, double[] weights) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += weights[i] * first[i] * second[i];
        }
        return sum;
    }

    /** Returns |z|² of element {@code index} of an array of (real, imaginary) pairs. */
    public static double squaredMagnitude(double[] pairs, int index) {
        return pairs[2 * index] * pairs[2 * index] + pairs[2 * index + 1] * pairs[2 * index + 1];
    }

    /** Returns the product of two arrays, element by element. {@code weights} may be longer. */
    public static double[] times(double[] values, double[] weights) {
        double[] product = new double[values.length];
        for (int n = 0; n < product.length; n++) {
            product[n] = values[n] * weights[n];
        }
        return product;
    }

    /** Returns one·other* for two arrays of (real, imaginary) pairs. Of two spectra, that is their cross-spectrum. */
    public static double[] timesConjugate(double[] one, double[] other) {
        double[] product = new double[one.length];
        for (int i = 0; i < product.length; i += 2) {
            product[i] = one[i] * other[i] + one[i + 1] * other[i + 1];
            product[i + 1] = one[i + 1] * other[i] - one[i] * other[i + 1];
        }
        return product;
    }
}
