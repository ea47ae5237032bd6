package dev.interbin.synthesis;

import dev.interbin.engine.SpectralPoint;

/** Adds sinusoids to samples. */
final class Oscillator {
    private Oscillator() {}

    /** Returns how far a tone turns in a time, less whole turns, which would cost precision. */
    static double turn(double frequencyHz, double seconds) {
        double turns = frequencyHz * seconds;
        return 2 * Math.PI * (turns - Math.rint(turns));
    }

    /** Adds a tone to {@code into[0..count)}, the first of which lies {@code seconds} after the time of its phase. */
    static void add(SpectralPoint tone, double seconds, double rateHz, double[] into, int count) {
        double phase = tone.phaseRad() + turn(tone.frequencyHz(), seconds);
        double re = tone.amplitude() * Math.cos(phase);
        double im = tone.amplitude() * Math.sin(phase);
        double cos = Math.cos(2 * Math.PI * tone.frequencyHz() / rateHz);
        double sin = Math.sin(2 * Math.PI * tone.frequencyHz() / rateHz);
        for (int n = 0; n < count; n++) {
            into[n] += re;
            double next = re * cos - im * sin;
            im = re * sin + im * cos;
            re = next;
        }
    }
}
