package dev.interbin.engine.dsp;

import java.util.stream.IntStream;

/**
 * Interpolates a spectrum between its bins with a Gaussian-windowed sinc kernel. The frame must fill at most half of
 * the transform; the Gaussian then shortens the kernel without changing the result.
 */
public final class SincInterpolation {
    private static final int HALF_WIDTH = 32;
    private static final double DECAY = Math.PI / (4 * HALF_WIDTH);
    private static final double[] GAUSSIAN = IntStream.rangeClosed(-HALF_WIDTH, HALF_WIDTH)
            .mapToDouble(j -> (j % 2 == 0 ? 1 : -1) * Math.exp(-DECAY * j * j))
            .toArray();

    private SincInterpolation() {}

    /** Returns (real, imaginary) at a fractional bin of a real transform of the given length. */
    public static double[] at(double[] bins, int length, double position) {
        int nearest = (int) Math.rint(position);
        double offset = position == nearest ? 1e-15 : position - nearest;
        double step = Math.exp(2 * DECAY * offset);
        double common = Math.sin(Math.PI * offset) / Math.PI * Math.exp(-DECAY * offset * (offset + 2 * HALF_WIDTH));
        double[] sum = new double[2];
        for (int j = -HALF_WIDTH; j <= HALF_WIDTH; j++) {
            double weight = common * GAUSSIAN[j + HALF_WIDTH] / (offset - j);
            int bin = WindowedFft.fold(nearest + j, length);
            sum[0] += weight * bins[2 * bin];
            sum[1] += (bin == nearest + j ? weight : weight * WindowedFft.imaginarySign(nearest + j, length))
                    * bins[2 * bin + 1];
            common *= step;
        }
        return sum;
    }
}
