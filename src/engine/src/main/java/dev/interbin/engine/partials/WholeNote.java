package dev.interbin.engine.partials;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The partials of a whole sound. Times count from the first sample that was analysed.
 *
 * @param kind what the sound was taken for
 * @param startSeconds its onset, at which the levels and phases hold
 * @param endSeconds the end of what was analysed
 * @param partials in order of frequency
 * @param series the harmonic series, if the partials form one
 * @param noteStarts with several notes, when each begins
 * @param isCutShort whether the sound goes on, but was too long to be analysed to its end
 */
public record WholeNote(
        Kind kind,
        double startSeconds,
        double endSeconds,
        List<NotePartial> partials,
        Optional<Series> series,
        List<Double> noteStarts,
        boolean isCutShort) {
    /** The kinds of sound. The last three have no partials. */
    public enum Kind {
        /** It was struck or plucked, and its modes die away. */
        STRIKE,
        /** A held note, or steady tones. */
        HELD,
        /** Resonances that noise drives. */
        NOISE_DRIVEN,
        /** One sound after another. */
        SEVERAL_NOTES,
        /** It has peaks, but they neither decay nor stay, as in speech or a glide. */
        UNSTEADY,
        /** Noise or silence. */
        NOISE;

        /** Returns the name used in CSV files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A harmonic series.
     *
     * @param fundamentalHz the frequency of its first partial, whether or not that sounds
     * @param inharmonicity B in fₕ = h·F·√(1 + B·h²), where the partials show one
     */
    public record Series(double fundamentalHz, OptionalDouble inharmonicity) {}

    /** Copies the lists. */
    public WholeNote {
        partials = List.copyOf(partials);
        noteStarts = List.copyOf(noteStarts);
    }

    /** Returns how far a partial is from the nearest other one, or from 0 Hz. Those within 2% count as one with it, and beat. */
    double distanceToNeighbourHz(NotePartial partial) {
        double hz = partial.frequencyHz();
        return partials.stream()
                .mapToDouble(other -> Math.abs(other.frequencyHz() - hz))
                .filter(apart -> apart > 0.02 * hz)
                .reduce(hz, Math::min);
    }

    /** Returns a partial's frequency over the fundamental, or without a series over the lowest partial. */
    public double ratio(NotePartial partial) {
        return partial.frequencyHz()
                / series.map(Series::fundamentalHz).orElse(partials.get(0).frequencyHz());
    }
}
