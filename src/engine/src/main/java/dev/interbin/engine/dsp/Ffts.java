package dev.interbin.engine.dsp;

/** Chooses the FFT implementation for a length. */
public final class Ffts {
    private Ffts() {}

    /** Returns the fastest FFT of this length. Any length is allowed. */
    public static Fft of(int length) {
        return FourStepFft.supports(length) ? new FourStepFft(length) : new LibraryFft(length);
    }

    /** Returns the longest length up to a limit whose prime factors are 2, 3 and 5. Other lengths are several times slower. */
    public static int fastLengthUpTo(int limit) {
        long best = 2;
        for (long fives = 2; fives <= limit; fives *= 5) {
            for (long threes = fives; threes <= limit; threes *= 3) {
                best = Math.max(best, threes * Long.highestOneBit(limit / threes));
            }
        }
        return (int) best;
    }

    /** Returns an FFT of the shortest power of two, from 16, that holds so many samples. */
    public static Fft holding(double samples) {
        return of(Math.max(16, 2 * Integer.highestOneBit((int) Math.ceil(samples) - 1)));
    }
}
