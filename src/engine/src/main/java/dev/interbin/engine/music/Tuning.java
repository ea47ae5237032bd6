package dev.interbin.engine.music;

import dev.interbin.engine.Units;

/**
 * Maps between frequencies and note names. The sounding A4 has the same frequency in every temperament.
 *
 * @param a4Hz the frequency of A4, from 100 to 1000 Hz
 * @param temperament how the other notes lie around it
 * @param tonic the sounding note that the temperament is built on, from 0 for C to 11 for B
 * @param transposition the semitones by which notes are written above their sound, within ±36: 2 for a clarinet in B♭
 */
public record Tuning(double a4Hz, Temperament temperament, int tonic, int transposition) {
    /** Equal temperament with A4 = 440 Hz. */
    public static final Tuning STANDARD = new Tuning(440);

    /** The widest transposition. */
    public static final int MOST_SEMITONES = 36;

    private static final int A4_MIDI = 69;

    /** Throws {@link IllegalArgumentException} if a value is out of range. */
    public Tuning {
        if (!(a4Hz >= 100 && a4Hz <= 1000)) {
            throw new IllegalArgumentException("A4 must be from 100 to 1000 Hz, not " + a4Hz);
        }
        if (tonic < 0 || tonic > 11) {
            throw new IllegalArgumentException("the tonic must be from 0 for C to 11 for B, not " + tonic);
        }
        if (transposition < -MOST_SEMITONES || transposition > MOST_SEMITONES) {
            throw new IllegalArgumentException(
                    "the transposition must be from -36 to 36 semitones, not " + transposition);
        }
    }

    /** Makes equal temperament at concert pitch. */
    public Tuning(double a4Hz) {
        this(a4Hz, Temperament.EQUAL, 0, 0);
    }

    /** Returns this tuning with another A4. */
    public Tuning withA4Hz(double hz) {
        return new Tuning(hz, temperament, tonic, transposition);
    }

    /** Returns this tuning in another temperament. */
    public Tuning withTemperament(Temperament other) {
        return new Tuning(a4Hz, other, tonic, transposition);
    }

    /** Returns this tuning on another tonic. */
    public Tuning withTonic(int pitchClass) {
        return new Tuning(a4Hz, temperament, pitchClass, transposition);
    }

    /** Returns this tuning with another transposition. */
    public Tuning withTransposition(int semitones) {
        return new Tuning(a4Hz, temperament, tonic, semitones);
    }

    /** Returns the note nearest to a positive frequency, as it is written. */
    public Note nearestNote(double frequencyHz) {
        if (!(frequencyHz > 0)) {
            throw new IllegalArgumentException("only a positive frequency has a note, not " + frequencyHz);
        }
        double cents = Units.cents(frequencyHz, a4Hz);
        int nearest = (int) Math.round(cents / 100);
        int neighbour = nearest + (cents > centsOf(nearest) ? 1 : -1);
        int semitones = Math.abs(cents - centsOf(neighbour)) < Math.abs(cents - centsOf(nearest)) ? neighbour : nearest;
        return new Note(A4_MIDI + semitones + transposition, cents - centsOf(semitones));
    }

    /** Returns the frequency of a written MIDI note number, which may be fractional. */
    public double frequencyHz(double midi) {
        double semitones = midi - A4_MIDI - transposition;
        int below = (int) Math.floor(semitones);
        double offset = offsetOf(below) + (semitones - below) * (offsetOf(below + 1) - offsetOf(below));
        return a4Hz * Math.pow(2, (semitones + offset / 100) / 12);
    }

    private double centsOf(int semitonesAboveA4) {
        return 100.0 * semitonesAboveA4 + offsetOf(semitonesAboveA4);
    }

    private double offsetOf(int semitonesAboveA4) {
        return temperament.offsetCents(A4_MIDI + semitonesAboveA4 - tonic) - temperament.offsetCents(A4_MIDI - tonic);
    }
}
