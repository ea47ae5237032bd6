package dev.interbin.engine.dsp;

/**
 * The local noise floor as the mean level in dB on both sides of a bin, leaving out the bin's own main lobe (cell
 * averaging on a logarithmic scale). Running sums make the cost per bin constant. For one thread.
 */
public final class LogMeanNoiseFloor {
    /** The unit of {@link #roughLog}. */
    private static final double DB_PER_STEP = 10 * Math.log10(2) / (1 << 20);

    private final int size;
    private final int lobe;
    private final int side;
    private final long minProminenceSteps;

    /** Element k is the sum of the logarithms of the powers below bin k. */
    private final long[] summedLogs;

    /**
     * Creates a floor for spectra of {@code size} bins.
     *
     * @param lobe the distance in bins at which the mean begins: half the main lobe's width
     * @param side the distance in bins at which it ends
     * @param minProminenceDb the threshold of {@link #mayBeProminent}
     */
    public LogMeanNoiseFloor(int size, int lobe, int side, double minProminenceDb) {
        this.size = size;
        this.lobe = lobe;
        this.side = side;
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
        if (k <= side || k + side + 1 >= size) {
            return true;
        }
        long around = summedLogs[k + side + 1] - summedLogs[k + lobe] + summedLogs[k - lobe + 1] - summedLogs[k - side];
        return 2L * (side - lobe + 1) * (summedLogs[k + 1] - summedLogs[k] - minProminenceSteps) > around;
    }

    /** The higher side has three quarters of the weight, so that the edge of a band of noise is not taken for a peak. */
    private double floorLog(int k) {
        int reach = Math.max(lobe + 2, Math.min(side, k));
        int from = Math.max(1, k - reach);
        int to = Math.min(size, k + reach + 1);
        boolean hasLeft = k - lobe > from;
        boolean hasRight = k + lobe + 1 < to;
        if (!hasLeft && !hasRight) {
            return meanLog(0, size);
        }
        double left = hasLeft ? meanLog(from, k - lobe + 1) : meanLog(k + lobe, to);
        double right = hasRight ? meanLog(k + lobe, to) : left;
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
