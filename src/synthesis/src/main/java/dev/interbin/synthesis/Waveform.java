package dev.interbin.synthesis;

import java.util.Locale;

/** The generator's waveforms. All but the noises are band-limited: sums of harmonics up to Nyquist. */
public enum Waveform {
    SINE,
    SQUARE,
    SAW,
    TRIANGLE,
    /** White Gaussian noise, with the power of a sine of the same level. */
    NOISE,
    /** Noise with equal power in every octave from 10 Hz up, and the total power of a sine of the same level. */
    PINK;

    public boolean isNoise() {
        return this == NOISE || this == PINK;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns a harmonic's amplitude relative to the fundamental's. */
    double amplitude(int number) {
        return switch (this) {
            case SINE -> number == 1 ? 1 : 0;
            case SQUARE -> number % 2 / (double) number;
            case SAW -> 1.0 / number;
            case TRIANGLE -> number % 2 / ((double) number * number);
            case NOISE, PINK -> 0;
        };
    }

    /** Returns a harmonic's phase when the fundamental's is 0. */
    double phaseRad(int number) {
        return this == TRIANGLE ? 0 : -(number - 1) * Math.PI / 2;
    }
}
