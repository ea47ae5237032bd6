package dev.interbin.engine.meter;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Recognises the frequencies at which mains hum is strongest: 50 and 60 Hz, and their second and third harmonics. */
final class MainsHum {
    /** EN 50160 holds a grid within this share of its nominal frequency. */
    private static final double TOLERANCE = 0.01;

    private static final int HIGHEST_HARMONIC = 3;

    /** Higher harmonics lie close together, so they count only within the deviation that is usual on a large grid. */
    private static final double USUAL_DEVIATION_HZ = 0.1;

    private static final int HIGHEST_BUZZ = 10;

    private MainsHum() {}

    static boolean isHarmonic(double hz) {
        return fundamentalOf(hz).isPresent()
                || IntStream.rangeClosed(1, HIGHEST_BUZZ)
                        .mapToDouble(harmonic -> hz / harmonic)
                        .anyMatch(base -> Math.min(Math.abs(base - 50), Math.abs(base - 60)) <= USUAL_DEVIATION_HZ);
    }

    /** Returns the mains frequency of which {@code hz} may be a harmonic, if there is one. */
    static OptionalDouble fundamentalOf(double hz) {
        return IntStream.rangeClosed(1, HIGHEST_HARMONIC)
                .mapToDouble(harmonic -> hz / harmonic)
                .filter(base -> Math.abs(base / 50 - 1) <= TOLERANCE || Math.abs(base / 60 - 1) <= TOLERANCE)
                .findFirst();
    }
}
