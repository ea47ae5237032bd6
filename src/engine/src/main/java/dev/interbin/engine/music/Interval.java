package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Two tones beside the just interval that is nearest to them.
 *
 * @param upper the larger number of the just ratio, in lowest terms
 * @param lower the smaller
 * @param step what the interval is called, less whole octaves
 * @param octaves how many of those it spans besides
 * @param cents how much wider the tones are than that ratio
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

    /** Returns the lobes of the figure that the two tones draw as turning vectors. It turns by one of them in each beat. */
    public int lobes() {
        return upper - lower;
    }
}
