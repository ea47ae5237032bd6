package dev.interbin.engine.music;

/**
 * The equal-tempered note nearest to a frequency.
 *
 * @param midi its MIDI number: 69 is A4, 60 is C4
 * @param cents how far the frequency lies above it, within ±50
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

    /** Tells whether the note is a black key on a piano. */
    public boolean isBlackKey() {
        return SHARPS[Math.floorMod(midi, 12)].length() > 1;
    }

    private int octave() {
        return Math.floorDiv(midi, 12) - 1;
    }
}
