package dev.interbin.engine.meter;

import java.util.Arrays;

/**
 * Blocks of one length that overlap by half and cover a stretch.
 *
 * @param from the first one's start
 * @param length the samples in each
 * @param count how many there are
 */
record Blocks(long from, int length, long count) {
    /** Long enough to part hum from its neighbours, and short enough for a polynomial to follow a source's drift. */
    private static final double USUAL_SECONDS = 1.4;

    private static final int LEAST_USUAL_LENGTH = 1024;
    private static final int MOST_USUAL_LENGTH = 1 << 19;
    private static final double LEAST_CYCLES = 12;
    private static final int LONGEST = 1 << 21;

    static int usualLength(double rateHz) {
        return 2 * (int) (Math.max(LEAST_USUAL_LENGTH, Math.min(MOST_USUAL_LENGTH, USUAL_SECONDS * rateHz)) / 2);
    }

    static Blocks over(long from, long to, double rateHz, double lowestToneHz) {
        double wanted = Math.min(LONGEST, Math.max(usualLength(rateHz), LEAST_CYCLES * rateHz / lowestToneHz));
        long count = Math.max(1, Math.round(2 * (to - from) / wanted - 1));
        return new Blocks(from, (int) (count == 1 ? to - from : 2 * ((to - from) / (count + 1))), count);
    }

    long start(long index) {
        return from + index * (length / 2);
    }

    Place place(long index) {
        return new Place(index == 0, index == count - 1);
    }

    /** Whether a block is the first of its stretch, the last, both or neither. */
    record Place(boolean isFirst, boolean isLast) {
        static final Place INNER = new Place(false, false);
    }

    static boolean isWhole(double[] samples) {
        return Arrays.stream(samples).allMatch(Double::isFinite);
    }
}
