package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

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
 * @param flags why its frequency is not exact
 */
public record PlayedNote(
        double startSeconds,
        double endSeconds,
        double frequencyHz,
        double deviationHz,
        double levelDbfs,
        Optional<Vibrato> vibrato,
        OptionalDouble inharmonicity,
        Set<NoteFlag> flags) {
    /** Copies the flags. */
    public PlayedNote {
        flags = Set.copyOf(flags);
    }

    /** Creates a note without flags. */
    public PlayedNote(
            double startSeconds,
            double endSeconds,
            double frequencyHz,
            double deviationHz,
            double levelDbfs,
            Optional<Vibrato> vibrato,
            OptionalDouble inharmonicity) {
        this(startSeconds, endSeconds, frequencyHz, deviationHz, levelDbfs, vibrato, inharmonicity, Set.of());
    }

    /** Returns the same note with another start. */
    public PlayedNote startingAt(double seconds) {
        return between(seconds, endSeconds);
    }

    /** Returns the same note with another start and end. */
    public PlayedNote between(double start, double end) {
        return new PlayedNote(start, end, frequencyHz, deviationHz, levelDbfs, vibrato, inharmonicity, flags);
    }

    /**
     * Returns one note that covers this and another. Its frequency is their mean, weighted by length, and its deviation
     * includes their difference. Its vibrato, inharmonicity and flags are those of the longer.
     */
    public PlayedNote joinedTo(PlayedNote other) {
        double share = other.seconds() / (seconds() + other.seconds());
        PlayedNote longer = share > 0.5 ? other : this;
        double stepHz = other.frequencyHz - frequencyHz;
        return new PlayedNote(
                Math.min(startSeconds, other.startSeconds),
                Math.max(endSeconds, other.endSeconds),
                frequencyHz + share * stepHz,
                Math.hypot((1 - share) * deviationHz + share * other.deviationHz, Math.min(share, 1 - share) * stepHz),
                Math.max(levelDbfs, other.levelDbfs),
                longer.vibrato,
                longer.inharmonicity,
                longer.flags);
    }

    /** Returns {@link #deviationHz} in cents. */
    public double deviationCents() {
        return Units.cents(frequencyHz + deviationHz, frequencyHz);
    }

    /** Returns how long it lasts. */
    public double seconds() {
        return endSeconds - startSeconds;
    }
}
