package dev.interbin.engine.partials;

import java.util.Locale;

/** A warning about one partial of a whole note. */
public enum PartialFlag {
    /** Its decay is not a straight line in decibels. The decay given is that of the best single exponential, which favours the loud start. */
    NONEXPONENTIAL,
    /** Another partial is so close that the two beat. */
    BEATING,
    /** Its level rises, as it can behind a compressor. */
    GROWING,
    /** Its frequency or level wavers, as under a vibrato. The values given are means. */
    UNSTEADY;

    /** Returns the name used in CSV files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
