package dev.interbin.engine.music;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A note as it was played or sung.
 *
 * @param startSeconds when it begins
 * @param endSeconds when it ends
 * @param frequencyHz its centre pitch, around which a vibrato swings; slides at its start and end are left out
 * @param deviationHz the standard deviation of that centre, from how the pitch scatters and wanders
 * @param levelDbfs its highest level
 * @param vibrato if it has one
 * @param inharmonicity B in fₕ = h·F·√(1 + B·h²), if most of its frames show one and agree
 */
public record PlayedNote(
        double startSeconds,
        double endSeconds,
        double frequencyHz,
        double deviationHz,
        double levelDbfs,
        Optional<Vibrato> vibrato,
        OptionalDouble inharmonicity) {
    /** Returns the same note with another start. */
    public PlayedNote startingAt(double seconds) {
        return new PlayedNote(seconds, endSeconds, frequencyHz, deviationHz, levelDbfs, vibrato, inharmonicity);
    }

    /** Returns how long it lasts. */
    public double seconds() {
        return endSeconds - startSeconds;
    }
}
