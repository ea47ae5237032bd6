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
 * @param attack whether the note is struck or articulated anew here
 * @param polyphonic whether other tones sound that are not its harmonics, as in a chord or a bell
 */
public record Pitch(
        double timeSeconds,
        OptionalDouble frequencyHz,
        double confidence,
        double levelDbfs,
        OptionalDouble inharmonicity,
        boolean attack,
        boolean polyphonic) {
    /** The points in each second of a curve. */
    public static final int PER_SECOND = 100;

    /** The time from one point to the next. */
    public static final double HOP_SECONDS = 1.0 / PER_SECOND;

    /** Creates a point of one voice, with no attack. */
    public Pitch(
            double timeSeconds,
            OptionalDouble frequencyHz,
            double confidence,
            double levelDbfs,
            OptionalDouble inharmonicity) {
        this(timeSeconds, frequencyHz, confidence, levelDbfs, inharmonicity, false, false);
    }

    /** Returns a point with no pitch. */
    public static Pitch none(double timeSeconds) {
        return new Pitch(timeSeconds, OptionalDouble.empty(), 0, Units.SILENCE_DBFS, OptionalDouble.empty());
    }

    /** Returns the same point at another time. */
    public Pitch at(double seconds) {
        return new Pitch(seconds, frequencyHz, confidence, levelDbfs, inharmonicity, attack, polyphonic);
    }
}
