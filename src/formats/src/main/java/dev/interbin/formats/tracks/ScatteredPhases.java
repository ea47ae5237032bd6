package dev.interbin.formats.tracks;

import java.util.SplittableRandom;

/** Start phases for partials whose file gives none. If all began at phase 0, their peaks would add up to a click. */
public final class ScatteredPhases {
    private ScatteredPhases() {}

    /** Returns a pseudo-random phase, which is the same for the same number. The first partial's is 0. */
    public static double of(long number) {
        return number == 1 ? 0 : new SplittableRandom(number).nextDouble(-Math.PI, Math.PI);
    }
}
