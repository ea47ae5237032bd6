package dev.interbin.engine.dsp;

/**
 * The local noise floor as the mean level in dB on both sides of a bin, leaving out the bin's own main lobe (cell
 * averaging on a logarithmic scale). Running sums make the cost per bin constant. For one thread.
 */
public final class LogMeanNoiseFloor {
    /** The unit of {@link #roughLog}. */
    private static final double DB_PER_STEP = 10 * Math.log10(2) / (1 << 20);

    private final int size;
    private final int lobeBins;
    private final int sideBins;
    private final long minProminenceSteps;

    /** Element k is the sum of the logarithms of the powers below bin k. */
    private final long[] summedLogs;

    /**
     * Creates a floor for spectra of {@code size} bins.
     *
     * @param lobeBins the distance in bins at which the mean begins: half the main lobe's width
     * @param sideBins the distance in bins at which it ends
     * @param minProminenceDb the threshold of {@link #mayBeProminent}
     */
    public LogMeanNoiseFloor(int size, int lobeBins, int sideBins, double minProminenceDb) {
        this.size = size;
        this.lobeBins = lobeBins;
        this.sideBins = sideBins;
        this.minProminenceSteps = (long) (minProminenceDb / DB_PER_STEP);
        this.summedLogs = new long[size + 1];
    }

    /** Reads the next spectrum, whose powers must be positive. */
    public void load(double[] power) {
        long sum = 0;
        for (int k = 0; k < size; k++) {
            sum += roughLog(power[k]);
            summedLogs[k + 1] = sum;
        }
    }

    /** Returns how far a bin lies above the floor, in dB. */
    public double prominenceDb(int k) {
        return DB_PER_STEP * (meanLog(k, k + 1) - floorLog(k));
    }

    /**
     * Returns false for most bins whose prominence is below the threshold, and is faster than {@link #prominenceDb}. It
     * compares with the plain mean of both sides, which is never above the floor.
     */
    public boolean mayBeProminent(int k) {
        if (k <= sideBins || k + sideBins + 1 >= size) {
            return true;
        }
        long around = summedLogs[k + sideBins + 1]
                - summedLogs[k + lobeBins]
                + summedLogs[k - lobeBins + 1]
                - summedLogs[k - sideBins];
        return 2L * (sideBins - lobeBins + 1) * (summedLogs[k + 1] - summedLogs[k] - minProminenceSteps) > around;
    }

    /** The higher side has three quarters of the weight, so that the edge of a band of noise is not taken for a peak. */
    private double floorLog(int k) {
        int reach = Math.max(lobeBins + 2, Math.min(sideBins, k));
        int from = Math.max(1, k - reach);
        int to = Math.min(size, k + reach + 1);
        boolean hasLeft = k - lobeBins > from;
        boolean hasRight = k + lobeBins + 1 < to;
        if (!hasLeft && !hasRight) {
            return meanLog(0, size);
        }
        double left = hasLeft ? meanLog(from, k - lobeBins + 1) : meanLog(k + lobeBins, to);
        double right = hasRight ? meanLog(k + lobeBins, to) : left;
        return 0.75 * Math.max(left, right) + 0.25 * Math.min(left, right);
    }

    private double meanLog(int from, int to) {
        return (double) (summedLogs[to] - summedLogs[from]) / (to - from);
    }

    /** A double's upper 32 bits are its logarithm, to within 0.3 dB and apart from a constant. */
    private static long roughLog(double value) {
        return Double.doubleToRawLongBits(value) >>> 32;
    }
}
