package dev.interbin.engine.dsp;

/**
 * Comparisons over a power spectrum, without branches, which in noise would be mispredicted half the time. Doubles
 * that are not negative are ordered like their bits, so the sign of a difference of bits answers each comparison.
 */
public final class LocalMaxima {
    private LocalMaxima() {}

    /** Tells whether bin {@code k}, which must have two neighbours, is a local maximum. */
    public static boolean isAt(double[] power, int k) {
        return power[k] > power[k - 1] && power[k] >= power[k + 1];
    }

    /** Returns a hair more than the largest power between two places. */
    public static double upperBound(double[] power, int from, int to) {
        int top = 0;
        for (int k = from; k < to; k++) {
            top = Math.max(top, (int) (Double.doubleToRawLongBits(power[k]) >>> 32));
        }
        return Double.longBitsToDouble((top + 1L) << 32);
    }

    /** Lists the local maxima of at least a given power, and returns their number. Of two equals the lower counts. */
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
