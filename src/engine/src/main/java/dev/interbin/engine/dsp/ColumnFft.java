package dev.interbin.engine.dsp;

/**
 * A complex matrix whose columns are all Fourier transformed at once, by butterflies between whole rows. The JIT
 * compiler turns a loop into vector instructions only if it is short, reads each element once, and uses one index for
 * all its arrays. So each row is an array of its own, and there is no radix 4.
 */
final class ColumnFft {
    final double[][] real;
    final double[][] imaginary;

    private final int width;
    private final int[] inputRows;
    private final double[] cosines;
    private final double[] sines;

    /** Creates a matrix of zeros. The height must be a power of two. */
    ColumnFft(int height, int width) {
        this.width = width;
        this.real = new double[height][width];
        this.imaginary = new double[height][width];
        this.inputRows = new int[height];
        this.cosines = new double[height];
        this.sines = new double[height];
        for (int k = 0; k < height; k++) {
            inputRows[k] = Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(height) + 1);
            cosines[k] = Math.cos(2 * Math.PI * k / height);
            sines[k] = -Math.sin(2 * Math.PI * k / height);
        }
    }

    /** Returns the row where the n-th input belongs. The outputs come in their natural order. */
    int rowOfInput(int n) {
        return inputRows[n];
    }

    void transform() {
        transform(0, real.length);
    }

    /** Recurses depth first, so that rows are combined while they are still in the cache. */
    private void transform(int first, int count) {
        int half = count / 2;
        if (half > 1) {
            transform(first, half);
            transform(first + half, half);
        }
        int step = real.length / count;
        for (int k = 0; k < half; k++) {
            butterfly(first + k, first + half + k, cosines[k * step], sines[k * step]);
        }
    }

    private void butterfly(int upper, int lower, double cos, double sin) {
        double[] upperReal = real[upper];
        double[] upperImaginary = imaginary[upper];
        double[] lowerReal = real[lower];
        double[] lowerImaginary = imaginary[lower];
        for (int j = 0; j < width; j++) {
            double a = upperReal[j];
            double b = upperImaginary[j];
            double c = lowerReal[j];
            double d = lowerImaginary[j];
            double twiddledReal = cos * c - sin * d;
            double twiddledImaginary = cos * d + sin * c;
            upperReal[j] = a + twiddledReal;
            upperImaginary[j] = b + twiddledImaginary;
            lowerReal[j] = a - twiddledReal;
            lowerImaginary[j] = b - twiddledImaginary;
        }
    }
}
