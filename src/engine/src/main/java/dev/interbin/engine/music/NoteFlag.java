package dev.interbin.engine.music;

import java.util.Locale;

/** Why a note's frequency is not exact. The standard deviation of a flagged note allows for the cause. */
public enum NoteFlag {
    /** It was followed as one voice, but other tones sound with it, as in a chord or a bell. It may not be any of them. */
    POLYPHONIC,
    /** It slides by more than a semitone, and the frequency is that of its middle. */
    GLIDE,
    /** In a chord, all its partials coincide with those of other notes, as an upper octave's do. */
    SHARED;

    /** Returns the name used in CSV files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
