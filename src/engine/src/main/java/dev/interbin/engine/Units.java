package dev.interbin.engine;

/** Conversions between the units that results are given in. */
public final class Units {
    /** The level given to an amplitude of zero, so that every level is a finite number. */
    public static final double SILENCE_DBFS = -400;

    private static final double DB_PER_NEPER = 20 / Math.log(10);

    private Units() {}

    /** Returns 20·log₁₀(amplitude), and no less than {@link #SILENCE_DBFS}. */
    public static double toDecibels(double amplitude) {
        return Math.max(SILENCE_DBFS, DB_PER_NEPER * Math.log(amplitude));
    }

    /** Returns 10·log₁₀(power), and no less than {@link #SILENCE_DBFS}. A full-scale sine has a power of 1. */
    public static double powerToDecibels(double power) {
        return toDecibels(Math.sqrt(power));
    }

    /** Returns the amplitude that has this level. */
    public static double toAmplitude(double decibels) {
        return Math.exp(decibels / DB_PER_NEPER);
    }

    /** Returns the same angle in (−π, π]. */
    public static double wrapPhase(double radians) {
        double wrapped = radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
        return wrapped <= -Math.PI ? Math.PI : Math.min(wrapped, Math.PI);
    }

    /** Returns how far a frequency lies above a reference, in hundredths of a semitone. */
    public static double cents(double frequencyHz, double referenceHz) {
        return 1200 / Math.log(2) * Math.log(frequencyHz / referenceHz);
    }
}
