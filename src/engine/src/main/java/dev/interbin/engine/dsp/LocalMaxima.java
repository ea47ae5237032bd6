package dev.interbin.engine.dsp;

/**
 * Finds the local maxima of a power spectrum, which is the first step of every peak picker. Of two equal bins the lower
 * one is the maximum.
 *
 * <p>The scans have no branches, which in noise would be mispredicted half the time. Non-negative doubles are ordered
 * like their bit patterns, so the sign of a difference of bits answers each comparison.
 */
public final class LocalMaxima {
    private LocalMaxima() {}

    /** Tells whether bin {@code k}, which must have two neighbours, is a local maximum. */
    public static boolean isAt(double[] power, int k) {
        return power[k] > power[k - 1] && power[k] >= power[k + 1];
    }

    /** Returns a value that exceeds the largest power in bins [from, to) by at most one part in 2²⁰. */
    public static double upperBound(double[] power, int from, int to) {
        int top = 0;
        for (int k = from; k < to; k++) {
            top = Math.max(top, (int) (Double.doubleToRawLongBits(power[k]) >>> 32));
        }
        return Double.longBitsToDouble((top + 1L) << 32);
    }

    /**
     * Writes the bins in [from, to) that are local maxima of at least {@code minPower} to {@code maxima}, and returns
     * their number. The spectrum's last bin counts if it is higher than the one before.
     */
    public static int find(double[] power, int from, int to, double minPower, int[] maxima) {
        long bound = Double.doubleToRawLongBits(minPower) - 1;
        long here = Double.doubleToRawLongBits(power[from]);
        long rose = Double.doubleToRawLongBits(power[from - 1]) - here;
        int last = Math.min(to, power.length - 1);
        int count = 0;
        for (int k = from; k < last; k++) {
            long next = Double.doubleToRawLongBits(power[k + 1]);
            long rises = here - next;
            maxima[count] = k;
            count += (int) ((rose & ~rises & (bound - here)) >>> 63);
            rose = rises;
            here = next;
        }
        maxima[count] = last;
        return last < to && (rose & (bound - here)) < 0 ? count + 1 : count;
    }
}
