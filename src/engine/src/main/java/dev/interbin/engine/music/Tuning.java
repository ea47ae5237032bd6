package dev.interbin.engine.music;

import dev.interbin.engine.Units;

/**
 * Twelve-tone equal temperament.
 *
 * @param a4Hz the frequency of A4, from 100 to 1000 Hz
 */
public record Tuning(double a4Hz) {
    /** A4 = 440 Hz. */
    public static final Tuning STANDARD = new Tuning(440);

    private static final int A4_MIDI = 69;

    /** Throws {@link IllegalArgumentException} if A4 is out of range. */
    public Tuning {
        if (!(a4Hz >= 100 && a4Hz <= 1000)) {
            throw new IllegalArgumentException("A4 must be from 100 to 1000 Hz, not " + a4Hz);
        }
    }

    /** Returns the note nearest to a positive frequency. */
    public Note nearestNote(double frequencyHz) {
        if (!(frequencyHz > 0)) {
            throw new IllegalArgumentException("only a positive frequency has a note, not " + frequencyHz);
        }
        double cents = Units.cents(frequencyHz, a4Hz);
        int semitones = (int) Math.round(cents / 100);
        return new Note(A4_MIDI + semitones, cents - 100.0 * semitones);
    }

    /** Returns the frequency of a MIDI note number, which may be fractional. */
    public double frequencyHz(double midi) {
        return a4Hz * Math.pow(2, (midi - A4_MIDI) / 12);
    }
}
