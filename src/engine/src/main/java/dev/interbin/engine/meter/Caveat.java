package dev.interbin.engine.meter;

import java.util.Locale;

/** A warning that qualifies the figures of a measurement. */
public enum Caveat {
    /** The sound is cut off at its peaks. */
    CLIPPED,
    /** Silence, a fade or other sound before or after the tone is left out. */
    TRIMMED,
    /** Places where the tone breaks off, or where samples are missing, are left out. */
    INTERRUPTED,
    /** The tone's level or frequency changes. The figures are means, and fast changes count as noise. */
    UNSTEADY,
    /** The noise is more than 6 dB stronger at some times than at others. */
    UNEVEN_NOISE,
    /** The DC offset drifts or settles, or there is infrasound, and that is stronger than all other noise. */
    DRIFTING_OFFSET,
    /** The single test tone lies more than 1% outside the band, so there are no ratios. */
    OUTSIDE_BAND,
    /** A harmonic is louder than the tone that was taken for the fundamental. */
    HARMONIC_LOUDER,
    /** Another tone is less than 20 dB below the test tone, or above it. It counts as noise. */
    SECOND_TONE,
    /** The tone that was found lies where mains hum does, and another one within 60 dB of it may be the test tone. */
    MAYBE_HUM;

    /** Returns its name in a list of flags. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
