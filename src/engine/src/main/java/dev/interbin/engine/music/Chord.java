package dev.interbin.engine.music;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The name of a chord, as on a lead sheet.
 *
 * @param root its root, from 0 for C to 11 for B
 * @param quality what kind of chord it is
 * @param bass its lowest note, counted as the root is
 */
public record Chord(int root, Quality quality, int bass) {
    /** The kinds of chord, from the most to the least common. */
    public enum Quality {
        /** A major triad. */
        MAJOR("", 4, 7),
        /** A minor triad. */
        MINOR("m", 3, 7),
        /** A dominant seventh. */
        SEVENTH("7", 4, 7, 10),
        /** A minor seventh. */
        MINOR_SEVENTH("m7", 3, 7, 10),
        /** A major seventh. */
        MAJOR_SEVENTH("maj7", 4, 7, 11),
        /** A suspended fourth. */
        SUSPENDED_FOURTH("sus4", 5, 7),
        /** A suspended second. */
        SUSPENDED_SECOND("sus2", 2, 7),
        /** A diminished triad. */
        DIMINISHED("dim", 3, 6),
        /** An augmented triad. */
        AUGMENTED("aug", 4, 8),
        /** A half-diminished seventh. */
        HALF_DIMINISHED("m7b5", 3, 6, 10),
        /** A diminished seventh. */
        DIMINISHED_SEVENTH("dim7", 3, 6, 9),
        /** A major triad with a sixth. */
        SIXTH("6", 4, 7, 9),
        /** A minor triad with a major sixth. */
        MINOR_SIXTH("m6", 3, 7, 9),
        /** A major triad with a ninth. */
        ADDED_NINTH("add9", 2, 4, 7),
        /** A dominant seventh with a suspended fourth. */
        SEVENTH_SUSPENDED("7sus4", 5, 7, 10),
        /** A dominant ninth. */
        NINTH("9", 2, 4, 7, 10);

        private final String symbol;

        /** Bit n is set if the chord has the note n semitones above its root. */
        private final int steps;

        Quality(String symbol, int... semitones) {
            this.symbol = symbol;
            this.steps = Arrays.stream(semitones).reduce(1, (bits, step) -> bits | 1 << step);
        }

        /** A seventh chord is still that chord without its perfect fifth. */
        private boolean matches(int played) {
            return played == steps || (steps >= 1 << 10 && (played | 1 << 7) == steps);
        }
    }

    /**
     * Returns the chord that some notes form, if it has a name here. Where several names fit, as C6 and Am7 do, the one
     * whose root is in the bass wins.
     */
    public static Optional<Chord> of(Collection<Note> notes) {
        int bass = Math.floorMod(notes.stream().mapToInt(Note::midi).min().orElse(0), 12);
        return Stream.of(Quality.values())
                .flatMap(quality -> IntStream.range(0, 12)
                        .filter(root -> quality.matches(notes.stream()
                                .mapToInt(note -> 1 << Math.floorMod(note.midi() - root, 12))
                                .reduce(0, (bits, bit) -> bits | bit)))
                        .mapToObj(root -> new Chord(root, quality, bass)))
                .min(Comparator.comparing(chord -> chord.root != bass));
    }

    /** Returns its symbol, such as "Am7" or "C/E". {@code noteName} names a note from 0 for C to 11 for B. */
    public String name(IntFunction<String> noteName) {
        return noteName.apply(root) + quality.symbol + (bass == root ? "" : "/" + noteName.apply(bass));
    }
}
