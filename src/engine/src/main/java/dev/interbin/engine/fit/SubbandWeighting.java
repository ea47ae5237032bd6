package dev.interbin.engine.fit;

import dev.interbin.engine.dsp.Vectors;
import java.util.Arrays;

/**
 * The weights of a {@link Subband} in frequency and in time. The inner half of the bins passes unchanged and the rest
 * fades out, so that a neighbour at the subband's edge does not ring through the frame.
 */
final class SubbandWeighting {
    /** Added to the window before dividing by it, since only error is left where the window is this small. */
    private static final double TAPERED_REGULARISER = 0.1;

    /**
     * The same for flat weights, times M². A subband of M bins blurs the frame's ends over about 1/M, where the
     * window's height is this value over M².
     */
    private static final double FLAT_REGULARISER = 30;

    final SubbandGrid grid;
    final double[] passband;

    /** The least-squares weight of each windowed sample. */
    final double[] weights;

    /** The weights times the window, for correlating a sinusoid's samples with windowed ones. */
    final double[] correlationWeights;

    /** The weights times the window squared, for the product of two sinusoids. */
    final double[] productWeights;

    /** The squares of those, times the size, for the covariance under white noise. */
    final double[] covarianceWeights;

    /** The variance of each sample, for white noise of power 1 in each unwindowed bin. */
    final double[] noise;

    /** The weighted sum of those variances, which is the effective number of noise bins. */
    final double effectiveBins;

    /**
     * With {@code flat}, the weights nearly undo the window, which is maximum likelihood in white noise. Otherwise the
     * samples are Hann-weighted, which suppresses neighbours but gives 1.5 times the standard deviation.
     */
    SubbandWeighting(SubbandGrid grid, boolean flat) {
        this.grid = grid;
        this.passband = new double[grid.size];
        this.weights = new double[grid.size];
        this.noise = new double[grid.size];
        Arrays.setAll(passband, index -> passbandAt(grid.offset(index)));
        double own = 0;
        double next = 0;
        double nextButOne = 0;
        for (int offset = -grid.size / 2; offset < grid.size / 2; offset++) {
            own += passbandAt(offset) * passbandAt(offset);
            next += passbandAt(offset) * passbandAt(offset + 1);
            nextButOne += passbandAt(offset) * passbandAt(offset + 2);
        }
        double least = FLAT_REGULARISER / grid.size / grid.size;
        double sum = 0;
        for (int m = 0; m < grid.size; m++) {
            double window = grid.window[m];
            double angle = Math.PI * grid.times[m];
            weights[m] = 1 / (flat ? window * window + least * least : window + TAPERED_REGULARISER) / grid.size;
            // Hann bins of white noise have a power of 3/2, and covariances of 1 and 1/4 with their neighbours.
            noise[m] = 1.5 * own + 2 * next * Math.cos(angle) + 0.5 * nextButOne * Math.cos(2 * angle);
            sum += weights[m] * noise[m];
        }
        this.effectiveBins = sum;
        this.correlationWeights = Vectors.times(weights, grid.window);
        this.productWeights = Vectors.times(correlationWeights, grid.window);
        this.covarianceWeights = new double[grid.size];
        Arrays.setAll(covarianceWeights, m -> productWeights[m] * productWeights[m] * grid.size);
    }

    private double passbandAt(int offset) {
        double beyond = Math.max(0, Math.min(1, 4.0 * Math.abs(offset) / grid.size - 1));
        return (1 + Math.cos(Math.PI * beyond)) / 2;
    }
}
