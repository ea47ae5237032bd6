package dev.interbin.engine;

import java.util.Locale;

/** A warning that a peak is something other than one steady sinusoid. */
public enum PeakFlag {
    /** PMI found a leaking peak with no phase jump: probably two close tones. */
    RESONANCE,
    /** The fit separated this tone from another one less than two bins away. */
    BEATING,
    /** The tone's level or frequency changes within the frame, or something else overlaps it. */
    UNSTEADY;

    private final String id = name().toLowerCase(Locale.ROOT);

    /** Returns the name used in CSV files. */
    public String id() {
        return id;
    }
}
