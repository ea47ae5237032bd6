package dev.interbin.engine.fit;

import java.util.Arrays;

/**
 * How a band of Hann bins is looked at: which of them pass, and how much each moment counts. The inner half of the
 * bins passes whole and the rest fades out, so that a neighbour at the border does not ring through the frame.
 */
final class SubbandWeighting {
    /** Dividing by the window stops where it is this small, since nothing but error is left there. */
    private static final double TAPERED_REGULARISER = 0.1;

    /** A band of M bins blurs the frame's ends over about 1/M, where the window has a height of this over M². */
    private static final double FLAT_REGULARISER = 30;

    final SubbandGrid grid;
    final double[] passband;

    /** What a squared error under the window is multiplied by. */
    final double[] weights;

    /** The mean square of the band's values at each time, for noise of power 1 in each unwindowed bin. */
    final double[] noise;

    /** The weighted sum of those: about the number of bins that count. */
    final double effectiveBins;

    /**
     * With {@code flat}, the window is all but undone, which is maximum likelihood in white noise. Otherwise the
     * samples count as much as the window is high, which keeps neighbours out at 1.5 times the deviation.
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
    }

    private double passbandAt(int offset) {
        double beyond = Math.max(0, Math.min(1, 4.0 * Math.abs(offset) / grid.size - 1));
        return (1 + Math.cos(Math.PI * beyond)) / 2;
    }
}
