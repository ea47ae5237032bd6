package dev.interbin.engine.meter;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Infers from a block's samples how they were quantised: uniformly to some word length, or companded by G.711. */
final class Quantisation {
    /** No step is taken to be coarser than that of 8 bits, or finer than that of 32. */
    private static final int MIN_BITS = 8;

    private static final int MAX_BITS = 32;
    private static final int MU_LAW_BIAS = 132;

    /** The word length counts as known only if the samples have at least this many different magnitudes. */
    private static final int ENOUGH_VALUES = 8;

    private final int bits;
    private final boolean showsBits;

    /** What is added to a sample's magnitude, in 16-bit steps, to get its G.711 level; or −1 if it is not companded. */
    private final int bias;

    Quantisation(double[] samples) {
        long used = 1L << (MAX_BITS - MIN_BITS);
        for (double sample : samples) {
            used |= (long) (sample * 0x1p31);
        }
        this.bits = MAX_BITS - Long.numberOfTrailingZeros(used);
        this.showsBits = Arrays.stream(samples)
                        .map(sample -> Math.abs(Math.rint(sample * 0x1p31)))
                        .distinct()
                        .limit(ENOUGH_VALUES)
                        .count()
                == ENOUGH_VALUES;
        this.bias = IntStream.of(MU_LAW_BIAS, 0)
                .filter(each -> bits <= 14 && Arrays.stream(samples).allMatch(sample -> isLevel(level(sample, each))))
                .findFirst()
                .orElse(-1);
    }

    private static long level(double sample, int bias) {
        return Math.round(Math.abs(sample) * 0x1p15) + bias;
    }

    /** A G.711 level is an odd number from 33 to 63 times a power of two. A-law's lowest are any odd number times 8. */
    private static boolean isLevel(long level) {
        long power = Long.lowestOneBit(level);
        return power > 0 && level / power < 64 && (level / power > 32 || power == 8);
    }

    boolean isCompanded() {
        return bias >= 0;
    }

    /** Returns the quantisation step at a sample's value; for 16 bits it is 2⁻¹⁵ everywhere. */
    double stepAt(double sample) {
        return isCompanded() ? Long.lowestOneBit(level(sample, bias)) * 0x1p-14 : Math.scalb(1.0, 1 - bits);
    }

    /** Returns the word length, which is infinite for floating-point samples, and NaN if too few values occur. */
    double bits() {
        return !showsBits ? Double.NaN : bits < MAX_BITS ? bits : Double.POSITIVE_INFINITY;
    }
}
