package dev.interbin.plot.pitch;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.music.Interval;

/** Names intervals in the user's language. */
public final class IntervalNames {
    private IntervalNames() {}

    /** Returns a name such as "Fifth and an octave". */
    public static String of(Interval interval) {
        String step = tr(
                switch (interval.step()) {
                    case UNISON -> "Unison";
                    case MINOR_SECOND -> "Minor second";
                    case MAJOR_SECOND -> "Major second";
                    case MINOR_THIRD -> "Minor third";
                    case MAJOR_THIRD -> "Major third";
                    case FOURTH -> "Fourth";
                    case TRITONE -> "Tritone";
                    case FIFTH -> "Fifth";
                    case MINOR_SIXTH -> "Minor sixth";
                    case MAJOR_SIXTH -> "Major sixth";
                    case HARMONIC_SEVENTH -> "Harmonic seventh";
                    case MINOR_SEVENTH -> "Minor seventh";
                    case MAJOR_SEVENTH -> "Major seventh";
                });
        int octaves = interval.octaves();
        if (octaves == 0) {
            return step;
        }
        if (interval.step() == Interval.Step.UNISON) {
            return octaves == 1 ? tr("Octave") : tr("{0} octaves", octaves);
        }
        return octaves == 1 ? tr("{0} and an octave", step) : tr("{0} and {1} octaves", step, octaves);
    }
}
