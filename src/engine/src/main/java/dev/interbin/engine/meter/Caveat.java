package dev.interbin.engine.meter;

import java.util.Locale;

/** What there is to know about a measurement before its figures are quoted. */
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
    UNEVEN_NOISE;

    /** Returns its name in a list of flags. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
