package dev.interbin.engine;

import java.util.Locale;

/** How QIFFT reads the phase at a peak's fractional position. */
public enum PhaseInterpolation {
    /** A line through the unwrapped phases of the two bins around the peak. */
    LINEAR,
    /** A parabola through three unwrapped phases, which follows a chirp's curved phase. */
    QUADRATIC,
    /** Parabolas through the real and the imaginary parts, which need no unwrapping. */
    COMPLEX;

    /** Returns the name used on the command line and in stored settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
