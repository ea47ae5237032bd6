package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import java.util.OptionalDouble;

/**
 * One point of a pitch curve.
 *
 * @param timeSeconds from the first sample
 * @param frequencyHz the fundamental, even if it is missing from the spectrum; a stiff string's is its first partial.
 *     Empty where there is no pitch
 * @param confidence from 0 to 1: the share of the power that lies in its partials, and less if they hardly clear the
 *     noise
 * @param levelDbfs the level of those partials together
 * @param inharmonicity B in fₕ = h·F·√(1 + B·h²), where the partials show one
 */
public record Pitch(
        double timeSeconds,
        OptionalDouble frequencyHz,
        double confidence,
        double levelDbfs,
        OptionalDouble inharmonicity) {
    /** The points in each second of a curve. */
    public static final int PER_SECOND = 100;

    /** The time from one point to the next. */
    public static final double HOP_SECONDS = 1.0 / PER_SECOND;

    /** Returns a point with no pitch. */
    public static Pitch none(double timeSeconds) {
        return new Pitch(timeSeconds, OptionalDouble.empty(), 0, Units.SILENCE_DBFS, OptionalDouble.empty());
    }

    /** Returns the same point at another time. */
    public Pitch at(double seconds) {
        return new Pitch(seconds, frequencyHz, confidence, levelDbfs, inharmonicity);
    }
}
