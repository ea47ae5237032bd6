package dev.interbin.engine.music;

import dev.interbin.engine.pitch.BeatDetector;
import dev.interbin.engine.pitch.ChordDetector;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A chord or a beat: what sounds in addition to the single voice that a pitch curve follows.
 *
 * @param chordHz if there are several notes, the pitch of the clearest
 * @param beatHz if the note is two tones close together, as from two strings, the difference of their first partials
 */
public record Polyphony(OptionalDouble chordHz, OptionalDouble beatHz) {
    /** Neither a chord nor a beat. */
    public static final Polyphony NONE = new Polyphony(OptionalDouble.empty(), OptionalDouble.empty());

    /** The duration of sound that is needed to tell a chord from a melody. */
    public static final double CHORD_SECONDS = ChordDetector.SECONDS;

    /**
     * Looks for several notes that sound all through the last {@link #CHORD_SECONDS} of some samples.
     *
     * @param followed the pitch curve's note at that time, if any. If it is in the chord, it is the one that is
     *     reported
     */
    public static Polyphony ofChord(double[] samples, double sampleRateHz, Optional<PlayedNote> followed) {
        return new Polyphony(ChordDetector.clearestHz(samples, sampleRateHz, followed), OptionalDouble.empty());
    }

    /** Looks for a beat in the samples of a note. They should last about one beat or more. */
    public static Polyphony ofBeat(double[] samples, double sampleRateHz, PlayedNote note) {
        return new Polyphony(OptionalDouble.empty(), BeatDetector.rateHz(samples, sampleRateHz, note));
    }
}
