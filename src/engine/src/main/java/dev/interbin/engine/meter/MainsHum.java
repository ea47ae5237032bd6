package dev.interbin.engine.meter;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Recognises the frequencies at which mains hum is strongest: 50 and 60 Hz, and their second and third harmonics. */
final class MainsHum {
    /** EN 50160 holds a grid within this share of its nominal frequency. */
    private static final double TOLERANCE = 0.01;

    private static final int HIGHEST_HARMONIC = 3;

    private MainsHum() {}

    /** Returns the mains frequency of which {@code hz} may be a harmonic, if there is one. */
    static OptionalDouble fundamentalOf(double hz) {
        return IntStream.rangeClosed(1, HIGHEST_HARMONIC)
                .mapToDouble(harmonic -> hz / harmonic)
                .filter(base -> Math.abs(base / 50 - 1) <= TOLERANCE || Math.abs(base / 60 - 1) <= TOLERANCE)
                .findFirst();
    }
}
