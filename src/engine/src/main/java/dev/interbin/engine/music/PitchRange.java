package dev.interbin.engine.music;

/**
 * The fundamentals to look for.
 *
 * @param minHz the lowest, from 10 Hz
 * @param maxHz the highest, up to 8000 Hz
 */
public record PitchRange(double minHz, double maxHz) {
    /** The piano's keys, and most of a semitone beyond each end. */
    public static final PitchRange DEFAULT = new PitchRange(26, 4400);

    /** Throws {@link IllegalArgumentException} if the range is empty or too wide. */
    public PitchRange {
        if (!(minHz >= 10 && maxHz <= 8000)) {
            throw new IllegalArgumentException(
                    "a pitch must be from 10 to 8000 Hz, not " + (minHz >= 10 ? maxHz : minHz));
        }
        if (!(minHz < maxHz)) {
            throw new IllegalArgumentException(
                    "the lowest pitch, " + minHz + " Hz, must lie below the highest, " + maxHz + " Hz");
        }
    }

    /** Tells whether a point has no pitch, or one in this range. A tone that lies on a limit is inside. */
    public boolean allows(Pitch pitch) {
        return contains(pitch.frequencyHz().orElse(minHz));
    }

    /** Tells whether a frequency lies in this range, or on a limit. */
    public boolean contains(double hz) {
        return hz >= 0.9999 * minHz && hz <= 1.0001 * maxHz;
    }
}
