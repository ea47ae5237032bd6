package dev.interbin.engine.music;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The former name of {@link Polyphony}.
 *
 * @param chordHz see {@link Polyphony#chordHz}
 * @param beatHz see {@link Polyphony#beatHz}
 * @deprecated use {@link Polyphony}
 */
@Deprecated
public record Company(OptionalDouble chordHz, OptionalDouble beatHz) {
    /** See {@link Polyphony#NONE}. */
    public static final Company NONE = of(Polyphony.NONE);

    /** See {@link Polyphony#CHORD_SECONDS}. */
    public static final double CHORD_SECONDS = Polyphony.CHORD_SECONDS;

    private static Company of(Polyphony found) {
        return new Company(found.chordHz(), found.beatHz());
    }

    /** See {@link Polyphony#ofChord}. */
    public static Company ofChord(double[] samples, double sampleRateHz, Optional<PlayedNote> followed) {
        return of(Polyphony.ofChord(samples, sampleRateHz, followed));
    }

    /** See {@link Polyphony#ofBeat}. */
    public static Company ofBeat(double[] samples, double sampleRateHz, PlayedNote note) {
        return of(Polyphony.ofBeat(samples, sampleRateHz, note));
    }
}
