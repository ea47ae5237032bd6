package dev.interbin.engine.meter;

import java.util.Arrays;

/**
 * Divides a range of samples into blocks of one length that overlap by half.
 *
 * @param from the first one's start
 * @param length the samples in each
 * @param count how many there are
 */
record BlockLayout(long from, int length, long count) {
    /** Long enough to resolve hum from its neighbours, and short enough for a polynomial to follow a source's drift. */
    private static final double DEFAULT_SECONDS = 1.4;

    private static final int MIN_DEFAULT_LENGTH = 1024;
    private static final int MAX_DEFAULT_LENGTH = 1 << 19;
    private static final double MIN_CYCLES = 12;
    private static final int LONGEST = 1 << 21;

    static int defaultLength(double rateHz) {
        return 2 * (int) (Math.max(MIN_DEFAULT_LENGTH, Math.min(MAX_DEFAULT_LENGTH, DEFAULT_SECONDS * rateHz)) / 2);
    }

    static BlockLayout over(long from, long to, double rateHz, double lowestToneHz) {
        double wanted = Math.min(LONGEST, Math.max(defaultLength(rateHz), MIN_CYCLES * rateHz / lowestToneHz));
        long count = Math.max(1, Math.round(2 * (to - from) / wanted - 1));
        return new BlockLayout(from, (int) (count == 1 ? to - from : 2 * ((to - from) / (count + 1))), count);
    }

    long start(long index) {
        return from + index * (length / 2);
    }

    Position position(long index) {
        return new Position(index == 0, index == count - 1);
    }

    /** Whether a block is the first of its range, the last, both or neither. */
    record Position(boolean isFirst, boolean isLast) {
        static final Position INNER = new Position(false, false);
    }

    static boolean allFinite(double[] samples) {
        return Arrays.stream(samples).allMatch(Double::isFinite);
    }
}
