package dev.interbin.engine.music;

import java.util.stream.IntStream;

/**
 * The note nearest to a frequency.
 *
 * @param midi its MIDI number: 69 is A4, 60 is C4
 * @param cents how far the frequency lies above it, within ±50 in equal temperament
 */
public record Note(int midi, double cents) {
    private static final String[] SHARPS = {"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    private static final String[] FLATS = {"C", "Db", "D", "Eb", "E", "F", "Gb", "G", "Ab", "A", "Bb", "B"};

    /** Returns the name in scientific pitch notation, with sharps: {@code A#4}. */
    public String name() {
        return SHARPS[Math.floorMod(midi, 12)] + octave();
    }

    /** Returns the name in scientific pitch notation, with flats: {@code Bb4}. */
    public String flatName() {
        return FLATS[Math.floorMod(midi, 12)] + octave();
    }

    /**
     * Returns the semitones from C up to a note without an octave, such as {@code F#} or {@code Bb}.
     *
     * @throws IllegalArgumentException if it is no note's name
     */
    public static int pitchClassOf(String name) {
        String plain = name.strip().replace('♯', '#').replace('♭', 'b');
        return IntStream.range(0, 12)
                .filter(i -> SHARPS[i].equalsIgnoreCase(plain) || FLATS[i].equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("give a note such as C, F# or Bb, not '" + name + "'"));
    }

    /** Returns the name without its octave, with sharps or with flats: {@code A#} or {@code Bb}. */
    public String pitchClassName(boolean flats) {
        return (flats ? FLATS : SHARPS)[Math.floorMod(midi, 12)];
    }

    /** Tells whether the note is a black key on a piano. */
    public boolean isBlackKey() {
        return SHARPS[Math.floorMod(midi, 12)].length() > 1;
    }

    private int octave() {
        return Math.floorDiv(midi, 12) - 1;
    }
}
