package dev.interbin.engine.music;

import dev.interbin.engine.pitch.BeatDetector;
import dev.interbin.engine.pitch.ChordDetector;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What else sounds, beside the one voice that a pitch curve follows.
 *
 * @param chordHz if there are several notes, the pitch of the clearest
 * @param beatHz if the note is two tones close together, as from two strings, the difference of their first partials
 */
public record Company(OptionalDouble chordHz, OptionalDouble beatHz) {
    /** Nothing else. */
    public static final Company NONE = new Company(OptionalDouble.empty(), OptionalDouble.empty());

    /** The sound that it takes to tell a chord from a tune. */
    public static final double CHORD_SECONDS = ChordDetector.SECONDS;

    /**
     * Looks for several notes that sound all through the last {@link #CHORD_SECONDS} of some samples.
     *
     * @param followed what the pitch curve has there, if anything; it is named if it is one of the notes
     */
    public static Company ofChord(double[] samples, double sampleRateHz, Optional<PlayedNote> followed) {
        return new Company(ChordDetector.clearestHz(samples, sampleRateHz, followed), OptionalDouble.empty());
    }

    /** Looks for a beat in the samples of a note. They should last about one beat or more. */
    public static Company ofBeat(double[] samples, double sampleRateHz, PlayedNote note) {
        return new Company(OptionalDouble.empty(), BeatDetector.rateHz(samples, sampleRateHz, note));
    }
}
