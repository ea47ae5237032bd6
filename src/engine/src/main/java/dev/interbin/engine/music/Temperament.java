package dev.interbin.engine.music;

import dev.interbin.engine.Units;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The ways to tune the twelve notes. Each is defined by its ratios or its fifths, counted from a tonic. */
public enum Temperament {
    /** Twelve equal semitones. */
    EQUAL("equal", "Equal", new double[12]),
    /** The five-limit scale, with pure triads on the tonic, the subdominant and the dominant. */
    JUST(
            "just",
            "Just",
            ratios(
                    1, 16 / 15.0, 9 / 8.0, 6 / 5.0, 5 / 4.0, 4 / 3.0, 45 / 32.0, 3 / 2.0, 8 / 5.0, 5 / 3.0, 9 / 5.0,
                    15 / 8.0)),
    /** Pure fifths; on C, from D♭ up to F♯. */
    PYTHAGOREAN("pythagorean", "Pythagorean", fifths(-5, 1)),
    /** Fifths narrowed by a quarter of the syntonic comma, which makes thirds pure; on C, from E♭ up to G♯. */
    MEANTONE(
            "meantone",
            "Quarter-comma meantone",
            fifths(-3, Math.pow(81 / 80.0, 0.25), -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7)),
    /** On C, the fifths C–G–D–A and B–F♯ are narrowed by a quarter of the Pythagorean comma. */
    WERCKMEISTER_III("werckmeister3", "Werckmeister III", fifths(0, Math.pow(531441 / 524288.0, 0.25), 0, 1, 2, 5)),
    /** On C, the six fifths from F to B are narrowed by a sixth of the Pythagorean comma. */
    VALLOTTI("vallotti", "Vallotti", fifths(-1, Math.pow(531441 / 524288.0, 1 / 6.0), -1, 0, 1, 2, 3, 4));

    private final String id;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // never written, and never handed out
    private final double[] offsets;

    Temperament(String id, String label, double[] offsets) {
        this.id = id;
        this.label = label;
        this.offsets = offsets;
    }

    /** Returns the name used on the command line and in stored settings. */
    public String id() {
        return id;
    }

    /** Returns the name to show to people. */
    public String label() {
        return label;
    }

    /** Returns by how many cents an interval above the tonic is wider than in equal temperament. */
    public double offsetCents(int semitones) {
        return offsets[Math.floorMod(semitones, 12)] - offsets[0];
    }

    private static double[] ratios(double... ratios) {
        return IntStream.range(0, 12)
                .mapToDouble(i -> Units.cents(ratios[i], 1) - 100 * i)
                .toArray();
    }

    /**
     * Returns the offsets in cents from a chain of eleven fifths, which starts at position {@code first} on the circle
     * of fifths (the tonic is 0). Fifths that start at a position in {@code narrowed} are divided by {@code narrowing}.
     */
    private static double[] fifths(int first, double narrowing, int... narrowed) {
        double[] offsets = new double[12];
        for (int place = first; place < first + 11; place++) {
            double ratio = Arrays.binarySearch(narrowed, place) < 0 ? 1.5 : 1.5 / narrowing;
            offsets[Math.floorMod(7 * place + 7, 12)] =
                    offsets[Math.floorMod(7 * place, 12)] + Units.cents(ratio, 1) - 700;
        }
        return offsets;
    }
}
