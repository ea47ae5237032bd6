package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The just interval nearest to the ratio of two frequencies, and how far they are from it.
 *
 * @param upper the larger number of the just ratio, in lowest terms
 * @param lower the smaller number
 * @param step the interval without its whole octaves
 * @param octaves the number of whole octaves
 * @param cents how much wider the actual interval is than the just one
 * @param beatHz how fast the lower tone's harmonic {@code upper} beats with the higher one's harmonic {@code lower}
 */
public record Interval(int upper, int lower, Step step, int octaves, double cents, double beatHz) {
    /** The just intervals within an octave. */
    public enum Step {
        /** 1:1. */
        UNISON(1, 1),
        /** 16:15. */
        MINOR_SECOND(16, 15),
        /** 9:8. */
        MAJOR_SECOND(9, 8),
        /** 6:5. */
        MINOR_THIRD(6, 5),
        /** 5:4. */
        MAJOR_THIRD(5, 4),
        /** 4:3. */
        FOURTH(4, 3),
        /** 7:5. */
        TRITONE(7, 5),
        /** 3:2. */
        FIFTH(3, 2),
        /** 8:5. */
        MINOR_SIXTH(8, 5),
        /** 5:3. */
        MAJOR_SIXTH(5, 3),
        /** 7:4. */
        HARMONIC_SEVENTH(7, 4),
        /** 9:5. */
        MINOR_SEVENTH(9, 5),
        /** 15:8. */
        MAJOR_SEVENTH(15, 8);

        private final int upper;
        private final int lower;

        Step(int upper, int lower) {
            this.upper = upper;
            this.lower = lower;
        }
    }

    /**
     * Returns the interval between two frequencies, in either order.
     *
     * @throws IllegalArgumentException unless both are positive and at most 24 octaves apart
     */
    public static Interval between(double oneHz, double otherHz) {
        double low = Math.min(oneHz, otherHz);
        double high = Math.max(oneHz, otherHz);
        if (!(low > 0 && high <= 0x1p24 * low)) {
            throw new IllegalArgumentException("an interval needs two positive frequencies, at most 24 octaves apart");
        }
        int octaves = Math.getExponent(high / low);
        return Stream.concat(
                        Arrays.stream(Step.values()).map(step -> of(step, octaves, low, high)),
                        Stream.of(of(Step.UNISON, octaves + 1, low, high)))
                .min(Comparator.comparingDouble(interval -> Math.abs(interval.cents)))
                .orElseThrow();
    }

    private static Interval of(Step step, int octaves, double low, double high) {
        int common = ArithmeticUtils.gcd(step.upper << octaves, step.lower);
        int upper = (step.upper << octaves) / common;
        int lower = step.lower / common;
        return new Interval(
                upper,
                lower,
                step,
                octaves,
                Units.cents(lower * high, upper * low),
                Math.abs(upper * low - lower * high));
    }

    /**
     * Returns the number of lobes of the curve that the sum of the two tones' phasors traces. The curve rotates by one
     * lobe in each beat.
     */
    public int lobes() {
        return upper - lower;
    }
}
