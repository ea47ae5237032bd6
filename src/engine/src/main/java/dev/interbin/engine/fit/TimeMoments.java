package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Vectors;

/** Computes the weighted moments over a {@link SubbandGrid}'s times that the {@link NormalEquations} consist of. For one thread. */
final class TimeMoments {
    private final int size;
    private final double[] times;

    /** τ⁰, τ², τ⁴ and so on, at the first half of the times. */
    private final double[][] evenPowers;

    private final double[] products;

    TimeMoments(SubbandGrid grid) {
        size = grid.size;
        times = grid.times;
        products = new double[2 * size];
        // The error bar reads one phase order more than the highest.
        evenPowers = new double[PolynomialOrders.HIGHEST.phase() + 2][size / 2];
        for (int n = 0; n < evenPowers.length; n++) {
            for (int m = 0; m < size / 2; m++) {
                evenPowers[n][m] = Math.pow(times[m], 2 * n);
            }
        }
    }

    /**
     * Returns Σ weight·τⁿ·conj(one)·other for n from 0 to at least {@code count} − 1, as (real, imaginary) pairs. The
     * size must be even and the weights symmetric: times come in pairs ±τ, whose sum serves even n and whose difference
     * odd n.
     */
    double[] ofProduct(double[] one, double[] other, double[] weights, int count) {
        if (count == 1) {
            return innerProduct(one, other, weights);
        }
        double[] sums = new double[2 * count + 2];
        for (int m = 0; m < size / 2; m++) {
            int i = 2 * m;
            int j = 2 * (size - 1 - m);
            double earlyReal = one[i] * other[i] + one[i + 1] * other[i + 1];
            double earlyImaginary = one[i] * other[i + 1] - one[i + 1] * other[i];
            double lateReal = one[j] * other[j] + one[j + 1] * other[j + 1];
            double lateImaginary = one[j] * other[j + 1] - one[j + 1] * other[j];
            double odd = weights[m] * times[m];
            products[4 * m] = weights[m] * (earlyReal + lateReal);
            products[4 * m + 1] = weights[m] * (earlyImaginary + lateImaginary);
            products[4 * m + 2] = odd * (earlyReal - lateReal);
            products[4 * m + 3] = odd * (earlyImaginary - lateImaginary);
        }
        for (int n = 0; n < count; n += 2) {
            double[] powers = evenPowers[n / 2];
            double evenReal = 0;
            double evenImaginary = 0;
            double oddReal = 0;
            double oddImaginary = 0;
            for (int m = 0; m < powers.length; m++) {
                evenReal += powers[m] * products[4 * m];
                evenImaginary += powers[m] * products[4 * m + 1];
                oddReal += powers[m] * products[4 * m + 2];
                oddImaginary += powers[m] * products[4 * m + 3];
            }
            sums[2 * n] = evenReal;
            sums[2 * n + 1] = evenImaginary;
            sums[2 * n + 2] = oddReal;
            sums[2 * n + 3] = oddImaginary;
        }
        return sums;
    }

    /** Returns {@link #ofProduct} for some samples with themselves. That is real, and takes half the work. */
    double[] ofPower(double[] samples, double[] weights, int count) {
        double[] sums = new double[2 * count + 2];
        for (int m = 0; m < size / 2; m++) {
            double early = Vectors.squaredMagnitude(samples, m);
            double late = Vectors.squaredMagnitude(samples, size - 1 - m);
            products[2 * m] = weights[m] * (early + late);
            products[2 * m + 1] = weights[m] * times[m] * (early - late);
        }
        for (int n = 0; n < count; n += 2) {
            double[] powers = evenPowers[n / 2];
            double even = 0;
            double odd = 0;
            for (int m = 0; m < powers.length; m++) {
                even += powers[m] * products[2 * m];
                odd += powers[m] * products[2 * m + 1];
            }
            sums[2 * n] = even;
            sums[2 * n + 2] = odd;
        }
        return sums;
    }

    /** Returns the moment of order 0, Σ weight·conj(one)·other. */
    private double[] innerProduct(double[] one, double[] other, double[] weights) {
        double real = 0;
        double imaginary = 0;
        for (int m = 0; m < weights.length; m++) {
            int i = 2 * m;
            real += weights[m] * (one[i] * other[i] + one[i + 1] * other[i + 1]);
            imaginary += weights[m] * (one[i] * other[i + 1] - one[i + 1] * other[i]);
        }
        return new double[] {real, imaginary};
    }
}
